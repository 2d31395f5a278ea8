using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A face that a document carries with it, as a Word file may.</summary>
/// <param name="Family">The name by which text asks for it, whatever its file says.</param>
/// <param name="File">A TrueType or OpenType file, which nothing has checked and nothing may change.</param>
internal sealed record EmbeddedFont(string Family, byte[] File)
{
    /// <summary>Where the root node keeps them.</summary>
    public static StateKey<ValueList<EmbeddedFont>> Key { get; } = StateKey.Octavo<ValueList<EmbeddedFont>>(
        "fonts",
        [],
        json => StoredParts.List(json, Read) ?? [],
        fonts => StoredParts.Write(fonts, Write),
        new() { InvalidatesAllPages = true, Feature = Features.EmbeddedFonts });

    public bool IsBold { get; init; }

    public bool IsItalic { get; init; }

    /// <summary>Whether it has only the characters that the document had when it was embedded.</summary>
    public bool IsSubset { get; init; }

    private static EmbeddedFont? Read(JsonElement json)
    {
        if (StoredFields.String(json, "family") is not { } family)
        {
            return null;
        }

        // Data that cannot be decoded becomes an empty file, so that layout warns of the damage.
        byte[]? file = null;
        if (json.TryGetProperty("data", out var data) && data.ValueKind == JsonValueKind.String)
        {
            _ = data.TryGetBytesFromBase64(out file);
        }

        return new(family, file ?? [])
        {
            IsBold = StoredFields.Boolean(json, "bold") ?? false,
            IsItalic = StoredFields.Boolean(json, "italic") ?? false,
            IsSubset = StoredFields.Boolean(json, "subset") ?? false,
        };
    }

    private static JsonObject Write(EmbeddedFont font) => StoredFields.Write(
        ("family", font.Family),
        ("bold", font.IsBold ? true : null),
        ("italic", font.IsItalic ? true : null),
        ("subset", font.IsSubset ? true : null),
        ("data", Convert.ToBase64String(font.File)));
}
