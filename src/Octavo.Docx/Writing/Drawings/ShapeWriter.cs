using Octavo.Docx.Vocabulary;
using Octavo.Images;
using static Octavo.Docx.Writing.ShapePropertiesWriter;

namespace Octavo.Docx.Writing;

/// <summary>Writes a shape, or an object with text boxes, as a drawing in its line.</summary>
internal sealed class ShapeWriter(Target target, Relationships relationships)
{
    private static readonly XNamespace Placing =
        "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Shapes = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";
    private static readonly XNamespace Groups = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";

    public XElement Write(ImageNode image)
    {
        var format = image.State.Get(PictureFormat.Key);
        var unturned = image.With(PictureFormat.Key, format.Unturned());
        var picture = image.Source.Length == 0
            ? null
            : PictureWriter.Write(unturned, target, relationships, Length.FromPixels(short.MaxValue));
        if (picture is null && !format.Unturned().IsPlain)
        {
            target.Warn("Word has no crop, border or transparency for a whole shape, so those were left out");
        }

        var extent = picture.All("extent").FirstOrDefault();
        var width = (long?)extent?.Attribute("cx") ?? Side(image.Width);
        var height = (long?)extent?.Attribute("cy") ?? Side(image.Height);
        var boxes = image.State.Get(TextBox.Key);
        var shape = Shape.Of(image) ?? new();
        var whole = (0L, 0L, width, height);
        var content = picture is null && boxes is [] or [{ Area: (0, 0, 1, 1) }]
            ? Member(shape, boxes is [var only] ? only : null, whole)
            : Group(picture.All("pic").FirstOrDefault() ?? Member(shape, null, whole), boxes, width, height);
        content.All("xfrm").First().Add(PictureFormatWriter.Turn(format));
        var frame = new PictureFrame(new Length(width).Pixels, new Length(height).Pixels, format);
        var id = target.NextId();
        var name = $"{(boxes.Count > 0 ? "Text Box" : "Shape")} {Word.Text(id)}";
        return Xml.Element("drawing", In(
            Placing,
            "inline",
            ("distT", 0),
            ("distB", 0),
            ("distL", 0),
            ("distR", 0),
            In(Placing, "extent", ("cx", width), ("cy", height)),
            PictureFormatWriter.EffectExtent(frame),
            In(Placing, "docPr", ("id", id), ("name", name), ("descr", Xml.Clean(image.AltText))),
            Drawn("graphic", Drawn("graphicData", ("uri", content.Name.NamespaceName), content))));
    }

    private static long Side(double pixels) =>
        Length.FromPixels(Math.Min(ShapeDrawing.Side(pixels), short.MaxValue)).Emu;

    private static XElement Body(TextBox? box)
    {
        static long Inset(Length length) => Math.Clamp(length.Emu, int.MinValue, int.MaxValue);

        return box is null ? In(Shapes, "bodyPr") : In(
            Shapes,
            "bodyPr",
            ("vert", WordShapes.Directions[(int)box.Rotation]),
            ("wrap", box.NeverWraps ? "none" : "square"),
            ("lIns", Inset(box.Padding.Left)),
            ("tIns", Inset(box.Padding.Top)),
            ("rIns", Inset(box.Padding.Right)),
            ("bIns", Inset(box.Padding.Bottom)),
            ("anchor", WordShapes.Anchors[(int)box.Alignment]),
            Drawn(box.FitsText ? "spAutoFit" : "noAutofit"));
    }

    private static XElement Transform((long X, long Y, long Width, long Height) frame) => Drawn(
        "xfrm",
        Drawn("off", ("x", frame.X), ("y", frame.Y)),
        Drawn("ext", ("cx", frame.Width), ("cy", frame.Height)));

    /// <summary>Word sets text on nothing but a shape, so each box is an unseen one over the background.</summary>
    private XElement Group(XElement background, ValueList<TextBox> boxes, long width, long height)
    {
        static long Part(long side, double share, int least) => (long)(side * Math.Clamp(share, least, 5));

        var transform = Transform((0, 0, width, height));
        transform.Add(Drawn("chOff", ("x", 0), ("y", 0)), Drawn("chExt", ("cx", width), ("cy", height)));
        var members = boxes.Select(box => Member(new(), box, (
            Part(width, box.Area.X, -5),
            Part(height, box.Area.Y, -5),
            Part(width, box.Area.Width, 0),
            Part(height, box.Area.Height, 0))));
        return In(Groups, "wgp", In(Groups, "cNvGrpSpPr"), In(Groups, "grpSpPr", transform), background, members);
    }

    private XElement Member(Shape shape, TextBox? box, (long X, long Y, long Width, long Height) frame) => In(
        Shapes,
        "wsp",
        In(Shapes, "cNvSpPr", ("txBox", box is not null && shape.Preset == "rect" ? "1" : null)),
        In(Shapes, "spPr", Transform(frame), ShapePropertiesWriter.Write(shape, target.Warn)),
        box is null ? null : In(Shapes, "txbx", Story(box, new Length(frame.Width))),
        Body(box));

    private XElement Story(TextBox box, Length width)
    {
        var room = Length.Max(width - box.Padding.Left - box.Padding.Right, Length.FromPoints(6));
        var blocks = new StoryWriter(target, relationships, room).Write(box.Content.Root.Children);

        // Its pictures have had their captions, which the paragraph around the box would write again.
        foreach (var run in blocks.Descendants())
        {
            run.RemoveAnnotations<ImageNode>();
        }

        return Xml.Element("txbxContent", blocks);
    }
}
