using Octavo.Output;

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

        // A PDF has no address of its own for a relative one to start from.
        return SafeLinks.SchemeOf(address) is not null && SafeLinks.IsSafe(address) ? SafeLinks.Escaped(address) : null;
    }
}
