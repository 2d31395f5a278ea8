using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Octavo.Server.Library;

/// <summary>An uploaded image, as documents refer to it: <c>…/documents/ID/images/NAME</c>.</summary>
internal readonly partial record struct ImageAddress(Guid Document, string Name)
{
    private const int TailLength = 11 + 36 + 8 + 32;

    /// <summary>An image is named after its bytes, so it has the same name in every document.</summary>
    public static string NameOf(byte[] image) => Convert.ToHexStringLower(SHA256.HashData(image), 0, 16);

    /// <summary>Reads an address on this site; null for any other.</summary>
    public static ImageAddress? Parse(string address) => address.StartsWith('/') ? ParseTail(address) : null;

    public static HashSet<ImageAddress> AllIn(ReadOnlySpan<byte> json)
    {
        var found = new HashSet<ImageAddress>();
        while (json.IndexOf("/documents/"u8) is >= 0 and var start && start + TailLength <= json.Length)
        {
            if (ParseTail(Encoding.ASCII.GetString(json.Slice(start, TailLength))) is { } address)
            {
                found.Add(address);
            }

            json = json[(start + 1)..];
        }

        return found;
    }

    /// <summary>Makes the addresses of one document's images name another document.</summary>
    public static void Move(Span<byte> json, Guid from, Guid to)
    {
        var before = Encoding.ASCII.GetBytes($"/documents/{from}/images/");
        var after = Encoding.ASCII.GetBytes($"/documents/{to}/images/");
        while (json.IndexOf(before) is >= 0 and var start)
        {
            after.CopyTo(json[start..]);
            json = json[(start + after.Length)..];
        }
    }

    /// <summary>Replaces the source of each uploaded image in Lexical JSON, unless it is given null.</summary>
    public static string ReplaceSources(string json, Func<ImageAddress, string?> replace) =>
        Source().Replace(json, source =>
            (Parse(source.Value) is { } address ? replace(address) : null) ?? source.Value);

    private static ImageAddress? ParseTail(string address) =>
        Tail().Match(address) is { Success: true } match && Guid.TryParse(match.Groups[1].Value, out var document)
            ? new(document, match.Groups[2].Value)
            : null;

    [GeneratedRegex("/documents/([0-9a-fA-F-]{36})/images/([0-9a-f]{32})$")]
    private static partial Regex Tail();

    [GeneratedRegex("""(?<="src":")/[^"\\]*(?=")""")]
    private static partial Regex Source();
}
