using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>How body text looks. What is null is left to the default: Arial at 11 pt on lines of 1.4, ragged.</summary>
public sealed record TextDefaults
{
    internal const double StandardLineHeight = 1.4;

    /// <summary>Where the root node keeps the document's defaults.</summary>
    public static StateKey<TextDefaults> Key { get; } = StateKey.Octavo(
        "text",
        new TextDefaults(),
        json => new TextDefaults
        {
            FontFamily = StoredFields.String(json, "fontFamily"),
            FontSize = StoredFields.Length(json, "fontSize"),
            Color = StoredParts.Color(json, "color"),
            Style = StoredFields.String(json, "style"),
            SpaceBefore = StoredFields.Length(json, "spaceBefore"),
            StartIndent = StoredFields.Length(json, "startIndent"),
            EndIndent = StoredFields.Length(json, "endIndent"),
            FirstLineIndent = StoredFields.Length(json, "firstLineIndent"),
            LineHeight = StoredFields.Number(json, "lineHeight"),
            Justify = StoredFields.Boolean(json, "justify"),
            ParagraphSpacing = StoredFields.Length(json, "paragraphSpacing"),
            Widows = StoredParts.Count(json, "widows"),
            Orphans = StoredParts.Count(json, "orphans"),
            BreakPreference = StoredParts.Record(json, "breakPreference", BreakPreference.Read),
            Language = StoredFields.String(json, "language"),
            Hyphenate = StoredFields.Boolean(json, "hyphenate"),
        },
        text => StoredFields.Write(
            ("fontFamily", text.FontFamily),
            ("fontSize", text.FontSize?.ToString()),
            ("color", text.Color?.ToString()),
            ("style", text.Style),
            ("spaceBefore", text.SpaceBefore?.ToString()),
            ("startIndent", text.StartIndent?.ToString()),
            ("endIndent", text.EndIndent?.ToString()),
            ("firstLineIndent", text.FirstLineIndent?.ToString()),
            ("lineHeight", text.LineHeight),
            ("justify", text.Justify),
            ("paragraphSpacing", text.ParagraphSpacing?.ToString()),
            ("widows", text.Widows),
            ("orphans", text.Orphans),
            ("breakPreference", text.BreakPreference?.Write()),
            ("language", text.Language),
            ("hyphenate", text.Hyphenate)),
        new() { InvalidatesAllPages = true, Feature = Features.Fonts });

    /// <summary>A family, or a CSS list of families.</summary>
    public string? FontFamily { get; init; }

    /// <summary>From 1 to 1,000 pt. The built-in styles are in proportion to it.</summary>
    public Length? FontSize { get; init; }

    /// <summary>That of text with no colour of its own or from a style: black by default.</summary>
    public Color? Color { get; init; }

    /// <inheritdoc cref="ParagraphStyle.Style"/>
    public string? Style { get; init; }

    /// <summary>
    /// The space before a plain paragraph of the body. Like the three indents, it is also that of the document's own
    /// styles that are not based on a built-in one.
    /// </summary>
    public Length? SpaceBefore { get; init; }

    /// <summary>A plain paragraph's indent on the side where lines start.</summary>
    public Length? StartIndent { get; init; }

    /// <summary>A plain paragraph's indent on the side where lines end.</summary>
    public Length? EndIndent { get; init; }

    /// <summary>A further indent for a plain paragraph's first line. A negative one hangs it.</summary>
    public Length? FirstLineIndent { get; init; }

    /// <inheritdoc cref="BlockFormat.LineHeight"/>
    public double? LineHeight { get; init; }

    /// <summary>Whether body text that has no alignment of its own is justified.</summary>
    public bool? Justify { get; init; }

    /// <summary>The space after a paragraph: 8 pt by default.</summary>
    public Length? ParagraphSpacing { get; init; }

    /// <summary>The fewest lines that a split leaves at the top of a page: 2 by default.</summary>
    public int? Widows { get; init; }

    /// <summary>The fewest lines that a split leaves at the foot of a page: 2 by default.</summary>
    public int? Orphans { get; init; }

    /// <summary>Where pages should end. By default they end with the last line that fits.</summary>
    public BreakPreference? BreakPreference { get; init; }

    /// <summary>The document's language: a BCP 47 tag, such as <c>en-GB</c>.</summary>
    public string? Language { get; init; }

    /// <summary>Whether words are hyphenated. With no language, the patterns of American English are used.</summary>
    public bool? Hyphenate { get; init; }

    internal static Length StandardFontSize => Length.FromPoints(11);

    internal static Length StandardParagraphSpacing => Length.FromPoints(8);

    /// <summary>What only plain paragraphs have; null if there is nothing.</summary>
    internal BlockFormat? OfPlainParagraphs => (SpaceBefore ?? StartIndent ?? EndIndent ?? FirstLineIndent) is null
        ? null
        : new()
        {
            SpaceBefore = SpaceBefore,
            StartIndent = StartIndent,
            EndIndent = EndIndent,
            FirstLineIndent = FirstLineIndent,
        };

    /// <summary>These defaults, with what they leave open taken from others.</summary>
    internal TextDefaults Over(TextDefaults under) => new()
    {
        FontFamily = FontFamily ?? under.FontFamily,
        FontSize = FontSize ?? under.FontSize,
        Color = Color ?? under.Color,
        Style = InlineStyle.Over(Style, under.Style),
        SpaceBefore = SpaceBefore ?? under.SpaceBefore,
        StartIndent = StartIndent ?? under.StartIndent,
        EndIndent = EndIndent ?? under.EndIndent,
        FirstLineIndent = FirstLineIndent ?? under.FirstLineIndent,
        LineHeight = LineHeight ?? under.LineHeight,
        Justify = Justify ?? under.Justify,
        ParagraphSpacing = ParagraphSpacing ?? under.ParagraphSpacing,
        Widows = Widows ?? under.Widows,
        Orphans = Orphans ?? under.Orphans,
        BreakPreference = BreakPreference ?? under.BreakPreference,
        Language = Language ?? under.Language,
        Hyphenate = Hyphenate ?? under.Hyphenate,
    };
}
