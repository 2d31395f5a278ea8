using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Nodes;
using Octavo.Operations;
using Octavo.Traversal;

namespace Octavo.Blazor.Surface;

/// <summary>
/// Pages shrink a picture that is too high for its header or footer. One that is inserted or resized there gets that
/// size as its own, so that a format without pages agrees with them.
/// </summary>
internal static class HeaderPictures
{
    public static void Fit(EditingSurface surface, EditorUpdate update)
    {
        var isOwnEdit = update.IsEdit && !update.Tags.Overlaps([UpdateTags.Historic, UpdateTags.Open]);
        if (!isOwnEdit || !surface.IsReady || !surface.Stories.IsInHeaderOrFooter
            || !update.Operations.Any(BringsPicture)
            || surface.Stories.Text is not { } story || story.DrawingOf(story.PageIndex) is not { } page)
        {
            return;
        }

        var own = surface.Stories.Root.Descendants<ImageNode>().ToDictionary(each => each.Key);
        var shrunk = page.Lines.SelectMany(placed => placed.Line.Images)
            .Where(shown => own.TryGetValue(shown.Key, out var picture)
                && shown.Frame is null && shown.Width.Pixels + 1 < WidthAskedFor(picture.As<ImageNode>(), shown))
            .ToList();
        if (shrunk.Count > 0)
        {
            surface.Editor.Update(tx => shrunk.ForEach(shown => Resize(tx, shown)), UpdateTags.HistoryMerge);
        }
    }

    private static double WidthAskedFor(ImageNode picture, LineImage shown) =>
        new InlineImage(picture, shown.File) { Drawing = shown.Drawing }.Size.Width.Pixels;

    private static bool BringsPicture(Operation operation) => operation switch
    {
        InsertNodes insert => insert.Nodes.Any(node => node.EveryNode().Any(each => each is ImageNode)),
        SetProperties change => change.After is ImageNode,
        _ => false,
    };

    private static void Resize(Transaction tx, LineImage shown) => tx.Get(shown.Key).Set<ImageNode>(
        image => image with { Width = Math.Floor(shown.Width.Pixels), Height = Math.Floor(shown.Height.Pixels) });
}
