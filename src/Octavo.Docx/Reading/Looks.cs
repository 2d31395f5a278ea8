using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// Turns Word's properties into Octavo's settings. Only what differs from the look that a block or run would have
/// anyway is kept, so a document reads back as plain as it was written.
/// </summary>
internal sealed class Looks
{
    // Of styles that follow each other. A file could make one that is deeper than the stack.
    private const int LongestChain = 32;

    // Sizes are stored in half points, and lines in 240ths.
    private const long SizeTolerance = Length.EmuPerPoint / 4;
    private const double LineTolerance = 0.011;

    private readonly Styles _styles;
    private readonly ParagraphStyle _body;
    private readonly StyleSheet _builtIn;
    private readonly OrderedDictionary<string, ParagraphStyle> _used = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, CharacterStyle> _characterStyles = new(StringComparer.OrdinalIgnoreCase);

    public Looks(Styles styles, bool hyphenates)
    {
        _styles = styles;
        _body = Whole(styles.Normal);
        var (block, standard) = (_body.Block, new TextDefaults());
        Defaults = styles.AreAbsent ? standard : new TextDefaults
        {
            FontFamily = _body.FontFamily == "Arial" ? null : _body.FontFamily,
            FontSize = Differing(_body.FontSize, TextDefaults.StandardFontSize, SizeTolerance),
            Color = _body.Color == Color.Black ? null : _body.Color,
            LineHeight = Differing(block.LineHeight, TextDefaults.StandardLineHeight),
            ParagraphSpacing = Differing(block.SpaceAfter, TextDefaults.StandardParagraphSpacing),
            Justify = _body.Alignment == Alignment.Justify ? true : null,
            Language = block.Language,
            Hyphenate = hyphenates ? true : null,
        };
        _builtIn = new StyleSheet([], Defaults);
    }

    public TextDefaults Defaults { get; }

    /// <summary>The styles that the blocks so far have used, as far as they differ from Octavo's own.</summary>
    public ValueList<ParagraphStyle> UsedStyles =>
        [
            .. _used.Values.Where(style =>
                style != new ParagraphStyle(style.Name) || _builtIn.Find(style.Name) is null),
        ];

    public ValueList<CharacterStyle> UsedCharacterStyles => [.. _characterStyles.Values];

    public static Color? ColorOf(string? hex) =>
        hex is { Length: 6 } && Color.TryParse($"#{hex}", out var color) ? color : null;

    public static Alignment AlignmentOf(Properties paragraph) =>
        (paragraph["jc"], paragraph.IsOn("bidi") == true) switch
        {
            // Word's left and right are the start and the end.
            ("left", false) or ("right", true) => Alignment.Left,
            ("right", false) or ("left", true) => Alignment.Right,
            ("center", _) => Alignment.Center,
            ("start", _) => Alignment.Start,
            ("end", _) => Alignment.End,
            (null, _) => Alignment.None,
            _ => Alignment.Justify,
        };

    /// <summary>Notes that a block has this style, and so may come to have those that follow it.</summary>
    public void Use(WordStyle style, int depth = 0)
    {
        if (style.Name is not { } name || _used.ContainsKey(name) || _styles.AreAbsent)
        {
            return;
        }

        var own = Whole(style);
        var inherited = (_builtIn.Find(name) ?? new ParagraphStyle(name)).Over(
            _body with
            {
                Block = _body.Block with { SpaceBefore = Length.Zero },
            });
        var number = _styles.Numbering?.NumberOf(style.Paragraph);
        var level = Properties.None.With(_styles.Numbering?.IndentsOf(style.Paragraph));
        var indents = new BlockFormat
        {
            StartIndent = Word.Distance(level["ind.start"]),
            FirstLineIndent = Word.Distance(level["ind.firstLine"]),
        };
        var family = inherited.FontFamily == "monospace" ? "Courier New" : inherited.FontFamily;
        var next = style.NextId is null ? null : _styles.Paragraph(style.NextId);
        var usualNext = ParagraphStyle.IsForOneParagraph(name) ? null : name;
        _used[name] = new ParagraphStyle(name)
        {
            Next = next is null || next.Name == usualNext ? null : next.Name ?? ParagraphStyle.Normal,
            FontFamily = own.FontFamily == family ? null : own.FontFamily,
            FontSize = Differing(own.FontSize, inherited.FontSize, SizeTolerance),
            Bold = own.Bold == inherited.Bold ? null : own.Bold,
            Italic = own.Italic == inherited.Italic ? null : own.Italic,
            Color = own.Color == inherited.Color ? null : own.Color,
            Alignment = own.Alignment == inherited.Alignment || own.Alignment == Alignment.Start ? null : own.Alignment,
            BreakBefore = own.BreakBefore == true ? true : null,
            Number = number,
            Block = Differing(own.Block, indents.Over(inherited.Block)),
        };
        if (next is not null && depth < LongestChain)
        {
            Use(next, depth + 1);
        }
    }

