using Octavo.Docx.Vocabulary;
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
        foreach (var picture in pictures)
        {
            var description = about.Get("descr") ?? about.Get("title") ?? picture.Parent.Get("alt") ?? "";
            var id = picture.Get("embed") ?? picture.Get("link") ?? picture.Get("id") ?? "";
            yield return Read(
                part.Relationships.GetValueOrDefault(id),
                description,
                SizeOf(drawing, picture, pictures.Count));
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

    private Node Read(Relationship? target, string description, (double Width, double Height) size)
    {
        var image = new ImageNode(target?.Target ?? "", description) { Width = size.Width, Height = size.Height };
        if (target is { IsExternal: true } && SafeLinks.IsSafeImage(target.Target))
        {
            return image;
        }

        if (target is { IsExternal: false } && source.Package.Image(target.Target) is { } file)
        {
            var width = Math.Min(file.Width, image.MaxWidth);
            var isNatural =
                Math.Abs(size.Width - width) < 0.1
                && Math.Abs(size.Height - (width * file.Height / file.Width)) < 0.1;
            return isNatural ? new ImageNode(file.DataUri, description) : image with { Source = file.DataUri };
        }

        source.Warn(
            $"the picture {target?.Target} is missing, or is not PNG, JPEG or GIF, so only its description was kept");
        return new TextNode(description);
    }
}
