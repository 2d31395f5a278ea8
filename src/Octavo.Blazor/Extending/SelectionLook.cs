using System.Runtime.CompilerServices;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>How the selection looks, as a toolbar shows it. Where it is mixed, a value is null.</summary>
public sealed class SelectionLook
{
    // Only so many runs are compared, so that a selected book costs no more than a selected page.
    private const int SampledRuns = 200;

    private static readonly ConditionalWeakTable<NodeState, StyleSheet> Sheets = [];

    private readonly NodeState _settings;
    private readonly List<(string Style, Node? Block)> _runs;

    internal SelectionLook(Editor editor)
    {
        (Document, Selection, _settings) = (editor.Document, editor.Selection, editor.Document.Root.State);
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
        Format = Selection is RangeSelection typed ? typed.Format
            : texts.Count == 0 ? TextFormat.None
            : texts.Aggregate(~TextFormat.None, (shared, text) => shared & text.As<TextNode>().Format);
        _runs = texts.Count == 0
            ? [((Selection as RangeSelection)?.Style ?? "", Block?.Node)]
            : [.. texts.Select(text => (text.As<TextNode>().Style, text.TextBlock?.Node))];
    }

    /// <summary>The node in which the selection starts, or the selected one.</summary>
    public NodeRef Node { get; }

    /// <summary>The block of text around <see cref="Node"/>.</summary>
    public NodeRef? Block { get; }

    /// <summary>The formats that all of the selection has.</summary>
    public TextFormat Format { get; }

    internal StyleSheet Styles => Sheets.GetValue(
        _settings, state => new StyleSheet(state.Get(ParagraphStyle.Key), state.Get(TextDefaults.Key)));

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

    private TextDefaults Body => _settings.Get(TextDefaults.Key);

    /// <summary>A CSS property that the text has of its own, such as <c>color</c>.</summary>
    public string? GetStyle(string property) => Shared(run => InlineStyle.Get(run.Style, property));

    private ParagraphStyle? StyleOf(Node? block) => block is null ? null : Styles.Of(block);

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
