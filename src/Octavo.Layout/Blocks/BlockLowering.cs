using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// Lowers nodes to boxes as flow reaches them. A paragraph's box, and so its lines, are kept for as long as its
/// nodes are the same objects.
/// </summary>
internal sealed class BlockLowering
{
    private static readonly Length RuleThickness = Length.FromPoints(0.75);

    private static readonly LayoutWarning PlainTable = new(
        LayoutWarningKind.NotDrawn, "A table is set as the content of its cells, one below another.");

    private readonly ParagraphLowering _lowering;
    private readonly ListCounter _lists = new();
    private readonly Dictionary<int, CachedParagraph> _paragraphs = [];
    private readonly HashSet<int> _visited = [];

    public BlockLowering(FontLibrary fonts, TextShaper shaper)
    {
        Shaper = shaper;
        _lowering = new ParagraphLowering(fonts, shaper);
    }

    public TextShaper Shaper { get; }

    public int ParagraphsLowered { get; private set; }

    /// <summary>The last node, in document order, that flow has looked at since <see cref="Begin"/>.</summary>
    public NodeKey Reach { get; private set; }

    /// <summary>The document's box, for the making of one page.</summary>
    public Box Begin(RootNode root, Inherited defaults)
    {
        _visited.Clear();
        Reach = root.Key;
        return Container(root, defaults);
    }

    public void Forget(NodeKey key) => _paragraphs.Remove(key.Value);

    /// <summary>Drops the paragraphs that the last page did not look at.</summary>
    public void ForgetUnvisited()
    {
        foreach (var key in _paragraphs.Keys)
        {
            if (!_visited.Contains(key))
            {
                _paragraphs.Remove(key);
            }
        }
    }

    private static Box Framed(Box box, BlockStyle style, bool rightToLeft) =>
        ReferenceEquals(style.Frame, Frame.None) ? box : new FramedBox(box, style.Frame, rightToLeft);

    private Box Container(ElementNode element, Inherited parent)
    {
        var style = BlockStyle.Of(element, parent);
        var children = element.Children;
        var stack = new StackBox(
            style.Rules,
            children.Count,
            index => Child(children, index, _lists.ForChild(element, index, style.Inherited)))
        {
            Warning = element is TableNode ? PlainTable : null,
        };
        return Framed(stack, style, style.Inherited.Direction == Direction.RightToLeft);
    }

    private Box? Child(NodeList children, int index, Inherited parent)
    {
        var node = children[index];
        if (node.IsInline && index > 0 && children[index - 1].IsInline)
        {
            return null;
        }

        // Flow goes back only over what it has seen, so first visits come in document order.
        if (_visited.Add(node.Key.Value))
        {
            Reach = node.Key;
        }

        if (_paragraphs.TryGetValue(node.Key.Value, out var cached) && cached.IsFor(children, index, parent))
        {
            return cached.Box;
        }

        return node switch
        {
            ElementNode element when BlockTree.IsContainer(element) => Container(element, parent),
            PageBreakNode => new MarkerBox(endsPage: true),
            HorizontalRuleNode => new RuleBox(BlockStyle.Of(node, parent).Rules, RuleThickness, Theme.Rule),
            DecoratorNode { IsInline: false, TextContent: "" } => new MarkerBox(false, ParagraphPiece.NotDrawn(node)),
            _ => Paragraph(BlockTree.LeafAt(children, index), parent, cached?.Paragraph),
        };
    }

    private Box Paragraph(Node[] leaf, Inherited parent, ParagraphBox? earlier)
    {
        ParagraphsLowered++;
        var (paragraph, box) = _lowering.Lower(leaf, parent, earlier);
        _paragraphs[leaf[0].Key.Value] = new CachedParagraph(leaf, parent, paragraph, box);
        return box;
    }

    private sealed record CachedParagraph(Node[] Leaf, Inherited Parent, ParagraphBox Paragraph, Box Box)
    {
        public bool IsFor(NodeList children, int index, Inherited parent) =>
            Leaf.AsSpan().SequenceEqual(BlockTree.LeafAt(children, index), ReferenceEqualityComparer.Instance)
            && Parent == parent;
    }
}
