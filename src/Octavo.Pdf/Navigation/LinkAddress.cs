using System.Text;

namespace Octavo.Pdf.Navigation;

/// <summary>Decides which addresses a PDF may lead to.</summary>
internal static class LinkAddress
{
    /// <summary>The address in ASCII if its scheme is allowed, a fragment as it is, or else null.</summary>
    public static string? Checked(string? address)
    {
        address = address?.Trim();
        if (address is null or ['#', ..])
        {
            return address;
        }

        address = address.StartsWith("www.", StringComparison.OrdinalIgnoreCase) ? "https://" + address : address;
        var scheme = address[..Math.Max(address.IndexOf(':'), 0)].ToLowerInvariant();
        if (scheme is not ("http" or "https" or "mailto" or "tel" or "sms"))
        {
            return null;
        }

        var ascii = new StringBuilder();
        foreach (var unit in Encoding.UTF8.GetBytes(address))
        {
            ascii.Append(unit is > 0x20 and < 0x7F ? ((char)unit).ToString() : "%" + Convert.ToHexString([unit]));
        }

        return ascii.ToString();
    }

    /// <summary>The fragment that names a heading, as in Markdown: "Terms of use" is <c>#terms-of-use</c>.</summary>
    public static string FragmentOf(string heading) => "#" + string.Concat(heading.ToLowerInvariant().Replace(' ', '-')
        .Where(character => char.IsLetterOrDigit(character) || character is '-' or '_'));
}
