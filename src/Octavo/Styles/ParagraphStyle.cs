using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// A named look for blocks. What is null is left to the built-in style of the same name, then to the style that it is
/// based on, then to the text around the block.
/// </summary>
/// <param name="Name">The name, compared without regard to case.</param>
public sealed record ParagraphStyle(string Name)
{
    /// <summary>The name of body text, for <see cref="Next"/>. Its look is that of the text defaults.</summary>
    public const string Normal = "Normal";

    // As in Word, these are for one paragraph, and body text follows.
    private static readonly string[] OneParagraphStyles =
        ["Title", "Subtitle", "Caption", .. Enumerable.Range(1, 6).Select(level => $"Heading {level}")];

    /// <summary>Where the root node keeps the document's styles.</summary>
    public static StateKey<ValueList<ParagraphStyle>> Key { get; } = StateKey.Octavo<ValueList<ParagraphStyle>>(
        "styles",
        [],
        json => StoredParts.List(json, Read) ?? [],
        styles => StoredParts.Write(styles, Write),
        new() { InvalidatesAllPages = true, Feature = Features.NamedStyles });

    /// <summary>Where a block keeps the name of its style. A heading, quote or code block needs none.</summary>
    public static StateKey<string?> NameKey { get; } = StateKey.Octavo<string?>(
        "style",
        null,
        json => json.GetString(),
        name => name,
        new() { Continues = true, Feature = Features.NamedStyles });

    /// <summary>The name of the style that gives what this one leaves null.</summary>
    public string? BasedOn { get; init; }

    /// <summary>
    /// The style that Enter starts at the end of a block. By default body text follows titles, headings and captions,
    /// and any other style goes on.
    /// </summary>
    public string? Next { get; init; }

    /// <summary>A family, or a CSS list of families.</summary>
    public string? FontFamily { get; init; }

    /// <summary>Text with a size of its own keeps it.</summary>
    public Length? FontSize { get; init; }

    /// <summary>False turns off what the base style turns on.</summary>
    public bool? Bold { get; init; }

    /// <inheritdoc cref="Bold"/>
    public bool? Italic { get; init; }

    /// <inheritdoc cref="Bold"/>
    public bool? Underline { get; init; }

    /// <summary>Whether the text is shown in capitals. It is stored as it was typed.</summary>
    public bool? Capitals { get; init; }

    /// <summary>That of text with no colour of its own.</summary>
    public Color? Color { get; init; }

    /// <summary>More of its text's look, in the CSS that a text node may have, such as small capitals.</summary>
    public string? Style { get; init; }

    /// <summary>A block with an alignment of its own keeps it.</summary>
    public Alignment? Alignment { get; init; }

    /// <summary>Whether each block in this style starts a page.</summary>
    public bool? BreakBefore { get; init; }

    /// <summary>The number of each block in this style. The style's own indents win over those of the level.</summary>
    public BlockNumber? Number { get; init; }

    /// <summary>Spacing, indents and rules for breaks. A block's own format wins, field by field.</summary>
    public BlockFormat Block { get; init; } = new();

    internal static bool IsForOneParagraph(string? name) =>
        OneParagraphStyles.Contains(name, StringComparer.OrdinalIgnoreCase);

    internal static bool AreOneName(string? first, string? second) =>
        string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    /// <summary>This style, with what it leaves open taken from another.</summary>
    internal ParagraphStyle Over(ParagraphStyle under) => this with
    {
        FontFamily = FontFamily ?? under.FontFamily,
        FontSize = FontSize ?? under.FontSize,
        Bold = Bold ?? under.Bold,
        Italic = Italic ?? under.Italic,
        Underline = Underline ?? under.Underline,
        Capitals = Capitals ?? under.Capitals,
        Color = Color ?? under.Color,
        Style = InlineStyle.Over(Style, under.Style),
        Alignment = Alignment ?? under.Alignment,
        BreakBefore = BreakBefore ?? under.BreakBefore,
        Number = Number ?? under.Number,
        Block = Block.Over(under.Block),
    };

    internal static ParagraphStyle? Read(JsonElement json) => StoredFields.String(json, "name") is { } name
        ? new ParagraphStyle(name)
        {
            BasedOn = StoredFields.String(json, "basedOn"),
            Next = StoredFields.String(json, "next"),
            FontFamily = StoredFields.String(json, "fontFamily"),
            FontSize = StoredFields.Length(json, "fontSize"),
            Bold = StoredFields.Boolean(json, "bold"),
            Italic = StoredFields.Boolean(json, "italic"),
            Underline = StoredFields.Boolean(json, "underline"),
            Capitals = StoredFields.Boolean(json, "capitals"),
            Color = StoredParts.Color(json, "color"),
            Style = StoredFields.String(json, "style"),
            Alignment = StoredParts.Choice<Alignment>(json, "alignment"),
            BreakBefore = StoredFields.Boolean(json, "breakBefore"),
            Number = StoredParts.Record(json, "number", BlockNumber.Read),
            Block = StoredParts.Record(json, "block", BlockFormat.Read) ?? new(),
        }
        : null;

    internal static JsonObject Write(ParagraphStyle style) => StoredFields.Write(
        ("name", style.Name),
        ("basedOn", style.BasedOn),
        ("next", style.Next),
        ("fontFamily", style.FontFamily),
        ("fontSize", style.FontSize?.ToString()),
        ("bold", style.Bold),
        ("italic", style.Italic),
        ("underline", style.Underline),
        ("capitals", style.Capitals),
        ("color", style.Color?.ToString()),
        ("style", style.Style),
        ("alignment", StoredParts.Name(style.Alignment)),
        ("breakBefore", style.BreakBefore),
        ("number", BlockNumber.Write(style.Number)),
        ("block", BlockFormat.Write(style.Block) is { Count: > 0 } block ? block : null));
}
