using Octavo.Layout.Geometry;

namespace Octavo.Blazor.Surface;

/// <summary>A place in the body and how far down the window it is, to find again when the text wraps anew.</summary>
internal sealed record ReadingPlace(Caret Caret, double Depth)
{
    /// <summary>The caret if it is in sight, or else the first line that is. Null at the document's top.</summary>
    public static ReadingPlace? In(EditingSurface surface)
    {
        var top = surface.Window.Shown.Top;
        if (top <= 0)
        {
            return null;
        }

        var caret = surface.Stories.Root.Owner is null && surface.IsCaretShown
            ? surface.Selected.Caret
            : surface.BodyCaretAt(top);
        return caret is { } place ? new(place, Math.Max(TopOf(surface, place) - top, 0)) : null;
    }

    public void Restore(EditingSurface surface)
    {
        // A window that is turned on its side may have become lower than the depth.
        var depth = Math.Min(Depth, surface.Window.Shown.Height / 2);
        surface.Window.ScrollTo(Math.Max(TopOf(surface, Caret) - depth, 0));
    }

    private static double TopOf(EditingSurface surface, Caret caret) => surface.Layout.GetCaretBox(caret) is { } box
        ? surface.Stack.TopOf(box.PageIndex) + box.Top.Pixels
        : 0;
}
