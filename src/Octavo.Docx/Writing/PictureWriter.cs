using System.Runtime.CompilerServices;
using Octavo.Docx.Vocabulary;
using Octavo.Images;
using Octavo.Output;

namespace Octavo.Docx.Writing;

/// <summary>Writes a picture in line with the text.</summary>
internal static class PictureWriter
{
    private static readonly XNamespace Placing =
        "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Drawing = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Picture = "http://schemas.openxmlformats.org/drawingml/2006/picture";

    // LibreOffice leaves a margin on each side that is not named.
    private static readonly string[] Distances = ["distT", "distB", "distL", "distR"];

    // For a linked picture whose size nobody knows.
    private const double StandInPixels = 96;

    /// <summary>The width of the picture in a run; zero if it has none.</summary>
    public static Length WidthOf(XElement run) =>
        new((long?)run.Descendants(Placing + "extent").FirstOrDefault()?.Attribute("cx") ?? 0);

    /// <summary>Shrinks the pictures of a header or footer to its fifth of the page, much as pages do.</summary>
    public static XElement WithPicturesFitted(XElement story, Length paperHeight)
    {
        Fit([story], paperHeight / 5);
        return story;
    }

    /// <summary>Shrinks the pictures that are higher than the room that their lines can have.</summary>
    public static List<XElement> Fit(List<XElement> story, Length height)
    {
        // Their line has a little below its baseline.
        var room = Length.Max(height - Length.FromPoints(3), Length.FromPoints(4));
        var sizes = story.Descendants(Placing + "inline").Descendants()
            .Where(each => each.Name == Placing + "extent" || each.Name == Drawing + "ext");
        foreach (var size in sizes.Where(each => (long?)each.Attribute("cy") > room.Emu))
        {
            var scale = (double)room.Emu / (long)size.Attribute("cy")!;
            foreach (var side in size.Attributes())
            {
                side.SetValue((long)((long)side * scale));
            }
        }

        return story;
    }

    /// <summary>Null for a picture that can be neither embedded nor linked.</summary>
    public static XElement? Write(ImageNode image, Target target, Relationships relationships, Length room)
    {
        var found = target.Images.Find(image.Source);
        var (file, fault) = found;
        var isOnWeb = SafeLinks.SchemeOf(image.Source)?.ToUpperInvariant() is "HTTP" or "HTTPS";
        if (file is null)
        {
            var outcome = isOnWeb ? "linked, not embedded" : "replaced by its description";
            target.Warn($"the image {ImageSource.Brief(image.Source)} was {outcome}: {fault}");
            if (!isOnWeb)
            {
                return null;
            }
        }

        var frame = PictureFrame.Of(image, file is null ? (StandInPixels, StandInPixels) : found.Size);
        var scale = image.State.Get(Placement.Key) is null ? Math.Min(1, room.Pixels / frame.Outline.Width) : 1;
        frame = frame with { Width = frame.Width * scale, Height = Math.Min(frame.Height, short.MaxValue) * scale };

        // Word does not heed what a photograph says about being turned.
        frame = file is { Orientation: > 1 } ? frame.ForStoredPixels(file) : frame;
        XAttribute[] Size() =>
            [new("cx", Length.FromPixels(frame.Width).Emu), new("cy", Length.FromPixels(frame.Height).Emu)];

        var id = target.NextId();
        XAttribute[] Named() => [new("id", id), new("name", $"Picture {Word.Text(id)}")];
        XAttribute Embedded(string name, Func<ImageFile> make) =>
            new(Word.R + "embed", relationships.Add("image", target.Store(name, make)));
        var source = file is null
            ? new XAttribute(
                Word.R + "link",
                relationships.Add("image", SafeLinks.Escaped(image.Source), isExternal: true))
            : Embedded(image.Source, file.NeedsDecoder ? () => ForWord(found) : file.AsStored);
        var vectors = file?.MediaType == ImageFile.Svg
            ? PictureFormatWriter.Vectors(
                Embedded("svg:" + image.Source, () => Imaging.PortablePictures.ForBrowsers(file, found.Drawing!)))
            : null;
        var picture = new XElement(
            Picture + "pic",
            new XElement(
                Picture + "nvPicPr",
                new XElement(Picture + "cNvPr", Named()),
                new XElement(Picture + "cNvPicPr")),
            new XElement(
                Picture + "blipFill",
                new XElement(Drawing + "blip", source, PictureFormatWriter.Transparency(frame.Format), vectors),
                PictureFormatWriter.Crop(frame.Format.Crop),
                new XElement(Drawing + "stretch", new XElement(Drawing + "fillRect"))),
            new XElement(
                Picture + "spPr",
                new XElement(
                    Drawing + "xfrm",
                    PictureFormatWriter.Turn(frame.Format),
                    new XElement(Drawing + "off", new XAttribute("x", 0), new XAttribute("y", 0)),
                    new XElement(Drawing + "ext", Size())),
                new XElement(Drawing + "prstGeom", new XAttribute("prst", "rect")),
                PictureFormatWriter.Border(frame)));
        return Xml.Element(
            "drawing",
            new XElement(
                Placing + "inline",
                Distances.Select(side => new XAttribute(side, 0)),
                new XElement(Placing + "extent", Size()),
                PictureFormatWriter.EffectExtent(frame),
                new XElement(Placing + "docPr", Named(), new XAttribute("descr", Xml.Clean(image.AltText))),
                new XElement(
                    Drawing + "graphic",
                    new XElement(Drawing + "graphicData", new XAttribute("uri", Picture), picture))));
    }

    /// <summary>
    /// The file that every version of Word shows. It is a method of its own because a browser cannot run one that names
    /// the decoders before it has loaded them.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ImageFile ForWord(FoundImage found) => Imaging.PortablePictures.ForWord(found.File!, found.Drawing!);
}
