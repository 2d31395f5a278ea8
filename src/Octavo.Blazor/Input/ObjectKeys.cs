using Octavo.Blazor.Surface;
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

        if (chord is "ENTER" && (surface.TryEnterSelectedBox() || TryAddText(surface)))
        {
            return true;
        }

        if (chord.EndsWith("ENTER", StringComparison.Ordinal))
        {
            LeaveForText(surface);
        }

        if (surface.SelectedFloat is not { } picture)
        {
            PassAnchors(surface, chord[(chord.LastIndexOf('+') + 1)..]);
            return false;
        }

        if (chord is "ESCAPE")
        {
            LeaveForText(surface);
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

    /// <summary>What is typed on a selected shape is its text. It takes the place of no floating object.</summary>
    public static void PrepareForTyping(EditingSurface surface)
    {
        if (!surface.TryEnterSelectedBox() && !TryAddText(surface))
        {
            LeaveForText(surface);
        }
    }

    public static void LeaveForText(EditingSurface surface)
    {
        if (surface.SelectedFloat is { } picture)
        {
            surface.Selected.Select(new Caret(picture.After));
        }
    }

    public static bool MayAddText(EditingSurface surface) =>
        surface is { IsRich: true, Selected.Node.Node: ImageNode image } && Shape.Of(image) is { Words: null }
        && !ObjectPlaces.IsLine(image) && image.State.Get(TextBox.Key).Count == 0;

    /// <summary>Gives the selected shape a text box, and that the caret.</summary>
    public static bool TryAddText(EditingSurface surface)
    {
        if (!MayAddText(surface))
        {
            return false;
        }

        var text = new Document(new ParagraphNode { Alignment = Alignment.Center });
        new ObjectPlacing(surface, surface.Selected.Node!.Key, "Add text")
            .Change(node => node.SetState(TextBox.Key, [new(text) { Alignment = VerticalAlignment.Middle }]));
        return surface.TryEnterSelectedBox();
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

    private static void PassAnchors(EditingSurface surface, string key)
    {
        if (key is not ("BACKSPACE" or "DELETE" or "ARROWLEFT" or "ARROWRIGHT") || !surface.Selected.IsCaret)
        {
            return;
        }

        var (root, caret) = (surface.Editor.Document.RootRef, surface.Selected.Caret);
        var (before, after) = (FloatAnchors.Past(root, caret.Point, true), FloatAnchors.Past(root, caret.Point, false));
        if (before != after)
        {
            var back = surface.LineAt(caret)?.Line.Placed.Line.RightToLeft == true ? "ARROWRIGHT" : "ARROWLEFT";
            surface.Selected.Select(new Caret(key == "BACKSPACE" || key == back ? before : after));
        }
    }
}