    /// <summary>Notes that text has a character style, and gives its name; null if it is only a format.</summary>
    public string? UseCharacterStyle(string? id)
    {
        var name = _styles.NameOf(id);
        if (name is null || IsOnlyFormat(name) || _styles.Chain(id) is not [_, ..] chain)
        {
            return null;
        }

        if (!_characterStyles.ContainsKey(name))
        {
            var run = chain.Aggregate(Properties.None, (sum, style) => sum.With(style.Child("rPr")));
            _characterStyles[name] = new(name, _styles.CssOf(run));
        }

        return name;
    }

    /// <summary>What a paragraph's own properties add to its style, and to the level that it names itself.</summary>
    public BlockFormat FormatOf(Properties paragraph, WordStyle style, XElement? level, Properties firstRun)
    {
        // The default style is not a named one here, so its indents and spacing go on each paragraph.
        var under = Block(style.Paragraph, style.Run);
        under = style.Name is not null ? under : new BlockFormat
        {
            SpaceBefore = Length.Zero,
            SpaceAfter = under.SpaceAfter,
            LineHeight = under.LineHeight,
            Language = under.Language,
        };
        if (level is not null && Block(style.Paragraph.With(level), style.Run) is var numbered)
        {
            under = under with { StartIndent = numbered.StartIndent, FirstLineIndent = numbered.FirstLineIndent };
        }

        return Differing(Block(paragraph, firstRun), under);
    }

    /// <summary>An empty text node with the look that a run adds to its paragraph's style.</summary>
    public TextNode TextOf(Properties run, Properties inherited, bool isCode)
    {
        TextFormat When(bool isOn, TextFormat format) => isOn ? format : TextFormat.None;
        bool Adds(string name) => run.IsOn(name) == true && inherited.IsOn(name) != true;
        bool Removes(string name) => run.IsOn(name) == false && inherited.IsOn(name) == true;
        string Css(string property, string? value, string? under) =>
            value is null || value == under ? "" : $"{property}: {value};";
        string? Size(Properties each) => SizeOf(each) is { } size ? $"{Word.Text(size.Points)}pt" : null;
        string Ink(Properties each) => (ColorOf(each["color"]) ?? Color.Black).ToString();

        var highlight = run["highlight"] is "none" ? null : run["highlight"];
        var background =
            highlight is null or "yellow" ? ColorOf(run["shd.fill"])?.ToString()
            : highlight == "darkYellow" ? "olive"
            : highlight.ToLowerInvariant();
        var format = When(Adds("b"), TextFormat.Bold)
            | When(Adds("i"), TextFormat.Italic)
            | When(run.IsOn("u") == true, TextFormat.Underline)
            | When(run.IsOn("strike") == true || run.IsOn("dstrike") == true, TextFormat.Strikethrough)
            | When(run.IsOn("caps") == true || run.IsOn("smallCaps") == true, TextFormat.Uppercase)
            | When(run["vertAlign"] == "subscript", TextFormat.Subscript)
            | When(run["vertAlign"] == "superscript", TextFormat.Superscript)
            | When(highlight == "yellow", TextFormat.Highlight)
            | When(isCode, TextFormat.Code);
        return new TextNode("", format)
        {
            Style = Css("color", Ink(run), Ink(inherited))
                + Css("background-color", background, "#ffffff")
                + Css("font-family", _styles.FamilyOf(run)?.Replace(";", ""), _styles.FamilyOf(inherited))
                + Css("font-size", Size(run), Size(inherited))
                + Css("font-weight", Removes("b") ? "normal" : null, null)
                + Css("font-style", Removes("i") ? "normal" : null, null),
        };
    }

    public static Length? SizeOf(Properties run) =>
        (Word.Number(run["sz"]) is { } halves ? Length.FromPoints(halves / 2.0) : Word.Distance(run["sz"]))
            is { Points: >= 1 and <= 1000 } size
            ? size
            : null;

    // Word's own, and those that it makes when a paragraph's style is given to some words.
    private static bool IsOnlyFormat(string name) => name.EndsWith(" Char", StringComparison.Ordinal)
        || name.ToUpperInvariant() is "HYPERLINK" or "FOLLOWEDHYPERLINK" or "STRONG" or "EMPHASIS" or "PAGE NUMBER"
            or "FOOTNOTE REFERENCE" or "ENDNOTE REFERENCE" or "ANNOTATION REFERENCE" or "DEFAULT PARAGRAPH FONT";

