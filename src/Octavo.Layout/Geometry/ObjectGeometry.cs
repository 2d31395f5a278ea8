using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>Finds floating pictures and text boxes on pages.</summary>
internal static class ObjectGeometry
{
    /// <summary>The objects on a page, from the front to the back.</summary>
    public static IEnumerable<PlacedObject> ObjectsOn(this DocumentLayout layout, int pageIndex) =>
        Enumerable.Reverse(layout.DrawingOf(pageIndex)?.Objects ?? []).OrderBy(each => each.IsBehindText);

    /// <summary>The text boxes on a page, of pictures in any story, from the front to the back.</summary>
    public static IEnumerable<StoryLayout> TextBoxesOn(this DocumentLayout layout, int pageIndex) =>
        from overlay in Enumerable.Reverse(layout.DrawingOf(pageIndex)?.Overlays ?? [])
        where overlay.Drawing.Story is not null
        select new StoryLayout(layout, overlay.Drawing.Story!, pageIndex, pageIndex)
        {
            OwnDrawing = overlay.Drawing,
            OwnBounds = overlay.Area,
        };

    /// <summary>Null if the story is that of no text box, or is on no page.</summary>
    public static StoryLayout? GetTextBox(this DocumentLayout layout, NodeKey story, int pageIndex) =>
        layout.Document.Find(story)?.Owner is { } owner && layout.PageOfPicture(owner.Key, pageIndex) is { } index
            ? layout.TextBoxesOn(index).FirstOrDefault(box => box.Document.Root.Key == story)
            : null;

    /// <summary>The page of a picture's anchor. For one in a header, that is a given page if it can be.</summary>
    public static int? PageOfPicture(this DocumentLayout layout, NodeKey picture, int pageIndex)
    {
        if (layout.Document.Find(picture) is not { Node: ImageNode } image)
        {
            return null;
        }

        PagedText holder = image.Root.Owner is null ? layout : layout.GetStory(image.Root, pageIndex);
        return holder.GetCaretBox(new Caret(image.Before))?.PageIndex;
    }

    /// <summary>Whether a spot is on a line's text, where a click is not for what lies behind.</summary>
    public static bool HasTextAt(this PagedText text, int pageIndex, Length x, Length y) =>
        PageLine.On(text, pageIndex).Exists(line =>
            new PageRect(line.Left, line.Placed.Top, line.Right - line.Left, line.Range.Height).Contains(x, y));
}
