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
}
