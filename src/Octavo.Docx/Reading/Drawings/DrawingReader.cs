using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads a <c>drawing</c>, <c>pict</c> or <c>object</c> as one node of its size.</summary>
internal sealed class DrawingReader(Source source, Part part, Func<XElement, string?, Footnote?> noteOf)
{
    // A node's size of zero would stand for that of its picture, so a level line has this height.
    private const double LeastPixels = 0.1;
    private const double MostPixels = 100_000;

    private readonly Pictures _pictures = new(source, part);
    private readonly TextBoxStories _stories = new(source, part, noteOf);

    /// <summary>What takes the place of a drawing that cannot be shown.</summary>
    public static Shape StandIn { get; } = new() { Line = new(Word.GridColor, ShapeLine.StandardWidth) };

    public List<Node> Read(XElement drawing)
    {
        if (drawing.Elements().Any(shape => shape.Get("hr") == "t"))
        {
            return [new HorizontalRuleNode()];
        }

        if (drawing.Elements().FirstOrDefault(IsObject) is { } first && ShapeTreeReader.IsHidden(first))
        {
            source.Warn(DrawingWarnings.Hidden);
            return [];
        }

        var nodes = IsPicture(drawing) ? _pictures.In(drawing) : Drawn(drawing);
        return [.. nodes.Select(node => node is ImageNode image ? Finished(image, drawing) : node)];
    }

    /// <summary>Every object passes here once it is read.</summary>
    private ImageNode Finished(ImageNode image, XElement drawing) =>
        image.With(Placement.Key, Placements.OfDrawing(drawing, source.Rules));

    private static bool IsObject(XElement element) =>
        element.Name.LocalName is "inline" or "anchor" || VmlReader.IsShape(element);

    private static XElement? GraphicOf(XElement drawing) =>
        drawing.Elements().FirstOrDefault().Child("graphic").Child("graphicData");

    private static bool IsPicture(XElement drawing) => GraphicOf(drawing) is { } graphic
        ? graphic.Child("pic") is not null
        : !drawing.All("txbxContent").Any() && drawing.Child("group") is null
            && drawing.Descendants().Count(each => each.Name.LocalName is "blip" or "imagedata" && each.HasAttributes
                && (each.Get("embed") ?? each.Get("link") ?? each.Get("id")) is not null) == 1;

    private static double Side(double pixels) => Math.Round(Math.Clamp(pixels, LeastPixels, MostPixels), 2);

    private List<Node> Drawn(XElement drawing)
    {
        var wrapper = drawing.Child("inline") ?? drawing.Child("anchor");
        var shapes = drawing.Elements().Where(VmlReader.IsShape).ToList();
        if (wrapper is null && shapes.Count == 0)
        {
            return [.. drawing.All("txbxContent").Take(1).Select(text => Boxed(_stories.Read(text, null)))];
        }

        var (about, extent) = (wrapper.Child("docPr"), wrapper.Child("extent"));
        var whole = wrapper is null
            ? VmlReader.FrameOf(shapes[0])
            : new Frame(0, 0, Frame.Pixels(extent.Get("cx")), Frame.Pixels(extent.Get("cy")));
        var members = wrapper is null
            ? InVml(shapes, whole)
            : new ShapeTreeReader(source, part, _stories.Read).ReadGraphic(GraphicOf(drawing), whole);
        var description = about.Get("descr") ?? about.Get("title") ?? shapes.FirstOrDefault().Get("alt") ?? "";
        var image = new ImageNode("", description) { Width = Side(whole.Width), Height = Side(whole.Height) };
        image = members switch
        {
            [] => NotUnderstood(image, about.Get("name") ?? shapes.FirstOrDefault().Get("id")),
            [{ Picture: null, Chart: null } only] when Fills(only.Frame, whole) => Alone(image, only),
            _ => Grouped(image, members),
        };
        var turn = wrapper is null ? whole : ShapeTreeReader.TurnOf(GraphicOf(drawing));
        var format = image.State.Get(PictureFormat.Key) with
        {
            Rotation = turn.Rotation,
            FlipHorizontal = turn.FlipsAcross,
            FlipVertical = turn.FlipsDown,
        };
        return [image.With(PictureFormat.Key, format)];
    }

    /// <summary>From the corner of the first shape, which gives the drawing its size and its turn.</summary>
    private List<DrawingMember> InVml(List<XElement> shapes, Frame first)
    {
        var reader = new VmlReader(source, part, _stories.Read);
        var members = reader.Read(shapes[0], first.Unturned()).Concat(shapes.Skip(1).SelectMany(reader.Read));
        return
        [
            .. members.Select(each =>
                each with { Frame = each.Frame with { X = each.Frame.X - first.X, Y = each.Frame.Y - first.Y } }),
        ];
    }

    private static bool Fills(Frame member, Frame whole) => member == member.Unturned()
        && Math.Abs(member.X) + Math.Abs(member.Y) + Math.Abs(member.Width - whole.Width)
            + Math.Abs(member.Height - whole.Height) < 0.1;

    private static ImageNode Alone(ImageNode image, DrawingMember member) =>
        image.With(Shape.Key, member.Shape).With(TextBox.Key, member.Text is null ? [] : [member.Text]);

    private ImageNode NotUnderstood(ImageNode image, string? name)
    {
        source.Warn($"the drawing '{name}' is damaged or not understood, and became a box with its description");
        var label = new ParagraphNode(image.AltText) { Alignment = Alignment.Center };
        var box = new TextBox(DiagramReader.StoryOf([label], source)) { Alignment = VerticalAlignment.Middle };
        return image.With(Shape.Key, StandIn).With(TextBox.Key, image.AltText.Length == 0 ? [] : [box]);
    }

    private ImageNode Grouped(ImageNode image, List<DrawingMember> members)
    {
        var boxes = new GroupText(source, members).BoxesOn(image);
        var whole = new Frame(0, 0, image.Width, image.Height);
        var seen = members.FindAll(member => !member.IsUnseen);
        image = image.With(TextBox.Key, boxes);

        // One picture or shape under text boxes stays what it is. That is also how a group is written.
        switch (seen)
        {
            case []:
                return image.With(Shape.Key, new());
            case [{ Picture: null, Chart: null, Text: null } only] when Fills(only.Frame, whole):
                return Alone(image, only).With(TextBox.Key, boxes);
            case [{ Picture: { } picture, Shape: { Preset: "rect", Paths: [] } shape } only]
                when Fills(only.Frame, whole) && picture.FileIn(source.Package) is { } file
                    && new PictureFormats(source).Of(picture.Element) is var format
                    && (shape.Line is null || format.Border is not null):
                return image.With(PictureFormat.Key, format) with { Source = file.DataUri };
        }

        if (seen.Count > 1)
        {
            source.Warn("groups of shapes and SmartArt became pictures, whose text can still be edited");
        }

        return image with { Source = ShapeDrawing.SourceOf(source.Groups.Draw(seen, image.Width, image.Height)) };
    }

    /// <summary>Text whose shape is missing keeps its words, in a box of the size that Word inserts.</summary>
    private static ImageNode Boxed(Document text) =>
        new Shape().ToNode(248, 148).With(TextBox.Key, [new(text) { FitsText = true }]);
}
