using Octavo.Docx.Vocabulary;
using Octavo.Images;
using Octavo.Output;

namespace Octavo.Docx.Reading;

/// <summary>Reads the pictures of a drawing, in DrawingML or in the older VML.</summary>
internal sealed class Pictures(Source source, Part part)
{
    public IEnumerable<Node> In(XElement drawing)
    {
        var own = drawing
            .Descendants()
            .Where(each =>
                each.Name.LocalName is "blip" or "imagedata"
                && !each.Ancestors()
                    .TakeWhile(outer => outer != drawing)
                    .Any(outer => outer.Name.LocalName is "txbxContent" or "Fallback"));
        var pictures = own.ToList();
        var about = drawing.All("docPr").FirstOrDefault();
        if (drawing.Name.LocalName == "object")
        {
            source.Warn("embedded objects became pictures of what they showed");
        }

        foreach (var picture in pictures)
        {
            var description = about.Get("descr") ?? about.Get("title") ?? picture.Parent.Get("alt") ?? "";
            var (width, height) = SizeOf(drawing, picture, pictures.Count);
            var format = PictureFormats.WithEffectRoom(
                new PictureFormats(source).Of(picture), drawing.Child("inline").Child("effectExtent"));
            var image = new ImageNode("", description) { Width = width, Height = height };
            yield return WithFile(image.With(PictureFormat.Key, format), picture);
        }
    }

    private static (double Width, double Height) SizeOf(XElement drawing, XElement picture, int count)
    {
        var extent =
            count == 1
                ? drawing.All("extent").FirstOrDefault()
                : picture.Parent?.Parent.All("xfrm").FirstOrDefault().Child("ext");
        double Pixels(string attribute, string property) =>
            Math.Round(
                Word.Number(extent.Get(attribute)) is { } emu ? new Length(emu).Pixels
                    : Length.TryParse(InlineStyle.Get(picture.Parent.Get("style") ?? "", property), out var length)
                        ? length.Pixels
                    : 0,
                2);
        return (Pixels("cx", "width"), Pixels("cy", "height"));
    }

    /// <summary>
    /// Word shows a photograph as it is stored, and turns the picture itself. A program that left the turning to the
    /// file is known by a picture that is not turned, and has the upright photograph's proportions.
    /// </summary>
    private static ImageFile AsShown(ImageFile file, ImageNode image)
    {
        var format = image.State.Get(PictureFormat.Key);
        var isTurned = format.Rotation != 0 || format.FlipHorizontal || format.FlipVertical;
        var isWide = image.Width / format.Crop.KeptWidth > image.Height / format.Crop.KeptHeight;
        return isTurned || (file.Orientation > 4 && isWide != file.Width > file.Height) ? file.AsStored() : file;
    }

    private Relationship? TargetOf(XElement? picture) =>
        part.Relationships.GetValueOrDefault(picture.Get("embed") ?? picture.Get("link") ?? picture.Get("id") ?? "");

    private ImageFile? FileOf(XElement? picture) =>
        TargetOf(picture) is { IsExternal: false } target ? source.Package.Image(target.Target) : null;

    private ImageNode WithFile(ImageNode image, XElement picture)
    {
        if ((FileOf(picture.All("svgBlip").FirstOrDefault()) ?? FileOf(picture)) is { } stored)
        {
            var file = AsShown(stored, image);
            var width = Math.Min(file.Width, image.MaxWidth);
            var isNatural = image.State.Get(PictureFormat.Key).Crop == default
                && Math.Abs(image.Width - width) < 0.1
                && Math.Abs(image.Height - (width * file.Height / file.Width)) < 0.1;
            return (isNatural ? image with { Width = 0, Height = 0 } : image) with { Source = file.DataUri };
        }

        var target = TargetOf(picture);
        if (target is { IsExternal: true } && SafeLinks.IsSafeImage(target.Target))
        {
            return image with { Source = target.Target };
        }

        source.Warn($"the picture {target?.Target} is missing or cannot be read, so a box has its description");
        return image;
    }
}
