using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>
/// Defines Word's numberings. A numbered list has its own, so that it counts alone; bullets share theirs. Schemes
/// that count together are instances of one definition, and so is each new start.
/// </summary>
internal sealed class NumberingWriter(Target target)
{
    private const int TwipsPerLevel = 440;
    private const int MarkerTwips = 360;

    private static readonly string[] Bullets = ["•", "◦", "▪"];

    private readonly List<XElement> _definitions = [];
    private readonly Dictionary<(string Box, Length Indent), int> _shared = [];
    private readonly List<XElement> _instances = [];
    private readonly Dictionary<string, (int Id, NumberingScheme Scheme)> _counts = [];
    private readonly Dictionary<string, int> _schemes = [];

    // For each scheme, the instance of its last new start, which serves until a higher level comes.
    private readonly Dictionary<string, (int Instance, int Level)> _restarts = [];

    /// <summary>Where the text of a list's items starts.</summary>
    public static Length IndentOf(ListNode list, int depth) => (list.State.Get(BlockFormat.Key).StartIndent ?? default)
        + new Length(TwipsPerLevel * (Math.Min(depth, Word.MaxListLevel) + 1) * Word.EmuPerTwip);

    /// <summary>Returns a function that gives the <c>numPr</c> of each of the list's items.</summary>
    public Func<Node, XElement> Add(ListNode list, int depth, NumberingScheme? scheme = null)
    {
        depth = Math.Min(depth, Word.MaxListLevel);
        if (scheme is not null && list.ListType != ListType.Check)
        {
            // Each numbered list counts by itself.
            var level = scheme[depth + 1].For(list, depth + 1);
            var isNumbered = list.ListType == ListType.Number;
            scheme = scheme.With(depth + 1, isNumbered ? level with { Start = Math.Max(0, list.Start) } : level);
            scheme = isNumbered || level != target.Styles.Sheet.SchemeOf(new(scheme))[depth + 1]
                ? scheme with { Id = $"{scheme.Id}.{Word.Text(_instances.Count)}", CountsWith = null }
                : target.Styles.Sheet.SchemeOf(new(scheme));
            var instance = InstanceOf(scheme);
            return _ => Reference(instance, new(scheme, depth + 1));
        }

        var start = list.State.Get(BlockFormat.Key).StartIndent ?? Length.Zero;
        int? own = list.ListType != ListType.Number ? null : Define(
            Word.NumberFormats[(int)list.Numbering],
            level => $"%{Word.Text(level + 1)}.",
            level => level == depth ? Math.Max(0, list.Start) : 1,
            start);
        string BoxOf(Node item) => list.ListType == ListType.Bullet ? ""
            : item is ListItemNode { IsChecked: true } ? Word.Checked
            : Word.Unchecked;
        return item => Element("numPr", Value("ilvl", depth), Value("numId", own ?? Shared(BoxOf(item), start)));
    }

    /// <summary>The <c>numPr</c> of a style.</summary>
    public XElement Of(BlockNumber number) =>
        Reference(number.Scheme.Length == 0 ? 0 : InstanceOf(target.Styles.Sheet.SchemeOf(number)), number);

    /// <summary>That of a block; null if its style says all. Ask once for each block, in order.</summary>
    public XElement? Of(ElementNode block)
    {
        var (own, value) = (block.State.Get(BlockNumber.Key), block.State.Get(BlockNumber.ValueKey));
        if (target.Styles.Sheet.NumberOf(block) is not { } number)
        {
            return own is null && target.Styles.Sheet.Of(block)?.Number is null ? null : Of(BlockNumber.None);
        }

        var scheme = target.Styles.Sheet.SchemeOf(number);
        if (value is not null)
        {
            _restarts[scheme.Id] = (AddInstance(scheme, number.Level, value), number.Level);
        }
        else if (_restarts.TryGetValue(scheme.Id, out var last) && number.Level < last.Level)
        {
            _restarts.Remove(scheme.Id);
        }

        return _restarts.TryGetValue(scheme.Id, out var restart) ? Reference(restart.Instance, number)
            : own is null ? null
            : Of(number);
    }

    public XElement ToXml() => Element("numbering", _definitions, _instances);

    private static XElement Reference(int instance, BlockNumber number) =>
        Element("numPr", Value("ilvl", number.Level - 1), Value("numId", instance));

