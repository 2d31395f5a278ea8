using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Carries the selection to where it is let go. If that is on itself, it was only a click.</summary>
internal sealed class SelectionMove(EditingSurface surface, Caret? pressed) : IDrag
{
    private const string Name = "Move";

    private readonly Document _document = surface.Editor.Document;
    private readonly Selection _selection = surface.Editor.Selection!;
    private Caret? _target;

    private bool IsCurrent =>
        ReferenceEquals(_document, surface.Editor.Document) && _selection == surface.Editor.Selection;

    public void MoveTo(double x, double y)
    {
        var (anchor, focus) = surface.Selected.Ends;
        bool IsOutside(Point point) =>
            (surface.Selected.IsBefore(point, anchor) && surface.Selected.IsBefore(point, focus))
            || (surface.Selected.IsBefore(anchor, point) && surface.Selected.IsBefore(focus, point));
        var isOver = surface.SelectionBoxes(surface.VisiblePages()).Exists(box => box.Contains(x, y));
        _target = !isOver && surface.CaretAt(x, y) is { } caret && IsOutside(caret.Point) ? caret : null;
        surface.Guide = _target is { } target ? surface.BoxOf(target) with { Width = 0 } : null;
    }

    public void Finish()
    {
        if (IsCurrent && _target is { } target && surface.Editor.IsEditable)
        {
            surface.Editor.Update(tx =>
            {
                tx.Name = Name;
                var place = tx.Track(target.Point);
                tx.RemoveSelection();
                tx.Select(place());
                tx.Dispatch(Commands.Paste, _document.Copy(_selection));
            });
        }
        else if (IsCurrent && pressed is { } caret)
        {
            surface.Selected.Select(caret);
        }
    }
}
