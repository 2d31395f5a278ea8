using System.Runtime.CompilerServices;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A document's paragraph styles and the built-in ones, with their inheritance worked out.</summary>
public sealed class StyleSheet
{
    // It ends a ring of styles that are based on each other, and is far beyond any real chain.
    private const int LongestChain = 32;

    private static readonly string[] Headings =
        ["Heading 1", "Heading 2", "Heading 3", "Heading 4", "Heading 5", "Heading 6"];

    private static readonly ConditionalWeakTable<NodeState, StyleSheet> Sheets = [];

    private readonly Dictionary<string, ParagraphStyle> _styles = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, CharacterStyle> _characterStyles = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, TableStyle> _tableStyles = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, NumberingScheme> _schemes = [];
    private readonly HashSet<string> _inRings = [];

    /// <summary>The built-in styles are in proportion to the body's text, so they follow a change in it.</summary>
    public StyleSheet(IEnumerable<ParagraphStyle> own, TextDefaults body)
    {
        var declared = BuiltIn(body).ToDictionary(style => style.Name, StringComparer.OrdinalIgnoreCase);
        var builtInNames = declared.Keys.ToHashSet(declared.Comparer);
        foreach (var style in own)
        {
            declared[style.Name] = declared.TryGetValue(style.Name, out var builtIn) ? style.Over(builtIn) : style;
            if (body.OfPlainParagraphs is { } plain && style.BasedOn is null or ParagraphStyle.Normal
                && !builtInNames.Contains(style.Name))
            {
                declared[style.Name] = style with { Block = style.Block.Over(plain) };
            }
        }

        foreach (var (name, style) in declared)
        {
            _styles[name] = Flattened(style, declared);
        }

        _inRings.UnionWith(Styles.Where(IsInRing).Select(style => style.Name));
    }

    /// <summary>With the numbering schemes and the character styles of the root that has a state.</summary>
    internal StyleSheet(NodeState root, TextDefaults body)
        : this(root.Get(ParagraphStyle.Key), body)
    {
        foreach (var scheme in root.Get(NumberingScheme.Key).Concat(NumberingScheme.BuiltIn))
        {
            _schemes.TryAdd(scheme.Id, scheme);
        }

        foreach (var style in root.Get(CharacterStyle.Key))
        {
            _characterStyles.TryAdd(style.Name, style);
        }

        foreach (var style in root.Get(TableStyle.Key).Concat(TableStyle.BuiltIn))
        {
            _tableStyles.TryAdd(style.Name, style);
        }
    }

    /// <summary>All of them, each with what it inherits filled in.</summary>
    public IEnumerable<ParagraphStyle> Styles => _styles.Values;

    /// <summary>The document's own table styles, and then the built-in ones.</summary>
    internal IEnumerable<TableStyle> TableStyles => _tableStyles.Values;

    /// <summary>The style with what it inherits filled in; null for a name that none has.</summary>
    public ParagraphStyle? Find(string? name) => name is null ? null : _styles.GetValueOrDefault(name);

    /// <summary>The style that a block names, or else that of its kind. A plain paragraph has none.</summary>
    public ParagraphStyle? Of(Node block) => Find(block.State.Get(ParagraphStyle.NameKey)) ?? Find(KindName(block));

    /// <summary>The name of the style that a block has by its kind.</summary>
    internal static string? KindName(Node block) => block switch
    {
        HeadingNode heading => Headings[heading.Level - 1],
        QuoteNode => "Quote",
        CodeNode => "Code",
        _ => null,
    };

    /// <summary>Whether a block can have a number. An item has its list's marker.</summary>
    internal static bool CanBeNumbered(Node block) => block is ElementNode { IsTextBlock: true } and not ListItemNode;

    /// <summary>The title of the contents is not counted with the other headings, unless it asks to be.</summary>
    internal static BlockNumber? OwnNumberOf(Node block) => block.State.Get(BlockNumber.Key)
        ?? (block is HeadingNode && block.State.Get(Contents.Key) is not null ? BlockNumber.None : null);

    internal static BlockNumber? Effective(BlockNumber? own, ParagraphStyle? style) =>
        (own ?? style?.Number) is { Scheme.Length: > 0 } number
            ? number.Level is >= 1 and <= NumberingScheme.MaxLevels ? number : number with { Level = 1 }
            : null;

    internal bool IsBasedOnItself(ParagraphStyle style) => _inRings.Contains(style.Name);

    internal CharacterStyle? CharacterStyleOf(Node text) =>
        _characterStyles.Count > 0 && text.State.Get(CharacterStyle.NameKey) is { } name
            ? _characterStyles.GetValueOrDefault(name)
            : null;

    /// <summary>A table style that the document lacks is a plain one.</summary>
    internal TableStyle? TableStyleNamed(string? name) =>
        name is null ? null : _tableStyles.GetValueOrDefault(name) ?? new(name, []);

    /// <summary>A scheme that the document lacks has no levels.</summary>
    internal NumberingScheme SchemeOf(BlockNumber number) =>
        _schemes.GetValueOrDefault(number.Scheme) ?? new(number.Scheme, []);

