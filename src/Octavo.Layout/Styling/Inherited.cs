using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>What a block hands down to the text and the blocks inside it.</summary>
internal sealed record Inherited(Appearance Text, Length ParagraphSpacing, StyleSheet Styles)
{
    /// <summary>Null where Octavo's own rules hold.</summary>
    public WordRules? Word { get; init; }

    public Alignment Alignment { get; init; }

    public Direction Direction { get; init; }

    public int Widows { get; init; }

    public int Orphans { get; init; }

    public BreakPreference? BreakPreference { get; init; }

    public string? Language { get; init; }

    public bool Hyphenate { get; init; }

    /// <summary>The space and indents of paragraphs that no style reaches.</summary>
    public BlockFormat? OfPlainParagraphs { get; init; }

    /// <summary>The style of a block of text that names none.</summary>
    public ParagraphStyle? StoryStyle { get; init; }

    /// <summary>By Word's rules, the scheme whose levels place the items of the lists around.</summary>
    public NumberingScheme? ListScheme { get; init; }

    /// <summary>How many lists are around.</summary>
    public int ListDepth { get; init; }

    /// <summary>Whether a table's cell is around.</summary>
    public bool InCell { get; init; }

    /// <summary>The marker that the first line inside is to carry.</summary>
    public ListMarker? Marker { get; init; }

    public ImageSource Images { get; init; } = new();

    public Medium Medium { get; init; }

    /// <summary>What the root inherits, from which a text box starts anew. Null for that itself.</summary>
    public Inherited? OfRoot { get; init; }

    /// <summary>What the root inherits.</summary>
    /// <exception cref="LayoutException">A default is out of range.</exception>
    public static Inherited Resolve(RootNode root, TextDefaults overrides)
    {
        var body = overrides.Over(root.State.Get(TextDefaults.Key));
        var size = body.FontSize ?? TextDefaults.StandardFontSize;
        if (size < Appearance.SmallestSize || size > Appearance.LargestSize)
        {
            throw new LayoutException(
                $"The font size {size} is not between {Appearance.SmallestSize} and {Appearance.LargestSize}.");
        }

        var lineHeight = body.LineHeight ?? TextDefaults.StandardLineHeight;
        if (lineHeight is not (>= 0.5 and <= 10))
        {
            throw new LayoutException(FormattableString.Invariant(
                $"The line height {lineHeight} is not between 0.5 and 10 times the font size."));
        }

        var word = root.State.Get(WordRules.Key);
        var text = new Appearance(body.FontFamily, size, lineHeight) { OwnColor = body.Color };
        text = word is null ? text : text with
        {
            IsSetAsInWord = true,
            Ground = Color.FromRgb(0xFFFFFF),
            Features = Fonts.FontFeatures.NoKerning | Fonts.FontFeatures.NoLigatures,
            LinePitch = word.LinePitch,
        };
        return new Inherited(
            InlineCss.Apply(body.Style ?? "", text),
            body.ParagraphSpacing ?? TextDefaults.StandardParagraphSpacing,
            new StyleSheet(root.State, body))
        {
            Alignment = body.Justify == true ? Alignment.Justify : Alignment.None,
            Word = word,
            OfPlainParagraphs = body.OfPlainParagraphs,
            Widows = body.Widows ?? 2,
            Orphans = body.Orphans ?? 2,
            BreakPreference = body.BreakPreference,
            Language = body.Language,
            Hyphenate = body.Hyphenate ?? false,
        };
    }

    /// <summary>What the blocks of a region in a named style inherit, such as a "Caption".</summary>
    public Inherited In(string name) => Styles.Find(name) is { } style
        ? With(style, style.Block) with { ParagraphSpacing = style.Block.SpaceAfter ?? ParagraphSpacing }
        : this;

    /// <summary>The same for a story. By Word's rules, its style is only that of blocks which name none.</summary>
    public Inherited InStory(string name) => Word is null ? In(name) : this with { StoryStyle = Styles.Find(name) };

    /// <summary>What text on a shaded ground inherits, whose automatic colour follows that by Word's rules.</summary>
    public Inherited On(Color? ground) => Word is null || ground is not { A: > 0 } shade || shade == Text.Ground
        ? this
        : this with { Text = Text with { Ground = shade } };

    public Inherited With(ParagraphStyle? style, BlockFormat format) => this with
    {
        Text = InlineCss.Apply(style?.Style ?? "", Text with
        {
            Family = style?.FontFamily ?? Text.Family,
            Size = Length.Min(
                Length.Max(style?.FontSize ?? Text.Size, Appearance.SmallestSize), Appearance.LargestSize),
            LineHeight = format.LineHeight is >= 0.5 and <= 10 ? format.LineHeight.Value : Text.LineHeight,
            Bold = style?.Bold ?? Text.Bold,
            Italic = style?.Italic ?? Text.Italic,
            Underline = style?.Underline ?? Text.Underline,
            Capitals = style?.Capitals ?? Text.Capitals,
            OwnColor = style?.Color ?? Text.OwnColor,
            FixedLines = format.FixedLines ?? (format.LineHeight is null ? Text.FixedLines : null),
            LinePitch = format.SnapsToGrid == false ? null : Text.LinePitch,
        }),

        // Headings, code and the like, whose words are never divided, are not stretched either.
        Alignment = style?.Alignment
            ?? (Alignment == Alignment.Justify && style?.Block.Hyphenate == false ? Alignment.None : Alignment),
        OfPlainParagraphs = style is null ? OfPlainParagraphs : null,
        Widows = format.Widows ?? Widows,
        Orphans = format.Orphans ?? Orphans,
        BreakPreference = format.BreakPreference ?? BreakPreference,
        Language = format.Language ?? Language,
        Hyphenate = format.Hyphenate ?? Hyphenate,
    };
}