    private static Length? Differing(Length? value, Length? under, long tolerance = Word.EmuPerTwip) =>
        Math.Abs(((value ?? Length.Zero) - (under ?? Length.Zero)).Emu) <= tolerance ? null : value ?? Length.Zero;

    private static double? Differing(double? value, double? under) =>
        Math.Abs((value - under) ?? 1) < LineTolerance ? null : value;

    private static BlockFormat Differing(BlockFormat own, BlockFormat under) => new()
    {
        SpaceBefore = Differing(own.SpaceBefore, under.SpaceBefore),
        SpaceAfter = Differing(own.SpaceAfter, under.SpaceAfter),
        StartIndent = Differing(own.StartIndent, under.StartIndent),
        EndIndent = Differing(own.EndIndent, under.EndIndent),
        FirstLineIndent = Differing(own.FirstLineIndent, under.FirstLineIndent),
        LineHeight = Differing(own.LineHeight, under.LineHeight),
        KeepWithNext = own.KeepWithNext == (under.KeepWithNext ?? false) ? null : own.KeepWithNext,
        KeepTogether = own.KeepTogether == (under.KeepTogether ?? false) ? null : own.KeepTogether,
        TabStops = Equals(own.TabStops, under.TabStops) ? null : own.TabStops ?? [],
        Widows = own.Widows == under.Widows ? null : own.Widows,
        Orphans = own.Orphans == under.Orphans ? null : own.Orphans,
        Language = own.Language == under.Language ? null : own.Language,
        Hyphenate = own.Hyphenate == under.Hyphenate ? null : own.Hyphenate,
    };

    private static ValueList<TabStop>? TabsOf(Properties paragraph, Length start)
    {
        var stops = new SortedDictionary<Length, XElement>();
        foreach (var tab in paragraph.Tabs)
        {
            stops[Word.Distance(tab.Get("pos")) ?? Length.Zero] = tab;
        }

        ValueList<TabStop> kept =
        [
            .. stops
                .Where(stop => stop.Value.Get() is not ("clear" or "bar"))
                .Select(stop => new TabStop(
                    stop.Key - start,
                    (TabAlignment)
                        Math.Max(
                            0,
                            Array.IndexOf(Word.TabAlignments, stop.Value.Get() is "end" ? "right" : stop.Value.Get())),
                    (TabLeader)Math.Max(0, Array.IndexOf(Word.TabLeaders, stop.Value.Get("leader"))))),
        ];
        return kept.Count > 0 ? kept : null;
    }

    private ParagraphStyle Whole(WordStyle style) => new(style.Name ?? "")
    {
        // These are what Word assumes where a file says nothing.
        FontFamily = _styles.FamilyOf(style.Run) ?? "Times New Roman",
        FontSize = SizeOf(style.Run) ?? Length.FromPoints(10),
        Bold = style.Run.IsOn("b") == true,
        Italic = style.Run.IsOn("i") == true,
        Color = ColorOf(style.Run["color"]) ?? Color.Black,
        Alignment = AlignmentOf(style.Paragraph) is not Alignment.None and var alignment ? alignment : null,
        BreakBefore = style.Paragraph.IsOn("pageBreakBefore"),
        Block = Block(style.Paragraph, style.Run),
    };

    private BlockFormat Block(Properties paragraph, Properties run)
    {
        var start = Word.Distance(paragraph["ind.start"]);
        var line = Word.Distance(paragraph["spacing.line"])?.Points ?? 12;
        var height = paragraph["spacing.lineRule"] is "exact" or "atLeast"
            ? line / (SizeOf(run)?.Points ?? 10)
            : line / 12 * Word.NaturalLineHeight(_styles.FamilyOf(_styles.Normal.Run));
        int? lines = paragraph.IsOn("widowControl") == false ? 1 : null;
        return new BlockFormat
        {
            SpaceBefore = Word.Distance(paragraph["spacing.before"]) ?? Length.Zero,
            SpaceAfter = Word.Distance(paragraph["spacing.after"]) ?? Length.Zero,
            StartIndent = start,
            EndIndent = Word.Distance(paragraph["ind.end"]),
            FirstLineIndent = Word.Distance(paragraph["ind.firstLine"]),
            LineHeight = Math.Clamp(Math.Round(height, 2), paragraph["spacing.lineRule"] == "atLeast" ? 1.15 : 0.5, 10),
            KeepWithNext = paragraph.IsOn("keepNext") == true,
            KeepTogether = paragraph.IsOn("keepLines") == true,
            TabStops = TabsOf(paragraph, start ?? Length.Zero),
            Widows = lines,
            Orphans = lines,
            Language = run["lang"] is { Length: > 0 } language ? language : null,
            Hyphenate = paragraph.IsOn("suppressAutoHyphens") == true ? false : null,
        };
    }
}
