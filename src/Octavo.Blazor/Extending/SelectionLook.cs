using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>How the selection looks, as a toolbar shows it. Where it is mixed, a value is null.</summary>
public sealed class SelectionLook
{
    // Only so many runs are compared, so that a selected book costs no more than a selected page.
    private const int SampledRuns = 200;

    private static readonly ParagraphStyle Standard = new(ParagraphStyle.Normal)
    {
        FontFamily = "Arial",
        FontSize = TextDefaults.StandardFontSize,
        Alignment = Alignment.Start,
        Block = new()
        {
            LineHeight = TextDefaults.StandardLineHeight,
            SpaceAfter = TextDefaults.StandardParagraphSpacing,
            Widows = 2,
            Orphans = 2,
            Language = "en-US",
        },
    };

    private readonly NodeState _settings;
    private readonly string? _storyStyle;
    private readonly TextFormat _ownFormat;
    private readonly List<(string Style, Node? Block)> _runs;

    /// <param name="editor">That of the body, or the view of a story.</param>
    /// <param name="storyStyle">The style of the story's plain paragraphs, such as Header.</param>
    internal SelectionLook(Editor editor, string? storyStyle = null)
    {
        (Document, Selection, _settings) = (editor.Document, editor.Selection, editor.Whole.Document.Root.State);
        _storyStyle = storyStyle;
        var root = Document.RootRef;
        Node = Selection switch
        {
            RangeSelection range => root.Find(SelectionRules.InOrder(root, range.Anchor, range.Focus).Start.Key),
            NodeSelection { Keys: [var first, ..] } => root.Find(first),
            TableSelection cells => root.Find(cells.AnchorCell)?.FirstLeaf,
            _ => null,
        } ?? root;
        Block = Node.TextBlock;
        List<NodeRef> texts =
            Selection is RangeSelection { IsCollapsed: true } ? [] : [.. SelectedText(root).Take(SampledRuns)];
        FirstText = texts.Count == 0 ? Node.Node : texts[0].Node;
        _ownFormat = Selection is RangeSelection typed ? typed.Format
            : texts.Count == 0 ? TextFormat.None
            : texts.Aggregate(~TextFormat.None, (shared, text) => shared & text.As<TextNode>().Format);
        _runs = texts.Count == 0
            ? [((Selection as RangeSelection)?.Style ?? "", Block?.Node)]
            : [.. texts.Select(text => (text.As<TextNode>().Style, text.TextBlock?.Node))];

        // A story's own document does not know what the story is in.
        TextFormat Shown(TextNode text, NodeRef place) =>
            ShownLook.FormatOf(text, ShownLook.GivenTo(editor.Whole.Document.Find(place.Key) ?? place));
        Format = texts.Count == 0
            ? Shown(new TextNode("", _ownFormat) { Style = _runs[0].Style }, Node)
            : _ownFormat | texts.Aggregate(~TextFormat.None, (all, text) => all & Shown(text.As<TextNode>(), text));
    }

    /// <summary>The node in which the selection starts, or the selected one.</summary>
    public NodeRef Node { get; }

    /// <summary>The block of text around <see cref="Node"/>.</summary>
    public NodeRef? Block { get; }

    /// <summary>The formats that all of the selection has, of its own or from its style.</summary>
    public TextFormat Format { get; }

    internal StyleSheet Styles => StyleSheet.In(_settings);

    /// <summary>The block's named style. Body text has none.</summary>
    public ParagraphStyle? Style => StyleOf(Block?.Node);

    /// <summary>The family that all of the selection has, of its own or from its style.</summary>
    public string? FontFamily => Shared(run =>
        (InlineStyle.Get(run.Style, "font-family") ?? StyleOf(run.Block)?.FontFamily ?? Body.FontFamily)
        ?.Split(',')[0].Trim(' ', '"', '\'') ?? "Arial");

