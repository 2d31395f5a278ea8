using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Html.Paging;

/// <summary>Turns what lies on each page of a document back into nodes. The pages must come in order.</summary>
internal sealed class PageSlicer
{
    private readonly HashSet<Node> _continued = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<ListNode, int> _nextNumbers = new(ReferenceEqualityComparer.Instance);
    private readonly ConditionalWeakTable<ParagraphText, TextSlicer> _texts = [];
    private readonly ConditionalWeakTable<TableNode, TableNode> _tables = [];
    private ILookup<PlacedBlock?, PlacedBlock> _blocks = null!;
    private ILookup<PlacedBlock?, PlacedLine> _lines = null!;

    /// <summary>Whether a node of the last page is the rest of a block that began earlier.</summary>
    public bool IsContinued(Node node) => _continued.Contains(node);

    /// <summary>The table that some rows of the last page are from.</summary>
    public TableNode WholeOf(TableNode part) => _tables.TryGetValue(part, out var whole) ? whole : part;

    /// <summary>The blocks of the body, whose story is null, and of each header, footer and note.</summary>
    public ILookup<Story?, Node> Slice(Page page)
    {
        _continued.Clear();
        _blocks = page.Blocks.Where(block => block.Node is not PageBreakNode).ToLookup(block => block.Parent);
        _lines = page.Lines.ToLookup(line => line.Block);
        return _blocks[null].ToLookup(block => block.Story, NodeOf);
    }

    private static IEnumerable<Node> Inlines(Node node) => node is ElementNode { IsInline: false } block
        ? block.Children
        : [node];

    private static bool IsNumbered(Node item) => item is not ListItemNode { NestedList: not null };

    private Node NodeOf(PlacedBlock block)
    {
        if (block.Node is not ElementNode element)
        {
            return block.Node;
        }

        var part = element switch
        {
            ListNode list => list with { Start = StartOf(list, block) },
            TableCellNode { RowSpan: > 1 } cell => cell with { RowSpan = RowsCovered(block) },
            _ => element,
        };
        part = part with { Children = [.. ContentOf(block)] };
        if (element is TableNode whole)
        {
            _tables.Add((TableNode)part, whole);
        }

        if (block.IsContinued)
        {
            _continued.Add(part);
        }

        return part;
    }

    private IEnumerable<Node> ContentOf(PlacedBlock block)
    {
        var texts = _lines[block].GroupBy(line => line.Source.Paragraph).Select(lines => (
            lines.First().Top,
            Nodes: _texts.GetValue((ParagraphText)lines.Key!, text => new(text))
                .Slice(lines.First().Source.Start, lines.Last().Source.End)
                .SelectMany(Inlines)));
        if (!_blocks.Contains(block))
        {
            // An entry of the contents links to a node, which means nothing outside layout.
            var nodes = texts.SelectMany(text => text.Nodes);
            return block.IsGenerated ? nodes.SelectMany(link => (link as LinkNode)?.Children ?? [link]) : nodes;
        }

        // Text that stands between blocks gets a paragraph.
        return _blocks[block]
            .Select(child => (Top: block.Node is TableRowNode ? Length.Zero : child.Y, Node: NodeOf(child)))
            .Concat(texts.Select(text => (text.Top, Node: (Node)new ParagraphNode([.. text.Nodes]))))
            .OrderBy(each => each.Top)
            .Select(each => each.Node);
    }

    private int StartOf(ListNode list, PlacedBlock block)
    {
        var items = _blocks[block].Where(item => IsNumbered(item.Node)).ToList();
        var resumes = items is [{ IsContinued: true }, ..];
        var start = block.IsContinued
            ? _nextNumbers.GetValueOrDefault(list, list.Start) - (resumes ? 1 : 0)
            : list.Start;
        _nextNumbers[list] = start + items.Count;
        return start;
    }

    private int RowsCovered(PlacedBlock cell) =>
        Math.Max(1, _blocks[cell.Parent!.Parent].Count(row => row.Y >= cell.Y && row.Y < cell.Y + cell.Height));
}
