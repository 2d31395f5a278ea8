using Octavo.Blazor.Surface;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>
/// Moves the edge between two columns, so that one gains what the other loses; the last edge changes the table's width.
/// </summary>
internal sealed class ColumnDrag(EditingSurface surface, int pageIndex, ColumnEdge edge, double from) : IDrag
{
    private const string Name = "Column width";
    private const double Narrowest = 24;

    private readonly double[] _widths = [.. edge.Widths.Select(width => width.Pixels)];
    private double _gain;

    private int Direction => edge.RightToLeft ? -1 : 1;

    private bool IsLast => edge.Column == _widths.Length - 1;

    public void MoveTo(double x, double y)
    {
        var most = IsLast ? Room() - _widths.Sum() : _widths[edge.Column + 1] - Narrowest;
        _gain = Math.Clamp((x - from) * Direction, Math.Min(0, Narrowest - _widths[edge.Column]), Math.Max(0, most));
        var line = surface.Stack.ToStack(pageIndex, edge.Rect.X, edge.Rect.Y, default, edge.Rect.Height);
        surface.Guide = line with { X = line.X + (_gain * Direction) };
    }

    public void Finish() => surface.Editor.Update(tx =>
    {
        if (Math.Abs(_gain) >= 1 && tx.Editor.IsEditable && tx.Find(edge.Table) is { Node: TableNode } table)
        {
            tx.Name = Name;
            table.Set<TableNode>(old => Editing.TableFormatting.WithWidths(old, [.. _widths.Select(Dragged)]));
        }
    });

    // Rounded down, or a table that filled its room would no longer fit.
    private double Dragged(double width, int column) =>
        Math.Floor((width + (column == edge.Column ? _gain : column == edge.Column + 1 ? -_gain : 0)) * 100) / 100;

    private double Room()
    {
        var page = surface.Layout.DrawingOf(pageIndex);
        var block = page?.Blocks.Find(each => each.Node.Key == edge.Table && surface.Text.Owns(each));
        return (block?.Parent?.Width ?? page?.Columns.Max(column => column.Width) ?? default).Pixels;
    }
}
