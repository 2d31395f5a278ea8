using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>Any kind of selection as two ends, of which one moves.</summary>
internal sealed class SelectionEnds(Editor editor)
{
    // A selection forgets which side of a wrap its caret is on, and where in their cells its ends are.
    private (Selection? Selection, Document In, Point Anchor, Caret Focus)? _placed;

    public (Point Anchor, Point Focus) Ends => editor.Selection switch
    {
        RangeSelection range => (range.Anchor, range.Focus),
        TableSelection when Placed is var (anchor, focus) => (anchor, focus.Point),
        TableSelection cells => (Find(cells.AnchorCell).Start, Find(cells.FocusCell).End),
        NodeSelection { Keys.Count: > 0 } nodes => (Find(nodes.Keys[0]).Before, Find(nodes.Keys[^1]).After),
        _ => (editor.Document.RootRef.Start, editor.Document.RootRef.Start),
    };

    /// <summary>The end that moves.</summary>
    public Caret Caret => Ends.Focus is var focus && focus == _placed?.Focus.Point ? _placed.Value.Focus : new(focus);

    public bool IsCaret => editor.Selection is RangeSelection { IsCollapsed: true };

    /// <summary>The node, if exactly one is selected as a whole.</summary>
    public NodeRef? Node => editor.Selection is NodeSelection { Keys: [var key] } ? Find(key) : null;

    private (Point Anchor, Caret Focus)? Placed =>
        _placed is { } placed && placed.Selection == editor.Selection && ReferenceEquals(placed.In, editor.Document)
            ? (placed.Anchor, placed.Focus)
            : null;

    /// <summary>Selects text, or cells when the ends are in two cells of one table.</summary>
    public void Select(Point anchor, Caret focus)
    {
        (anchor, focus) = AroundTokens(anchor, focus);
        (anchor, focus) = anchor == focus.Point ? (anchor, focus) : WithoutAnchors(anchor, focus);
        if (CellsBetween(anchor, focus.Point) is { } cells)
        {
            editor.Update(tx => tx.Selection = cells);
        }
        else if (editor.Selection is not RangeSelection range || (range.Anchor, range.Focus) != (anchor, focus.Point))
        {
            editor.Update(tx => tx.Select(anchor, focus.Point));
        }

        _placed = (editor.Selection, editor.Document, anchor, focus);
    }

    public void Select(Caret caret) => Select(caret.Point, caret);

    public void Select(NodeRef node) => editor.Update(tx => tx.Selection = new NodeSelection([node.Key]));

    public NodeRef Find(NodeKey key) => editor.Document.Find(key)!;

    public bool IsBefore(Point first, Point second) =>
        SelectionRules.Compare(editor.Document.RootRef, first, second) < 0;

    /// <summary>Whether a point is between the letters of a token, where no caret stops.</summary>
    public bool IsInToken(Point point) =>
        Find(point.Key).Node is TextNode { Mode: TextMode.Token } token
        && point.Offset > 0 && point.Offset < token.Text.Length;

    /// <summary>A caret goes to the nearer end of a token, and a range takes the whole of it.</summary>
    public (Point Anchor, Caret Focus) AroundTokens(Point anchor, Caret focus)
    {
        if (!IsInToken(anchor) && !IsInToken(focus.Point))
        {
            return (anchor, focus);
        }

        Point Edge(Point point, bool toEnd) => !IsInToken(point) ? point : point with
        {
            Offset = toEnd ? Find(point.Key).Length : 0,
        };

        var isCaret = anchor == focus.Point;
        var isForward = isCaret ? anchor.Offset * 2 > Find(anchor.Key).Length : IsBefore(anchor, focus.Point);
        return (
            Edge(anchor, toEnd: isCaret == isForward),
            IsInToken(focus.Point) ? new Caret(Edge(focus.Point, isForward)) : focus);
    }

    private (Point Anchor, Caret Focus) WithoutAnchors(Point anchor, Caret focus)
    {
        var isForward = IsBefore(anchor, focus.Point);
        var (start, end) = isForward ? (anchor, focus.Point) : (focus.Point, anchor);
        var (from, to) = FloatAnchors.Trimmed(editor.Document.RootRef, start, end);
        return (from, to) == (start, end) ? (anchor, focus) : isForward ? (from, new(to)) : (to, new(from));
    }

    private TableSelection? CellsBetween(Point anchor, Point focus)
    {
        var (first, last) = (Find(anchor.Key), Find(focus.Key));
        if (first.CommonAncestor(last) is not { Node: TableNode or TableRowNode } common)
        {
            return null;
        }

        var table = common.Closest<TableNode>();
        NodeRef? CellOf(NodeRef node) => node.Closest(each => each.Parent?.Parent == table);
        return (CellOf(first), CellOf(last)) is ({ } from, { } to) ? new TableSelection(from.Key, to.Key) : null;
    }
}
