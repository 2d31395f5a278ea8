using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>How body text looks. What is null is left to the default: Arial at 11 pt on lines of 1.4, ragged.</summary>
public sealed record TextDefaults
{
    /// <summary>Where the root node keeps the document's defaults.</summary>
    public static StateKey<TextDefaults> Key { get; } = StateKey.Octavo(
        "text",
        new TextDefaults(),
        json => new TextDefaults
        {
            FontFamily = StoredFields.String(json, "fontFamily"),
            FontSize = StoredFields.Length(json, "fontSize"),
            LineHeight = StoredFields.Number(json, "lineHeight"),
            Justify = StoredFields.Boolean(json, "justify"),
            ParagraphSpacing = StoredFields.Length(json, "paragraphSpacing"),
        },
        text => StoredFields.Write(
            ("fontFamily", text.FontFamily),
            ("fontSize", text.FontSize?.ToString()),
            ("lineHeight", text.LineHeight),
            ("justify", text.Justify),
            ("paragraphSpacing", text.ParagraphSpacing?.ToString())));

    /// <summary>A family, or a CSS list of families.</summary>
    public string? FontFamily { get; init; }

    public Length? FontSize { get; init; }

    /// <summary>The distance between baselines, as a multiple of the font size.</summary>
    public double? LineHeight { get; init; }

    /// <summary>Whether body text that has no alignment of its own is justified.</summary>
    public bool? Justify { get; init; }

    /// <summary>The space after a paragraph: 8 pt by default.</summary>
    public Length? ParagraphSpacing { get; init; }
}
