using Octavo.Behaviors;
using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>
/// Brings a floating picture to a spot, as one step of the history. Its place moves text, which may move its anchor, so
/// the offsets are found by laying it out and looking.
/// </summary>
/// <param name="surface">The view.</param>
/// <param name="picture">What is moved.</param>
/// <param name="name">That of the step.</param>
internal sealed class ObjectPlacing(EditingSurface surface, NodeKey picture, string name)
{
    private const int MostCorrections = 2;

    private static readonly Length Tolerance = Length.FromPixels(0.25);

    private bool _hasBegun;

    public void Change(Action<NodeRef> change)
    {
        var before = surface.Editor.Document;
        surface.Editor.Update(
            tx =>
            {
                if (tx.Editor.IsEditable && tx.Find(picture) is { } node)
                {
                    tx.Name = name;
                    change(node);
                }
            },
            _hasBegun ? [UpdateTags.HistoryMerge] : []);
        _hasBegun |= !ReferenceEquals(before, surface.Editor.Document);
    }

    public void TakeBack()
    {
        if (_hasBegun)
        {
            surface.Editor.Dispatch(History.Undo);
        }
    }

    /// <summary>Holds it at a spot of the page, where no text moves it, and anchors it in the text there.</summary>
    public void Pin(int pageIndex, Length x, Length y)
    {
        var (across, down) = (new FloatPosition(FloatBase.Page, x), new FloatPosition(FloatBase.Page, y));
        var anchor = AnchorAt(pageIndex, x, y);
        Change(node =>
        {
            Place(node, old => old with { Across = across, Down = down, AvoidsOthers = false });
            if (anchor is { } point)
            {
                var whole = node.Parent is { Node: LinkNode, Length: 1 } link ? link : node;
                whole.MoveTo(node.Transaction.CutInlines(point));
                node.Transaction.Selection = new NodeSelection([picture]);
            }
        });
        Correct(pageIndex, x, y);
    }

    /// <summary>Leaves it where it is, but placed against other things, if it can stay there so.</summary>
    public void Rebase(FloatBase across, FloatBase down)
    {
        if (surface.PlaceOf(picture) is not var (pageIndex, rect) || Current is not { } pinned)
        {
            return;
        }

        Set(old => old with { Across = new(across), Down = new(down) });
        if (surface.PlaceOf(picture) is { Origin: var (left, top) })
        {
            Set(old => old with { Across = new(across, rect.X - left), Down = new(down, rect.Y - top) });
        }

        if (!Correct(pageIndex, rect.X, rect.Y))
        {
            Set(_ => pinned);
        }
    }

    /// <summary>Moves it within what it is placed against. A direction in which it stays keeps its alignment.</summary>
    public void Shift(Length right, Length down)
    {
        if (surface.PlaceOf(picture) is not { Rect: var rect, Origin: var (left, top) })
        {
            return;
        }

        static FloatPosition Moved(FloatPosition old, Length now, Length gain) =>
            gain == Length.Zero ? old : new(old.From, (old.Alignment == FloatAlignment.None ? old.Offset : now) + gain);

        Set(old => old with
        {
            Across = Moved(old.Across, rect.X - left, right),
            Down = Moved(old.Down, rect.Y - top, down),
        });
    }

    private Placement? Current => surface.Editor.Document.Find(picture)?.Node.State.Get(Placement.Key);

    private static void Place(NodeRef node, Func<Placement, Placement> change) =>
        node.SetState(Placement.Key, node.Node.State.Get(Placement.Key) is { } old ? change(old) : null);

    private void Set(Func<Placement, Placement> change) => Change(node => Place(node, change));

    /// <summary>Tells whether it has come to the spot.</summary>
    private bool Correct(int pageIndex, Length x, Length y)
    {
        for (var tries = 0; surface.PlaceOf(picture) is var (page, rect) && page == pageIndex; tries++)
        {
            var (right, down) = (x - rect.X, y - rect.Y);
            var isThere = Math.Max(Math.Abs(right.Emu), Math.Abs(down.Emu)) <= Tolerance.Emu;
            if (isThere || tries == MostCorrections)
            {
                return isThere;
            }

            Shift(right, down);
        }

        return false;
    }

    /// <summary>
    /// The start of the body's last paragraph that begins above a spot, or else of the page's first line. Null if the
    /// anchor had better stay: it is there already, in another story, or in a cell that the spot is in.
    /// </summary>
    private Point? AnchorAt(int pageIndex, Length x, Length y)
    {
        var (layout, node) = (surface.Layout, surface.Editor.Document.Find(picture));
        if (node is not { Root.Owner: null } || layout.DrawingOf(pageIndex) is not { } page
            || (node.Closest<TableCellNode>() is { } cell
                && layout.GetBlockRects(pageIndex, cell.Key).Any(rect => rect.Contains(x, y))))
        {
            return null;
        }

        var blocks = page.Lines.Select(line => line.Block!).Distinct()
            .Where(block => block is { Story: null, IsGenerated: false, Node: ElementNode { IsTextBlock: true } }
                && !block.Chain.Any(each =>
                    each.Node is TableNode or CodeNode || each.Node.State.Get(Placement.Key) is not null))
            .ToList();
        var inColumn = blocks.FindAll(block => block.X <= x && x < block.X + block.Width);
        blocks = inColumn.Count > 0 ? inColumn : blocks;
        if ((blocks.FindLast(block => block.Y <= y) ?? blocks.FirstOrDefault()) is not { } nearest
            || (node.TextBlock?.Key == nearest.Node.Key && surface.PlaceOf(picture)?.PageIndex == pageIndex))
        {
            return null;
        }

        if (!nearest.IsContinued)
        {
            return new Point(nearest.Node.Key, 0);
        }

        // The place before a line's first letter is also the end of the line before.
        var first = page.Lines.Find(line => line.Block == nearest);
        return layout.HitTest(pageIndex, first.X + (first.Line.Width / 2), first.Baseline)?.Point;
    }
}
