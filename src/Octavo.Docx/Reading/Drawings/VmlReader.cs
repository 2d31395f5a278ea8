using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads the shapes and groups of VML, in which Word drew before 2010 and still draws watermarks.</summary>
/// <param name="source">The file.</param>
/// <param name="part">The part that they are in.</param>
/// <param name="storyOf">Reads a <c>txbxContent</c>, given the colour of text that has none.</param>
internal sealed class VmlReader(Source source, Part part, Func<XElement, Color?, Document> storyOf)
{
    public static bool IsShape(XElement element) => element.Name.LocalName
        is "shape" or "rect" or "roundrect" or "oval" or "line" or "polyline" or "curve" or "arc" or "image" or "group";

    /// <summary>A length in pixels. In a group it has no unit, and is in the group's coordinates.</summary>
    public static double? Distance(string? text) =>
        Length.TryParse(text, out var length) ? length.Pixels
        : text is [.. var emu, 'e', 'm', 'u'] ? Frame.Pixels(emu)
        : Theme.Measure(text);

    public static (double X, double Y) Pair(string? text, double usual = 0)
    {
        var parts = (text ?? "").Split(',');
        return (Distance(parts[0]) ?? usual, Distance(parts.ElementAtOrDefault(1)) ?? usual);
    }

    public static Frame FrameOf(XElement shape)
    {
        double Of(string property) => Distance(Style(shape, property)) ?? 0;

        var flip = Style(shape, "flip") ?? "";
        var frame = new Frame(
            Of("left") + Of("margin-left"), Of("top") + Of("margin-top"), Math.Abs(Of("width")), Math.Abs(Of("height")))
        {
            Rotation = VmlPaint.Number(Style(shape, "rotation")) % 360 ?? 0,
            FlipsAcross = flip.Contains('x'),
            FlipsDown = flip.Contains('y'),
        };
        if (VmlGeometry.PointsOf(shape) is not [var first, .., var last] points)
        {
            return frame;
        }

        var isLine = shape.Name.LocalName == "line";
        return frame with
        {
            X = frame.X + points.Min(point => point.X),
            Y = frame.Y + points.Min(point => point.Y),
            Width = points.Max(point => point.X) - points.Min(point => point.X),
            Height = points.Max(point => point.Y) - points.Min(point => point.Y),
            FlipsAcross = frame.FlipsAcross != (isLine && last.X < first.X),
            FlipsDown = frame.FlipsDown != (isLine && last.Y < first.Y),
        };
    }

    /// <summary>What an element draws, from the back to the front, in the coordinates of its parent.</summary>
    public List<DrawingMember> Read(XElement element) => Read(element, FrameOf(element));

    /// <summary>The same in another frame than its own.</summary>
    public List<DrawingMember> Read(XElement element, Frame frame)
    {
        if (element.Name.LocalName == "group")
        {
            var (origin, size) = (Pair(element.Get("coordorigin")), Pair(element.Get("coordsize"), 1000));
            var space = new Frame(origin.X, origin.Y, size.X, size.Y);
            return
            [
                .. element.Elements().Where(IsShape).SelectMany(each => Read(each))
                    .Select(member => member with { Frame = frame.Place(member.Frame, space) }),
            ];
        }

        var type = TypeOf(element);
        var shape = VmlPaint.Painted(VmlGeometry.Read(element, type, source.Warn), element, type, source.Warn);
        var picture = element.Child("imagedata") ?? element.Child("fill");
        var box = element.Child("textbox");
        var text = (box ?? element).All("txbxContent").FirstOrDefault();
        return
        [
            new(frame, shape with { Words = WordsOf(element.Child("textpath")) })
            {
                Picture = picture.Get("id") is null ? null : new(picture!, part),
                Text = text is null ? null : BoxOf(element, box, storyOf(text, null)),
            },
        ];
    }

    private static string? Style(XElement? element, string property) =>
        InlineStyle.Get(element.Get("style") ?? "", property);

    private static WordArt? WordsOf(XElement? path) => path.Get("string") is not { Length: > 0 } text
        ? null
        : new(text.ReplaceLineEndings("\n"), Style(path, "font-family")?.Trim('"', '\''))
        {
            IsBold = Style(path, "font-weight") == "bold",
            IsItalic = Style(path, "font-style") == "italic",
        };

    private static TextBox BoxOf(XElement shape, XElement? box, Document content)
    {
        var insets = (box.Get("inset") ?? "").Split(',');
        Length Inset(int place, Length usual) =>
            Length.TryParse(insets.ElementAtOrDefault(place), out var length) ? length : usual;

        var usual = TextBox.StandardPadding;
        return new(content)
        {
            Padding = new(Inset(1, usual.Top), Inset(2, usual.Right), Inset(3, usual.Bottom), Inset(0, usual.Left)),
            Alignment = Style(shape, "v-text-anchor")?.Split('-')[0] switch
            {
                "middle" => VerticalAlignment.Middle,
                "bottom" => VerticalAlignment.Bottom,
                _ => VerticalAlignment.Top,
            },
            FitsText = Style(box, "mso-fit-shape-to-text") is "t" or "true",
            NeverWraps = Style(shape, "mso-wrap-style") == "none",
            Rotation = Style(box, "mso-layout-flow-alt") == "bottom-to-top" ? TextRotation.Up
                : Style(box, "layout-flow") is ['v', ..] ? TextRotation.Down
                : TextRotation.None,
        };
    }

    /// <summary>A part defines each type once, beside the first shape that has it.</summary>
    private XElement? TypeOf(XElement shape)
    {
        if (part.Root.Annotation<ILookup<string, XElement>>() is not { } types)
        {
            types = part.Root.All("shapetype").ToLookup(type => $"#{type.Get("id")}");
            part.Root.AddAnnotation(types);
        }

        return types[shape.Get("type") ?? ""].FirstOrDefault();
    }
}
