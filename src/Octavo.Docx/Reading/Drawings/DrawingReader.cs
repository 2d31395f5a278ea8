using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads a <c>drawing</c>, <c>pict</c> or <c>object</c> as one node of its size.</summary>
internal sealed class DrawingReader(Source source, Part part, Func<XElement, string?, Footnote?> noteOf)
{
    // A node's size of zero would stand for that of its picture, so a level line has this height.
    private const double LeastPixels = 0.01;
    private const double MostPixels = 100_000;

    private readonly Pictures _pictures = new(source, part);
    private readonly TextBoxStories _stories = new(source, part, noteOf);

    public List<Node> Read(XElement drawing)
    {
        if (drawing.Elements().Any(shape => shape.Get("hr") == "t"))
        {
            return [new HorizontalRuleNode()];
        }

        var nodes = IsPicture(drawing) ? _pictures.In(drawing) : Drawn(drawing);
        return [.. nodes.Select(node => node is ImageNode image ? Finished(image, drawing) : node)];
    }

    /// <summary>Every object passes here once it is read.</summary>
    private ImageNode Finished(ImageNode image, XElement drawing) =>
        image.With(Placement.Key, Placements.OfDrawing(drawing, source.Rules));

    private static XElement? GraphicOf(XElement drawing) =>
        drawing.Elements().FirstOrDefault().Child("graphic").Child("graphicData");

    private static bool IsPicture(XElement drawing) => GraphicOf(drawing) is { } graphic
        ? graphic.Child("pic") is not null
        : !drawing.All("txbxContent").Any() && drawing.Child("group") is null
            && drawing.Descendants().Count(each => each.Name.LocalName is "blip" or "imagedata" && each.HasAttributes
                && (each.Get("embed") ?? each.Get("link") ?? each.Get("id")) is not null) == 1;

    private static double Side(double pixels) => Math.Round(Math.Clamp(pixels, LeastPixels, MostPixels), 2);

    private static TextBox Placed(DrawingMember member, Frame whole)
    {
        var frame = member.Frame;
        double Across(double pixels) => Math.Round(pixels / Side(whole.Width), 4);
        double Down(double pixels) => Math.Round(pixels / Side(whole.Height), 4);
        return member.Text! with { Area = (Across(frame.X), Down(frame.Y), Across(frame.Width), Down(frame.Height)) };
    }

    private List<Node> Drawn(XElement drawing)
    {
        var wrapper = drawing.Child("inline") ?? drawing.Child("anchor");
        var shapes = drawing.Elements().Where(VmlReader.IsShape).ToList();
        if (wrapper is null && shapes.Count == 0)
        {
            return [.. drawing.All("txbxContent").Take(1).Select(text => Boxed(_stories.Read(text, null)))];
        }

        var about = wrapper.Child("docPr");
        var extent = wrapper.Child("extent");
        var whole = wrapper is null
            ? VmlReader.FrameOf(shapes[0])
            : new Frame(0, 0, Frame.Pixels(extent.Get("cx")), Frame.Pixels(extent.Get("cy")));
        var members = wrapper is null
            ? shapes.SelectMany(new VmlReader(source, part, _stories.Read).Read)
            : GraphicOf(drawing)?.Elements().SelectMany(each => new ShapeTreeReader(source, _stories.Read).Read(each));
        var placed = (members ?? []).Select(member => member with
        {
            Frame = member.Frame with { X = member.Frame.X - whole.X, Y = member.Frame.Y - whole.Y },
        }).ToList();
        var description = about.Get("descr") ?? about.Get("title") ?? shapes.FirstOrDefault().Get("alt") ?? "";
        var image = new ImageNode("", description) { Width = Side(whole.Width), Height = Side(whole.Height) };
        if (placed is [{ Picture: null, Graphic: null } only])
        {
            return [image.With(Shape.Key, only.Shape).With(TextBox.Key, only.Text is null ? [] : [only.Text])];
        }

        source.Warn($"the shapes and pictures of the drawing '{about.Get("name")}' were left out");
        var boxes = placed.Where(each => each.Text is not null).Select(each => Placed(each, whole));
        return [image.With(TextBox.Key, [.. boxes])];
    }

    /// <summary>Text whose shape is missing keeps its words, in a box of the size that Word inserts.</summary>
    private static ImageNode Boxed(Document text) =>
        new Shape().ToNode(248, 148).With(TextBox.Key, [new(text) { FitsText = true }]);
}
