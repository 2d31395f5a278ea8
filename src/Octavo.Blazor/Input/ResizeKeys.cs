using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Does by key what dragging a picture's corner or a column's edge does.</summary>
internal sealed class ResizeKeys(EditingSurface surface)
{
    private const double Step = 16;

    public IEnumerable<(string Keys, Action Run)> All =>
        [("Ctrl+Alt+K", () => Resize(Step)), ("Ctrl+Alt+J", () => Resize(-Step))];

    private void Resize(double gain)
    {
        var caret = surface.Selected.Ends.Focus;
        var (node, pageIndex) = (surface.Selected.Find(caret.Key), surface.CaretBox?.PageIndex ?? 0);
        var near = surface.Selected.Node is { } selected ? [selected] : node.LeavesBeside(caret);
        if (near.FirstOrDefault(leaf => leaf.Node is ImageNode) is { } image
            && surface.BoxesOf(surface.Text, image, surface.VisiblePages()) is [var box])
        {
            IDrag drag = ObjectResize.Suits(image.Node)
                ? new ObjectResize(surface, image, box, (0, 0), (1, 1))
                : new ImageResize(surface, image.Key, box, (0, 0), false, false);
            Pull(drag, gain, gain * box.Height / Math.Max(box.Width, 1));
        }
        else if (!surface.IsPageless && node.Closest<TableCellNode>() is { } cell
            && surface.Text.GetBlockRects(pageIndex, cell.Key) is [var rect, ..])
        {
            ColumnEdge? EdgeAt(Length x) =>
                surface.Text.ColumnEdgeAt(pageIndex, x, rect.Y, Length.FromPixels(Step / 2));
            if ((EdgeAt(rect.X) is { RightToLeft: true } left ? left : EdgeAt(rect.X + rect.Width)) is { } edge)
            {
                Pull(new ColumnDrag(surface, pageIndex, edge, 0), edge.RightToLeft ? -gain : gain, 0);
            }
        }
    }

    private void Pull(IDrag drag, double x, double y)
    {
        drag.MoveTo(x, y);
        drag.Finish();
        surface.Guide = null;
    }
}
