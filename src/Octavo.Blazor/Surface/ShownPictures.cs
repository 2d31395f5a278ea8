using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>Finds the size that pages give a picture, which its node may leave open or overstate.</summary>
internal static class ShownPictures
{
    /// <summary>For a picture that is on no page in view, the size that its node states.</summary>
    public static PictureFrame FrameOf(this EditingSurface surface, NodeRef picture)
    {
        var shown =
            from page in surface.IsReady ? surface.VisiblePages() : []
            from placed in page.Lines.Concat(page.Objects.Select(each => each.Picture).OfType<Layout.PlacedLine>())
            from image in placed.Line.Images
            where image.Key == picture.Key
            select image.Frame?.InRoom(image.Width.Pixels, image.Height.Pixels)
                ?? new(image.Width.Pixels, image.Height.Pixels, picture.Node.State.Get(PictureFormat.Key));
        return shown.FirstOrDefault() ?? PictureFrame.Of(picture.As<ImageNode>(), own: default);
    }

    /// <summary>Text boxes are placed in shares of the whole picture, so one that has any is not cropped.</summary>
    public static bool CanCrop(Node picture) =>
        picture is ImageNode { Source.Length: > 0 } && picture.State.Get(TextBox.Key).Count == 0;
}
