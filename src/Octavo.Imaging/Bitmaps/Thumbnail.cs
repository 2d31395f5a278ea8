namespace Octavo.Imaging.Bitmaps;

/// <summary>
/// Paints a drawing's paths as the PNG that a Word file must have beside an SVG, for programs that cannot show that.
/// It has no text or bitmaps, a gradient has its middle colour, and a clip is its rectangle.
/// </summary>
internal sealed class Thumbnail
{
    // Small, since a browser paints it in an interpreter while the writer waits.
    private const int LongestSide = 300;
    private const int RowsPerPixel = 2;
    private const int LinesPerCurve = 8;

    // Painting stops after this many pixels and crossings of edges.
    private long _work = 50_000_000;
    private readonly Pixels _pixels;

    private Thumbnail(int width, int height) => _pixels = new(width, height);

    public static ImageFile Of(VectorImage image)
    {
        var scale = Math.Min(3, LongestSide / Math.Max(image.Width, image.Height));
        var whole = new Bounds(0, 0, Math.Ceiling(image.Width * scale), Math.Ceiling(image.Height * scale));
        var thumbnail = new Thumbnail((int)whole.Width, (int)whole.Height);
        thumbnail.Paint(image.StretchedOver(whole), Affine.Identity, whole, opacity: 1);
        return thumbnail._pixels.ToPng();
    }

    private static Color ColorOf(Brush brush) =>
        brush is GradientBrush { Stops: var stops } ? stops[stops.Count / 2].Color : ((SolidBrush)brush).Color;

    /// <summary>The straight pieces of a path. A filled one is closed whether or not it says so.</summary>
    private static IEnumerable<(Spot From, Spot To)> EdgesOf(PathData path, bool isClosed)
    {
        var (start, pen) = (default(Spot), default(Spot));
        foreach (var step in path.Steps.Append(new(PathVerb.Move, default)))
        {
            if (step.Verb == PathVerb.Move)
            {
                yield return (pen, isClosed ? start : pen);
                start = pen = step.To;
                continue;
            }

            var (from, count) = (pen, step.Verb == PathVerb.Curve ? LinesPerCurve : 1);
            for (var index = 1; index <= count; index++)
            {
                var next = index == count ? step.To : step.OnCurve(from, (double)index / count);
                yield return (pen, next);
                pen = next;
            }
        }
    }

    private static PathData Widened(PathData path, double width)
    {
        var outline = new PathData();
        foreach (var (from, to) in EdgesOf(path, isClosed: false).Where(edge => edge.From != edge.To))
        {
            var (x, y) = (to.X - from.X, to.Y - from.Y);
            var across = width / double.Hypot(x, y);
            var along = new Affine(x, y, -y * across, x * across, from.X, from.Y);
            outline.Append(PathData.Rectangle(new(0, -0.5, 1, 1)), along);
        }

        return outline;
    }

    private void Paint(DrawCommand command, Affine map, Bounds clip, double opacity)
    {
        if (command is DrawGroup group)
        {
            map = group.Transform.Then(map);
            var inner = group.Clip is null ? clip : clip.Within(map.Apply(group.Clip.Bounds)) ?? default;
            foreach (var each in group.Commands)
            {
                Paint(each, map, inner, opacity * group.Opacity);
            }
        }
        else if (command is DrawPath(var path, var fill, var stroke))
        {
            var placed = new PathData { IsEvenOdd = path.IsEvenOdd }.Append(path, map);
            if (fill is not null)
            {
                Fill(placed, ColorOf(fill), clip, opacity);
            }

            if (stroke is not null)
            {
                Fill(Widened(placed, stroke.Width * map.Magnification), ColorOf(stroke.Brush), clip, opacity);
            }
        }
    }

    private void Fill(PathData path, Color color, Bounds clip, double opacity)
    {
        if (_work < 0 || path.Bounds.Within(clip) is not { } area)
        {
            return;
        }

        var edges = EdgesOf(path, isClosed: true).ToList();
        var cover = new double[_pixels.Width];
        for (var y = (int)area.Y; y < area.Bottom && _work > 0; y++)
        {
            _work -= RowsPerPixel * (edges.Count + (long)area.Width);
            for (var row = 0.5; row < RowsPerPixel; row++)
            {
                Cover(cover, edges, y + (row / RowsPerPixel), path.IsEvenOdd, area);
            }

            var (end, own) = (Math.Min(area.Right, cover.Length), Math.Min(y, _pixels.Height - 1));
            for (var x = (int)area.X; x < end; x++)
            {
                if (cover[x] > 0)
                {
                    Blend(x, own, color, Math.Min(cover[x], 1) * opacity);
                    cover[x] = 0;
                }
            }
        }
    }

    private static void Cover(double[] cover, List<(Spot From, Spot To)> edges, double y, bool isEvenOdd, Bounds area)
    {
        var crossings =
            from edge in edges
            where edge.From.Y <= y != edge.To.Y <= y
            let x = double.Lerp(edge.From.X, edge.To.X, (y - edge.From.Y) / (edge.To.Y - edge.From.Y))
            orderby x
            select (X: Math.Clamp(x, area.X, area.Right), Turn: edge.To.Y > edge.From.Y ? 1 : -1);
        var (winding, left) = (0, 0.0);
        foreach (var (right, turn) in crossings)
        {
            var isInside = isEvenOdd ? winding % 2 != 0 : winding != 0;
            for (var x = (int)left; isInside && x < right && x < cover.Length; x++)
            {
                cover[x] += (Math.Min(right, x + 1) - Math.Max(left, x)) / RowsPerPixel;
            }

            winding += turn;
            left = right;
        }
    }

    private void Blend(int x, int y, Color color, double share)
    {
        var pixel = _pixels.Bytes.AsSpan(((y * _pixels.Width) + x) * 4, 4);
        var over = share * color.A / 255;
        var under = pixel[3] / 255.0 * (1 - over);
        if (over > 0)
        {
            byte Mix(byte above, byte below) => (byte)Math.Round(((above * over) + (below * under)) / (over + under));
            pixel[0] = Mix(color.R, pixel[0]);
            pixel[1] = Mix(color.G, pixel[1]);
            pixel[2] = Mix(color.B, pixel[2]);
            pixel[3] = (byte)Math.Round((over + under) * 255);
        }
    }
}
