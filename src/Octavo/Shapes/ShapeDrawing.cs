using System.Text;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Turns a shape into drawing commands. Sizes are pixels.</summary>
internal static class ShapeDrawing
{
    /// <summary>The side of a shape whose node gives none.</summary>
    public const double UsualSide = 96;

    // A line of WordArt is this many times as high as its font size, with its baseline at this share of that.
    private const double LineHeight = 1.2;
    private const double Baseline = 0.78;

    // A line without width is the thinnest that can be seen.
    private const double ThinnestLine = 1 / 3.0;

    public static VectorImage Of(Shape shape, double width, double height)
    {
        (width, height) = (Side(width), Side(height));
        if (shape.Words is { } words)
        {
            var ink = shape.PlainFill ?? shape.Line?.Color ?? default;
            var isPlain = shape.Gradient is null && (shape.Line is null || shape.Line.Color == shape.Fill);
            return new(width, height, Stretched(words, ink, width, height))
            {
                Omissions = isPlain ? [] : ["the outline or the gradient of its letters"],
            };
        }

        var outline = ShapeOutline.Of(shape, width, height);
        var contours = (outline ?? ShapeOutline.Of(new(), width, height)!).Contours;
        var box = new Bounds(0, 0, width, height);
        return new(width, height, [.. contours.SelectMany(contour => Draw(contour, shape, box))])
        {
            Omissions = outline is null ? [$"its outline '{shape.Preset}', as a box"] : [],
        };
    }

    /// <summary>An SVG file as a data URI.</summary>
    public static string SourceOf(VectorImage drawing) => "data:image/svg+xml;base64,"
        + Convert.ToBase64String(Encoding.UTF8.GetBytes(new SvgMarkup("d").Write(drawing)));

    /// <summary>A shape as a picture, with room for its line, for formats that have no shapes.</summary>
    public static ImageNode AsPicture(ImageNode node, Shape shape)
    {
        var drawn = Of(shape, node.Width, node.Height);
        var reached = drawn.Leaves.OfType<DrawPath>()
            .Select(each => each.Path.Bounds.Grown((each.Stroke?.Width ?? 0) / 2))
            .Append(drawn.Bounds)
            .SelectMany(box => (Spot[])[new(box.X, box.Y), new(box.Right, box.Bottom)]);
        var frame = PictureFrame.Of(node, (drawn.Width, drawn.Height));
        var turn = Affine.Translation(-drawn.Width / 2, -drawn.Height / 2).Then(frame.Turn);
        var (x, y, width, height) = turn.Apply(Bounds.Around(reached));
        var moved = new DrawGroup(drawn.Commands) { Transform = turn.Then(Affine.Translation(-x, -y)) };
        var picture = node.With(PictureFormat.Key, frame.Format.Unturned());
        return picture with { Source = SourceOf(new(width, height, [moved])), Width = width, Height = height };
    }

    public static double Side(double pixels) => pixels > 0 ? Math.Min(pixels, 1e6) : UsualSide;

    public static Brush? FillOf(Shape shape, Bounds box, double light = 0)
    {
        if (shape.Gradient is not { Stops.Count: > 1 } gradient)
        {
            return shape.PlainFill is { } color ? new SolidBrush(Lit(color, light)) : null;
        }

        GradientStop[] stops =
        [
            .. gradient.Stops.OrderBy(stop => stop.Offset)
                .Select(stop => new GradientStop(Math.Clamp(stop.Offset, 0, 1), Lit(stop.Color, light))),
        ];
        var center = new Spot(box.X + (box.Width / 2), box.Y + (box.Height / 2));
        if (gradient.IsRadial)
        {
            return new RadialBrush(center, double.Hypot(box.Width, box.Height) / 2, stops);
        }

        // It runs from corner to corner, as seen along its direction.
        var (sin, cos) = double.SinCosPi(gradient.Angle / 180);
        var reach = (Math.Abs(box.Width * cos) + Math.Abs(box.Height * sin)) / 2;
        Spot Along(double distance) => new(center.X + (distance * cos), center.Y + (distance * sin));
        return new LinearBrush(Along(-reach), Along(reach), stops);
    }

    public static Stroke? StrokeOf(ShapeLine? line)
    {
        if (line is null)
        {
            return null;
        }

        var width = Math.Max(line.Width.Pixels, ThinnestLine);
        double[] dashes = line.Dash switch
        {
            ShapeDash.Dot => [1, 1],
            ShapeDash.Dash => [4, 3],
            ShapeDash.LongDash => [8, 3],
            ShapeDash.DashDot => [4, 3, 1, 3],
            _ => [],
        };
        return new(new SolidBrush(line.Color), width) { Dashes = Array.ConvertAll(dashes, each => each * width) };
    }

    private static Color Lit(Color color, double light)
    {
        byte Mixed(byte channel) => (byte)Math.Round(double.Lerp(channel, light > 0 ? 255 : 0, Math.Abs(light)));
        return new(Mixed(color.R), Mixed(color.G), Mixed(color.B), color.A);
    }

    private static DrawCommand[] Stretched(WordArt words, Color color, double width, double height)
    {
        var lines = words.Text.Split('\n');
        var (pitch, longest) = (height / lines.Length, lines.Max(line => line.Length));
        return
        [
            .. lines.Index().Where(line => line.Item.Length > 0).Select(line =>
                new DrawText(line.Item, new(width / 2, pitch * (line.Index + Baseline)), pitch / LineHeight, color)
                {
                    Family = words.FontFamily,
                    IsBold = words.IsBold,
                    IsItalic = words.IsItalic,
                    Anchor = 0.5,
                    Width = width * line.Item.Length / longest,
                }),
        ];
    }

    private static DrawCommand[] Draw(Contour contour, Shape shape, Bounds box)
    {
        var fill = contour.IsFilled ? FillOf(shape, box, contour.Light) : null;
        var stroke = contour.IsStroked ? StrokeOf(shape.Line) : null;
        if (contour.Path.Steps.Count < 2 || (fill is null && stroke is null))
        {
            return [];
        }

        var heads = stroke is null ? [] : ArrowHeads.Attach(contour.Path, shape.Line!, stroke);
        return [new DrawPath(contour.Path, fill, stroke), .. heads];
    }
}
