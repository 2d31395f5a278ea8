using System.Text;

namespace Octavo.Output;

/// <summary>
/// Decides which addresses may leave or enter a document as links. Anything that could run code may not.
/// </summary>
internal static class SafeLinks
{
    private static readonly string[] Schemes = ["http", "https", "mailto", "tel", "sms", "ftp"];

    /// <summary>True of a relative address, and of one with a scheme on the list.</summary>
    public static bool IsSafe(string url) =>
        SchemeOf(url) is not { } scheme || Schemes.Contains(scheme, StringComparer.OrdinalIgnoreCase);

    public static bool IsSafeImage(string url) =>
        IsSafe(url) || url.StartsWith("data:image/", StringComparison.OrdinalIgnoreCase);

    /// <summary>Browsers pass over spaces and control characters before the colon, so this does too.</summary>
    public static string? SchemeOf(string url) => url.AsSpan().IndexOfAny(":/?#") is >= 0 and var end && url[end] == ':'
        ? string.Concat(url[..end].Where(character => character > ' '))
        : null;

    /// <summary>The warning for a link that is not safe.</summary>
    public static string Refusal(string url) =>
        $"a link to a \"{SchemeOf(url)}:\" address is not safe, so only its text was kept";

    public static string ImageRefusal(string url) =>
        $"an image at a \"{SchemeOf(url)}:\" address cannot be used, so only its description was kept";

    /// <summary>The address in printable ASCII, for formats that allow nothing else.</summary>
    public static string Escaped(string url) => string.Concat(Encoding.UTF8.GetBytes(url.Trim())
        .Select(unit => unit is > 0x20 and < 0x7F ? $"{(char)unit}" : $"%{unit:X2}"));

    /// <summary>The fragment that names a heading, as in Markdown: "Terms of use" is <c>#terms-of-use</c>.</summary>
    public static string FragmentOf(string heading) => "#" + string.Concat(heading.ToLowerInvariant().Replace(' ', '-')
        .Where(character => char.IsLetterOrDigit(character) || character is '-' or '_'));
}
