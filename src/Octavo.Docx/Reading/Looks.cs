using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// Turns Word's properties into Octavo's settings. Only what differs from the look that a block or run would have
/// anyway is kept, so a document reads back as plain as it was written.
/// </summary>
internal sealed class Looks
{
    /// <summary>What Word takes where a file names no font.</summary>
    public const string UsualFamily = "Times New Roman";

    // Of styles that follow each other. A file could make one that is deeper than the stack.
    private const int LongestChain = 32;

    // Sizes are stored in half points, and lines in 240ths.
    private const long SizeTolerance = Length.EmuPerPoint / 4;
    private const double LineTolerance = 0.011;

    private readonly Length _automaticSpace;
    private readonly Styles _styles;
    private readonly bool _hasWordRules;
    private readonly ParagraphStyle _body;
    private readonly StyleSheet _builtIn;
    private readonly OrderedDictionary<string, ParagraphStyle> _used = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, CharacterStyle> _characterStyles = new(StringComparer.OrdinalIgnoreCase);

    public Looks(Styles styles, bool hyphenates, WordRules? rules)
    {
        // The setting that adds spaces up also makes the automatic one small.
        _automaticSpace = Length.FromPoints(rules?.AddsSpacing == true ? 5 : 14);
        var hasWordRules = rules is not null;
        _styles = styles;
        _hasWordRules = hasWordRules;
        _body = Whole(styles.Normal);
        var (block, standard) = (_body.Block, new TextDefaults());
        var css = (_body.Bold == true ? "font-weight: bold;" : "") + (_body.Italic == true ? "font-style: italic;" : "")
            + (_body.Underline == true ? "text-decoration: underline;" : "")
            + (_body.Capitals == true ? "text-transform: uppercase;" : "")
            + RunCss.OfStyle(styles.Normal.Run, Properties.None, hasWordRules);
        Defaults = styles.AreAbsent && !hasWordRules ? standard : new TextDefaults
        {
            FontFamily = _body.FontFamily == "Arial" ? null : _body.FontFamily,
            FontSize = Differing(_body.FontSize, TextDefaults.StandardFontSize, SizeTolerance),
            Color = _body.Color == Color.Black ? null : _body.Color,
            Style = css.Length > 0 ? css : null,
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
        style = style.OutsideTable ?? style;
        if (style.Name is not { } name || _used.ContainsKey(name) || _styles.AreAbsent)
        {
            return;
        }

        var own = Whole(style);
        if (!_hasWordRules && name is "Quote" or "Code")
        {
            // Their bar and their shading come with their kind.
            own = own with { Block = own.Block with { Borders = null, Shading = Color.Transparent } };
        }

        var inherited = (_builtIn.Find(name) ?? new ParagraphStyle(name)).Over(
            _body with
            {
                Block = UnderAllStyles(_body.Block),
            });
        var number = _styles.Numbering?.NumberOf(style.Paragraph);
        var level = Properties.None.With(_styles.Numbering?.IndentsOf(style.Paragraph));
        var indents = new BlockFormat
        {
            StartIndent = Word.Distance(level["ind.start"]),
            FirstLineIndent = Word.Distance(level["ind.firstLine"]),
        };
        var family = inherited.FontFamily == "monospace" ? "Courier New" : inherited.FontFamily;

        // In Word a style goes on unless it names another. Here body text follows any heading unless that says so.
        var next = style.NextId is not null ? _styles.Paragraph(style.NextId) : _hasWordRules ? style : null;
        var isHeading = Word.Number(style.Paragraph["outlineLvl"]) is >= 0 and < 6 || Word.HeadingNumber(name) > 0;
        var usualNext = isHeading || ParagraphStyle.IsForOneParagraph(name) ? null : name;
        _used[name] = new ParagraphStyle(name)
        {
            Next = next is null || next.Name == usualNext ? null : next.Name ?? ParagraphStyle.Normal,
            FontFamily = own.FontFamily == family ? null : own.FontFamily,
            FontSize = Differing(own.FontSize, inherited.FontSize, SizeTolerance),
            Bold = own.Bold == inherited.Bold ? null : own.Bold,
            Italic = own.Italic == inherited.Italic ? null : own.Italic,
            Underline = own.Underline == inherited.Underline ? null : own.Underline,
            Capitals = own.Capitals == inherited.Capitals ? null : own.Capitals,
            Color = own.Color == inherited.Color ? null : own.Color ?? Color.Black,
            Style = RunCss.OfStyle(style.Run, _styles.Normal.Run, _hasWordRules) is { Length: > 0 } css ? css : null,
            Alignment = AlignmentBeyond(own.Alignment, builtIn: inherited),
            BreakBefore = own.BreakBefore == true ? true : null,
            Number = number,
            Block = Differing(own.Block, indents.Over(inherited.Block)),
        };
        if (next is not null && depth < LongestChain)
        {
            Use(next, depth + 1);
        }
    }

    /// <summary>A named style as layout will find it.</summary>
    public ParagraphStyle Kept(WordStyle style)
    {
        Use(style);
        var kept = _used.GetValueOrDefault(style.Name!) ?? new(style.Name!);
        return _builtIn.Find(style.Name) is { } builtIn ? kept.Over(builtIn) : kept;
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
    public BlockFormat FormatOf(Properties paragraph, WordStyle style, XElement? level, Properties run)
    {
        // The default style is not a named one here, so its indents and spacing go on each paragraph.
        var under = Block(style.Paragraph, style.Run);
        under = style.Name is not null ? under : UnderAllStyles(under);
        if (level is not null && Block(style.Paragraph.With(level), style.Run) is var numbered)
        {
            under = under with { StartIndent = numbered.StartIndent, FirstLineIndent = numbered.FirstLineIndent };
        }

        return Differing(Block(paragraph, run), under);
    }

    /// <summary>An empty text node with the look that a run adds to its paragraph's style.</summary>
    public TextNode TextOf(Properties run, Properties inherited, bool isCode)
    {
        TextFormat When(bool isOn, TextFormat format) => isOn ? format : TextFormat.None;
        bool Adds(string name) => run.IsOn(name) == true && inherited.IsOn(name) != true;
        bool Removes(string name) => run.IsOn(name) != true && inherited.IsOn(name) == true;
        string Css(string property, string? value, string? under) =>
            value is null || value == under ? "" : $"{property}: {value};";
        string Family(Properties each) => _styles.FamilyOf(each)?.Replace(";", "") ?? UsualFamily;
        string? Size(Properties each) => SizeOf(each) is { } size ? $"{Word.Text(size.Points)}pt" : null;
        string? Ink(Properties each) => (ColorOf(each["color"]) ?? (_hasWordRules ? null : Color.Black))?.ToString();

        var background = RunCss.BackgroundOf(run);
        var format = When(Adds("b"), TextFormat.Bold)
            | When(Adds("i"), TextFormat.Italic)
            | When(Adds("u"), TextFormat.Underline)
            | When(RunCss.IsStruck(run), TextFormat.Strikethrough)
            | When(Adds("caps"), TextFormat.Uppercase)
            | When(run["vertAlign"] == "subscript", TextFormat.Subscript)
            | When(run["vertAlign"] == "superscript", TextFormat.Superscript)
            | When(run["highlight"] == "yellow", TextFormat.Highlight)
            | When(isCode, TextFormat.Code);
        return new TextNode("", format)
        {
            Style = Css("color", Ink(run) ?? (Ink(inherited) is null ? null : "#000000"), Ink(inherited))
                + Css("background-color", $"{background}", $"{RunCss.BackgroundOf(inherited)}")
                + Css("font-family", Family(run), Family(inherited))
                + Css("font-size", Size(run), Size(inherited))
                + Css("font-weight", Removes("b") ? "normal" : null, null)
                + Css("font-style", Removes("i") ? "normal" : null, null)
                + Css("text-decoration", Removes("u") ? "none" : null, null)
                + Css("text-transform", Removes("caps") ? "none" : null, null)
                + RunCss.Of(run, inherited, _hasWordRules),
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

    /// <summary>What of the default style Octavo's text defaults hold, and so hand to every block.</summary>
    private static BlockFormat UnderAllStyles(BlockFormat normal) => new()
    {
        SpaceBefore = Length.Zero,
        SpaceAfter = normal.SpaceAfter,
        LineHeight = normal.LineHeight,
        Language = normal.Language,
    };

    private Alignment? AlignmentBeyond(Alignment? own, ParagraphStyle builtIn)
    {
        // Only justification comes from the defaults, and not to headings and the like.
        var isJustified = Defaults.Justify == true && builtIn.Block.Hyphenate != false;
        return own is null or Alignment.Start ? (isJustified ? Alignment.Start : null)
            : own == Alignment.Justify && isJustified ? null
            : own;
    }

    private static Length? Differing(Length? value, Length? under, long tolerance = Word.EmuPerTwip) =>
        Math.Abs(((value ?? Length.Zero) - (under ?? Length.Zero)).Emu) <= tolerance ? null : value ?? Length.Zero;

    private double? Differing(double? value, double? under) =>
        Math.Abs((value - under) ?? 1) < (_hasWordRules ? 0.0001 : LineTolerance) ? null : value;

    private BlockFormat Differing(BlockFormat own, BlockFormat under) => new()
    {
        SpaceBefore = Differing(own.SpaceBefore, under.SpaceBefore),
        SpaceAfter = Differing(own.SpaceAfter, under.SpaceAfter),
        StartIndent = Differing(own.StartIndent, under.StartIndent),
        EndIndent = Differing(own.EndIndent, under.EndIndent),
        FirstLineIndent = Differing(own.FirstLineIndent, under.FirstLineIndent),
        LineHeight = own.FixedLines is not null ? null
            : under.FixedLines is not null ? own.LineHeight
            : Differing(own.LineHeight, under.LineHeight),
        FixedLines = own.FixedLines == under.FixedLines ? null : own.FixedLines,
        ContextualSpacing = own.ContextualSpacing == (under.ContextualSpacing ?? false) ? null : own.ContextualSpacing,
        SnapsToGrid = own.SnapsToGrid == (under.SnapsToGrid ?? true) ? null : own.SnapsToGrid,
        SkipsLineNumbers = own.SkipsLineNumbers == (under.SkipsLineNumbers ?? false) ? null : own.SkipsLineNumbers,
        Borders = own.Borders == under.Borders ? null : own.Borders,
        Shading = own.Shading == (under.Shading ?? Color.Transparent) ? null : own.Shading,
        KeepWithNext = own.KeepWithNext == (under.KeepWithNext ?? false) ? null : own.KeepWithNext,
        KeepTogether = own.KeepTogether == (under.KeepTogether ?? false) ? null : own.KeepTogether,
        TabStops = Equals(own.TabStops, under.TabStops) ? null : own.TabStops ?? [],
        Widows = own.Widows == under.Widows ? null : own.Widows ?? 2,
        Orphans = own.Orphans == under.Orphans ? null : own.Orphans ?? 2,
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
                .Where(stop => stop.Value.Get() != "clear")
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

    public ParagraphStyle Whole(WordStyle style) => new(style.Name ?? "")
    {
        // These are what Word assumes where a file says nothing.
        FontFamily = _styles.FamilyOf(style.Run) ?? UsualFamily,
        FontSize = SizeOf(style.Run) ?? Length.FromPoints(10),
        Bold = style.Run.IsOn("b") == true,
        Italic = style.Run.IsOn("i") == true,
        Underline = style.Run.IsOn("u") == true,
        Capitals = style.Run.IsOn("caps") == true,
        Color = ColorOf(style.Run["color"]),
        Alignment = AlignmentOf(style.Paragraph) is not Alignment.None and var alignment ? alignment : null,
        BreakBefore = style.Paragraph.IsOn("pageBreakBefore"),
        Block = Block(style.Paragraph, style.Run),
    };

    private BlockFormat Block(Properties paragraph, Properties run)
    {
        var start = Word.Distance(paragraph["ind.start"]);
        var line = Word.Distance(paragraph["spacing.line"])?.Points ?? 12;
        var rule = paragraph["spacing.lineRule"];
        var single = _hasWordRules ? 1 : FontLine.HeightOf(_styles.FamilyOf(_styles.Normal.Run));
        var fixedLines = rule is "exact" or "atLeast" || line < 0
            ? new FixedLines(Length.FromPoints(Math.Abs(line)), IsExact: rule == "exact" || line < 0)
            : null;
        var height = fixedLines is null && line > 0 ? line / 12 * single : single;
        Length Space(string side) => paragraph.IsOn($"spacing.{side}Autospacing") == true ? _automaticSpace
            : Word.Number(paragraph[$"spacing.{side}Lines"]) is > 0 and var hundredths
                ? Length.FromPoints(hundredths * 0.12)
            : Word.Distance(paragraph[$"spacing.{side}"]) ?? Length.Zero;

        int? lines = paragraph.IsOn("widowControl") == false ? 1 : null;
        return new BlockFormat
        {
            SpaceBefore = Space("before"),
            SpaceAfter = Space("after"),
            StartIndent = start,
            EndIndent = Word.Distance(paragraph["ind.end"]),
            FirstLineIndent = Word.Distance(paragraph["ind.firstLine"]),
            LineHeight = Math.Clamp(Math.Round(height, _hasWordRules ? 4 : 2), 0.5, 10),
            FixedLines = fixedLines,
            ContextualSpacing = _hasWordRules && paragraph.IsOn("contextualSpacing") == true,
            SnapsToGrid = paragraph.IsOn("snapToGrid") != false,
            SkipsLineNumbers = paragraph.IsOn("suppressLineNumbers") == true,
            Borders = paragraph.Borders,
            Shading = paragraph.Shading ?? Color.Transparent,
            KeepWithNext = paragraph.IsOn("keepNext") == true,
            KeepTogether = paragraph.IsOn("keepLines") == true,
            TabStops = TabsOf(paragraph, (_hasWordRules ? null : start) ?? Length.Zero),
            Widows = lines,
            Orphans = lines,
            Language = run["lang.val"] is { Length: > 0 } language ? language : null,
            Hyphenate = paragraph.IsOn("suppressAutoHyphens") == true ? false : null,
        };
    }
}