    /// <summary>The block's own number, or else its style's; null if it has none.</summary>
    internal BlockNumber? NumberOf(Node block) =>
        block is ParagraphNode { State.IsEmpty: true } || !CanBeNumbered(block)
            ? null
            : Effective(OwnNumberOf(block), Of(block));

    /// <summary>
    /// What a block's own format amends. As in Word, the indents of a level win over the style's if the block is
    /// numbered itself, and give way if its style is.
    /// </summary>
    internal BlockFormat? FormatUnder(Node block, ParagraphStyle? style)
    {
        if (NumberOf(block) is not { } number)
        {
            return style?.Block;
        }

        var level = SchemeOf(number)[number.Level];
        var indents = new BlockFormat { StartIndent = level.StartIndent, FirstLineIndent = level.FirstLineIndent };
        return style is null ? indents
            : block.State.Get(BlockNumber.Key) is null ? style.Block.Over(indents)
            : indents.Over(style.Block);
    }

    /// <summary>The styles of the document whose root has this state.</summary>
    internal static StyleSheet In(NodeState root) =>
        Sheets.GetValue(root, state => new StyleSheet(state, state.Get(TextDefaults.Key)));

    internal static bool IsBuiltIn(string? name) => In(NodeState.Empty).Find(name) is not null;

    /// <summary>An empty block in a style. One that is based on a heading's style is a heading.</summary>
    internal ElementNode BlockIn(string? name)
    {
        var style = Find(name);
        var kind = Lineage(style).Select(each => KindOf(each.Name)).FirstOrDefault(block => block is not null);
        var stored = style is null || KindOf(style.Name) is not null ? null : style.Name;
        return (kind ?? new ParagraphNode()) with { State = NodeState.Empty.With(ParagraphStyle.NameKey, stored) };
    }

    /// <summary>A style and those that it is based on, each once.</summary>
    internal IEnumerable<ParagraphStyle> Lineage(ParagraphStyle? style)
    {
        for (var seen = new HashSet<string>(); style is not null && seen.Add(style.Name); style = Find(style.BasedOn))
        {
            yield return style;
        }
    }

    private bool IsInRing(ParagraphStyle style) =>
        style.BasedOn is not null && Find(Lineage(style).Take(LongestChain).Last().BasedOn)?.Name == style.Name;

    private static ElementNode? KindOf(string name) =>
        Array.FindIndex(Headings, heading => ParagraphStyle.AreOneName(heading, name)) is >= 0 and var index
            ? new HeadingNode(index + 1)
            : ParagraphStyle.AreOneName(name, "Quote") ? new QuoteNode()
            : ParagraphStyle.AreOneName(name, "Code") ? new CodeNode()
            : null;

    private static ParagraphStyle Flattened(ParagraphStyle style, Dictionary<string, ParagraphStyle> declared)
    {
        var name = style.BasedOn;
        for (var step = 0; step < LongestChain && name is not null && declared.TryGetValue(name, out var under); step++)
        {
            (style, name) = (style.Over(under), under.BasedOn);
        }

        return style;
    }

    private static ParagraphStyle[] BuiltIn(TextDefaults body)
    {
        var size = body.FontSize ?? TextDefaults.StandardFontSize;
        var spacing = body.ParagraphSpacing ?? TextDefaults.StandardParagraphSpacing;
        var tight = Math.Min(body.LineHeight ?? TextDefaults.StandardLineHeight, 1.2);
        var grey = Color.FromRgb(0x454B54);
        var setOff = new BlockFormat { SpaceBefore = spacing * 1.25, SpaceAfter = spacing * 1.25 };
        var small = new BlockFormat { LineHeight = tight, SpaceAfter = spacing / 4 };
        var ragged = small with { Hyphenate = false };
        double[] scales = [2, 1.5, 1.25, 1.1, 1, 0.9];
        return
        [
            Display("Title", 2.6) with { Bold = true },
            Display("Subtitle", 1.35) with
            {
                Color = grey,
                Block = ragged with { SpaceAfter = spacing * 2, KeepTogether = true },
            },
            .. Headings.Select((name, index) => Display(name, scales[index]) with { Bold = true }),
            new("Quote") { Color = grey, Block = setOff },
            new("Code") { FontFamily = "monospace", FontSize = size * 0.9, Block = setOff with { Hyphenate = false } },
            Small("Caption", ragged with { SpaceAfter = spacing * 1.5 }) with { Italic = true, Color = grey },
            Small("Header", ragged) with { Color = grey },
            Small("Footer", ragged) with { Color = grey },
            Small("Footnote", small),
        ];

        ParagraphStyle Small(string name, BlockFormat block) => new(name) { FontSize = size * 0.85, Block = block };

        ParagraphStyle Display(string name, double scale) => new(name)
        {
            FontSize = size * scale,
            Block = ragged with
            {
                SpaceBefore = spacing * (1.5 * scale),
                SpaceAfter = spacing,
                KeepWithNext = true,
                KeepTogether = true,
            },
        };
    }
}