    /// <summary>The size that all of the selection has, of its own or from its style.</summary>
    public Length? FontSize => Shared<Length?>(run =>
        InlineStyle.Get(run.Style, "font-size") is not { } css
            ? StyleOf(run.Block)?.FontSize ?? Body.FontSize ?? Length.FromPoints(11)
            : Length.TryParse(css, out var size) ? size : null);

    /// <summary>That of <see cref="Block"/>, as a multiple of the font size.</summary>
    public double LineHeight =>
        Block?.Node.State.Get(BlockFormat.Key).LineHeight ?? Style?.Block.LineHeight ?? Body.LineHeight ?? 1.4;

    /// <summary>The block's alignment, or else its style's.</summary>
    public Alignment Alignment => (Block?.Node as ElementNode)?.Alignment is { } own and not Alignment.None
        ? own
        : Style?.Alignment ?? (Body.Justify == true ? Alignment.Justify : Alignment.Start);

    internal Document Document { get; }

    internal Selection? Selection { get; }

    internal NodeState Settings => _settings;

    /// <summary>The first selected text, or else the node that the caret is in.</summary>
    internal Node FirstText { get; }

    /// <summary>The CSS of the first selected text, or of what would be typed.</summary>
    internal string FirstStyle => _runs[0].Style;

    internal TextDefaults Body => _settings.Get(TextDefaults.Key);

    /// <summary>The style that the block has itself, and not by being in a header or a note.</summary>
    internal ParagraphStyle? OwnStyle => Block is null ? null : Styles.Of(Block.Node);

    /// <summary>What all blocks have from body text, with all that has a default filled in.</summary>
    internal ParagraphStyle BodyStyle => DirectFormatting
        .AsStyle(Body with { SpaceBefore = null, StartIndent = null, EndIndent = null, FirstLineIndent = null })
        .Over(Standard);

    /// <summary>What the block and the first selected text have of their own.</summary>
    internal ParagraphStyle DirectLook => DirectFormatting.Of(
        Block?.Node as ElementNode ?? new ParagraphNode(), new TextNode("", _ownFormat) { Style = _runs[0].Style });

    internal ParagraphStyle TextLook => DirectLook.Over(StyleOrPlain);

    /// <summary>The block's format over its style's. Levels of indent add to a style's indent.</summary>
    internal ParagraphStyle BlockLook => Block?.Node is ElementNode block
        ? TextLook with { Block = FormatOf(block) }
        : TextLook;

    /// <summary>The number that the block has, of its own or by its style.</summary>
    internal BlockNumber? Number => Block is null ? null : Styles.NumberOf(Block.Node);

    private ParagraphStyle StyleOrPlain =>
        Style ?? new("") { Block = (Block?.Node is ParagraphNode ? Body.OfPlainParagraphs : null) ?? new() };

    /// <summary>A CSS property that the text has of its own, such as <c>color</c>.</summary>
    public string? GetStyle(string property) => Shared(run => InlineStyle.Get(run.Style, property));

    private BlockFormat FormatOf(ElementNode block)
    {
        var under = Styles.FormatUnder(block, StyleOrPlain)!;
        var format = DirectLook.Block.Over(under);
        return block.State.Get(BlockFormat.Key).StartIndent is null
            ? format with { StartIndent = (under.StartIndent ?? Length.Zero) + DirectFormatting.LevelsOf(block) }
            : format;
    }

    private ParagraphStyle? StyleOf(Node? block) =>
        block is null ? null : Styles.Of(block) ?? Styles.Find(_storyStyle);

    private IEnumerable<NodeRef> SelectedText(NodeRef root)
    {
        if (Selection is not RangeSelection range)
        {
            return Selection?.GetNodes(root).Where(node => node.Node is TextNode) ?? [];
        }

        var (start, end) = SelectionRules.InOrder(root, range.Anchor, range.Focus);
        return SelectionRules.TextBetween(root, start, end).Select(slice => slice.Node);
    }

    private T? Shared<T>(Func<(string Style, Node? Block), T> valueOf)
    {
        var first = valueOf(_runs[0]);
        return _runs.Count == 1 || _runs.TrueForAll(run => Equals(valueOf(run), first)) ? first : default;
    }
}
