using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>
/// The text of one block as a single string, across its runs and links, with the way between offsets and points. A
/// decorator counts as one character.
/// </summary>
internal sealed class BlockText
{
    public const char Placeholder = '\uFFFC';

    private readonly List<(NodeRef Node, int Start)> _leaves = [];
    private readonly Dictionary<NodeKey, (int Start, int End)> _extents = [];

    public BlockText(NodeRef block)
    {
        (Block, Text) = (block, Of(block.Node));
        Measure(block, 0);
    }

    public NodeRef Block { get; }

    public string Text { get; }

    /// <summary>The same text, of a node that need not be in a document.</summary>
    public static string Of(Node node) => node switch
    {
        ElementNode { Children: [var only] } => Of(only),
        ElementNode element => string.Concat(element.Children.Select(Of)),
        DecoratorNode => $"{Placeholder}",
        _ => node.TextContent,
    };

    public (int Start, int End) ExtentOf(NodeRef node) => _extents[node.Key];

    /// <summary>
    /// The text with placeholders for the nodes that <paramref name="keeps"/> refuses. White space stays.
    /// </summary>
    public string Masked(Func<NodeRef, bool> keeps)
    {
        char[]? masked = null;
        foreach (var (leaf, start) in _leaves)
        {
            if (leaf.Node is not (LineBreakNode or TabNode) && !keeps(leaf))
            {
                (masked ??= Text.ToCharArray()).AsSpan(start..ExtentOf(leaf).End).Fill(Placeholder);
            }
        }

        return masked is null ? Text : new string(masked);
    }

    public int OffsetOf(Point point)
    {
        var node = Block.Find(point.Key)!;
        return node.Node is TextNode ? _extents[point.Key].Start + point.Offset
            : node.Child(point.Offset) is { } next ? _extents[next.Key].Start
            : _extents[point.Key].End;
    }

    /// <summary>
    /// Where two nodes meet, the point is in the first if <paramref name="leansBack"/>, else in the second.
    /// </summary>
    public Point PointAt(int offset, bool leansBack)
    {
        var before = LeafAt(offset - 1);
        var after = offset < Text.Length ? LeafAt(offset) : null;
        var (preferred, other) = leansBack ? (before, after) : (after, before);
        return (preferred?.Node is TextNode ? preferred : other?.Node is TextNode ? other : null) is { } text
            ? new Point(text.Key, offset - _extents[text.Key].Start)
            : after?.Before ?? before?.After ?? new Point(Block.Key, 0);
    }

    /// <summary>The node that holds the character at an index.</summary>
    public NodeRef? LeafAt(int index) =>
        SortedSearch.CountWhile(_leaves.Count, leaf => _leaves[leaf].Start <= index) is > 0 and var count
            ? _leaves[count - 1].Node
            : null;

    /// <summary>Notes where a node and all in it lie, and returns its end.</summary>
    private int Measure(NodeRef node, int start)
    {
        var end = start;
        if (node.Node is ElementNode)
        {
            foreach (var child in node.Children)
            {
                end = Measure(child, end);
            }
        }
        else
        {
            _leaves.Add((node, start));
            end += Of(node.Node).Length;
        }

        _extents[node.Key] = (start, end);
        return end;
    }
}