    private int InstanceOf(NumberingScheme scheme) => _schemes.TryGetValue(scheme.Id, out var id)
        ? id
        : _schemes[scheme.Id] = AddInstance(scheme, restartLevel: 0, start: null);

    private int AddInstance(NumberingScheme scheme, int restartLevel, int? start)
    {
        var depth = Math.Clamp(Math.Max(scheme.Levels.Count, restartLevel), 1, NumberingScheme.MaxLevels);
        var levels = Enumerable.Range(1, depth);
        if (!_counts.TryGetValue(scheme.Count, out var basis))
        {
            _definitions.Add(Element(
                "abstractNum",
                Attribute("abstractNumId", _definitions.Count + 1),
                Value("multiLevelType", "multilevel"),
                Value("name", (Word.SchemePrefix + scheme.Id) is { Length: <= 253 } name ? name : null),
                levels.Select(level => Level(scheme, level))));
            _counts[scheme.Count] = basis = (_definitions.Count, scheme);
        }

        var overrides = levels.Where(level => level == restartLevel || scheme[level] != basis.Scheme[level])
            .Select(level => Element(
                "lvlOverride",
                Attribute("ilvl", level - 1),
                Value("startOverride", level == restartLevel ? start : null),
                scheme[level] == basis.Scheme[level] ? null : Level(scheme, level)));
        return AddInstance(basis.Id, overrides);
    }

    private int AddInstance(int definition, IEnumerable<XElement> overrides)
    {
        var id = _instances.Count + 1;
        _instances.Add(Element("num", Attribute("numId", id), Value("abstractNumId", definition), overrides));
        return id;
    }

    private XElement Level(NumberingScheme scheme, int number)
    {
        var level = scheme[number];
        var style = target.Styles.Sheet.Styles
            .FirstOrDefault(each => (each.Number?.Scheme, each.Number?.Level) == (scheme.Id, number));
        var family = InlineStyle.Get(level.Style, "font-family");
        var code = SymbolFonts.IsOne(family) ? SymbolFonts.CodeOf(level.Pattern, family!) : null;
        var css = SymbolFonts.IsOne(family) && code is null
            ? InlineStyle.Set(level.Style, "font-family", null)
            : level.Style;
        return Element(
            "lvl",
            Attribute("ilvl", number - 1),
            Value("start", level.Start),
            Value("numFmt", Word.NameOf(level.Format)),
            Value("lvlRestart", level.RestartAfter),
            Value("pStyle", style is null ? null : target.Styles.IdOf(style)),
            Flag("isLgl", level.IsLegal),
            Value("suff", level.Suffix == MarkerSuffix.Tab ? null : Word.MarkerSuffixes[(int)level.Suffix]),
            Value("lvlText", code ?? level.Pattern),
            Value("lvlJc", level.Alignment switch
            {
                Alignment.Right or Alignment.End => "right",
                Alignment.Center => "center",
                _ => "left",
            }),
            Group(
                "pPr",
                level.TabPosition is null
                    ? null
                    : Element("tabs", Element("tab", Attribute("val", "num"), Twips("pos", level.TabPosition))),
                target.Styles.Paragraph(
                    new() { StartIndent = level.StartIndent, FirstLineIndent = level.FirstLineIndent }, null, default)),
            target.LookOf(css));
    }

    private int Shared(string box, Length indent) => _shared.TryGetValue((box, indent), out var id)
        ? id
        : _shared[(box, indent)] =
            Define("bullet", level => box.Length > 0 ? box : Bullets[level % Bullets.Length], _ => 1, indent);

    private int Define(string format, Func<int, string> text, Func<int, int> start, Length indent)
    {
        XElement Level(int level) => Element(
            "lvl",
            Attribute("ilvl", level),
            Value("start", start(level)),
            Value("numFmt", format),
            Value("lvlText", text(level)),
            Value("lvlJc", "left"),
            Element("pPr", Element(
                "ind",
                Attribute("left", Word.Twips(indent) + (TwipsPerLevel * (level + 1))),
                Attribute("hanging", MarkerTwips))));
        _definitions.Add(Element(
            "abstractNum",
            Attribute("abstractNumId", _definitions.Count + 1),
            Value("multiLevelType", "hybridMultilevel"),
            Enumerable.Range(0, Word.MaxListLevel + 1).Select(Level)));
        return AddInstance(_definitions.Count, []);
    }
}
