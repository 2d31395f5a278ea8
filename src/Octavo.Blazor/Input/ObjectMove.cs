using Octavo.Blazor.Surface;
using Octavo.Formatting;

namespace Octavo.Blazor.Input;

/// <summary>Carries a floating picture, with the text flowing round it on the way.</summary>
internal sealed class ObjectMove(EditingSurface surface, NodeRef picture, ObjectPlace start, double fromX, double fromY)
    : IDrag
{
    private const string Name = "Move";

    // A click is seldom quite still.
    private const double Slack = 3;

    private readonly ObjectPlacing _placing = new(surface, picture.Key, Name);
    private readonly Placement _before = picture.Node.State.Get(Placement.Key)!;
    private readonly PixelRect _box =
        surface.Stack.ToStack(start.PageIndex, start.Rect.X, start.Rect.Y, start.Rect.Width, start.Rect.Height);

    private bool _hasMoved;

    /// <summary>What a press and release in one place does.</summary>
    public Action? OnClick { get; init; }

    public static ObjectMove? Of(EditingSurface surface, double x, double y, Action? onClick = null) =>
        surface is { Editor.IsEditable: true, SelectedFloat: { } picture } && surface.PlaceOf(picture.Key) is { } place
            ? new ObjectMove(surface, picture, place, x, y) { OnClick = onClick }
            : null;

    public void MoveTo(double x, double y)
    {
        _hasMoved |= Math.Abs(x - fromX) + Math.Abs(y - fromY) > Slack;
        if (!_hasMoved)
        {
            return;
        }

        var pageIndex = picture.Root.Owner is null ? surface.Stack.PageAt(y) : start.PageIndex;
        var size = surface.Layout.GetPageSize(pageIndex);
        var paper = surface.Stack.ToStack(pageIndex, Length.Zero, Length.Zero, size.Width, size.Height);

        // One that is on the paper stays on it.
        static Length Within(double wanted, double began, double room) => Length.FromPixels(
            Math.Round(Math.Clamp(wanted, Math.Min(Math.Min(began, room), 0), Math.Max(Math.Max(began, room), 0))));

        _placing.Pin(
            pageIndex,
            Within(_box.X + x - fromX - paper.X, start.Rect.X.Pixels, paper.Width - _box.Width),
            Within(_box.Y + y - fromY - paper.Y, start.Rect.Y.Pixels, paper.Height - _box.Height));
    }

    public void Cancel() => _placing.TakeBack();

    public void Finish()
    {
        if (_hasMoved)
        {
            _placing.Rebase(_before.Across.From, _before.Down.From);
        }
        else
        {
            OnClick?.Invoke();
        }
    }
}
