using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Blazor.Input;

/// <summary>Reaches, enters, moves and leaves floating objects by key.</summary>
internal static class ObjectKeys
{
    private const string Name = "Move";
    private const string Finely = "CTRL+";
    private const double Step = 8;

    /// <summary>Tells whether the key was for an object.</summary>
    public static bool Press(EditingSurface surface, string chord)
    {
        if (chord is "ESCAPE" && surface.Stories.Place?.Region == PageRegion.TextBox && surface.SelectedFloat is null)
        {
            surface.SelectObject(surface.Stories.Root.Owner!);
            return true;
        }

        if (chord is "ENTER" && surface.TryEnterSelectedBox())
        {
            return true;
        }

        if (surface.SelectedFloat is not { } picture)
        {
            return false;
        }

        if (chord is "ESCAPE")
        {
            surface.Selected.Select(new Caret(picture.After));
            return true;
        }

        var step = Length.FromPixels(chord.StartsWith(Finely, StringComparison.Ordinal) ? 1 : Step);
        (Length Right, Length Down)? way = chord.Replace(Finely, "") switch
        {
            "ARROWLEFT" => (-step, Length.Zero),
            "ARROWRIGHT" => (step, Length.Zero),
            "ARROWUP" => (Length.Zero, -step),
            "ARROWDOWN" => (Length.Zero, step),
            _ => null,
        };
        if (way is not var (right, down) || !surface.Editor.IsEditable)
        {
            return false;
        }

        new ObjectPlacing(surface, picture.Key, Name).Shift(right, down);
        return true;
    }

    /// <summary>Selects the next picture or shape of the story, and after its last the first.</summary>
    public static void SelectNext(EditingSurface surface)
    {
        var inBox = surface.Stories.Place?.Region == PageRegion.TextBox ? surface.Stories.Root.Owner : null;
        var from = inBox?.After ?? surface.Selected.Ends.Focus;
        var all = (inBox?.Root ?? surface.Stories.Root).Descendants<ImageNode>().ToList();
        if ((all.Find(each => surface.Selected.IsBefore(from, each.After)) ?? all.FirstOrDefault()) is { } next)
        {
            surface.SelectObject(next);
            surface.RevealCaret();
        }
    }
}
