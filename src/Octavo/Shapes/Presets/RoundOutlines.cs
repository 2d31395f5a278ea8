using Octavo.Images;

namespace Octavo.Formatting;

/// <summary>Ellipses, their parts, and other curved presets.</summary>
internal static class RoundOutlines
{
    public static ShapeOutline? Of(string name, PresetSize size)
    {
        var (w, h) = size;
        return name switch
        {
            "ellipse" => Ellipse(size),
            "donut" when size.Span(0, 0.25, size.Shorter / 2) is var ring => Inscribed(
                size, Ellipse(size).Contours[0].Ellipse(w / 2, h / 2, (w / 2) - ring, (h / 2) - ring)),
            "pie" => Inscribed(size, Sweep(size, 0, 270).Line(w / 2, h / 2).Close()),
            "chord" => Inscribed(size, Sweep(size, 45, 270).Close()),
            "arc" => Arc(size),
            "blockArc" => BlockArc(size),
            "teardrop" when (1 + Math.Clamp(size.Share(0, 1), 0, 2)) / 2 is var reach => Inscribed(
                size,
                new Contour().ArcAround(size.Center, w / 2, h / 2, 0, 270)
                    .Quadratic(w * 0.75, 0, w * reach, h * (1 - reach)).Quadratic(w, h / 4, w, h / 2).Close()),
            "can" => Can(size, size.Span(0, 0.25, h / 2) / 2),
            "heart" => size.Stretch(48, new ShapeOutline(
                new Contour().Move(24, 12).Curve(34, -16, 73, 12, 24, 48).Curve(-25, 12, 14, -16, 24, 12).Close())
                .WithText(8, 12, 40, 32)),
            "moon" when Math.Clamp(size.Share(0, 0.5), 0, 0.875) is var thickness => new(new Contour()
                .Move(w, h).Arc(w, h / 2, 90, 180).Arc(w * (1 - thickness), h / 2, 270, -180).Close()),
            "plaque" when size.Span(0, 0.16667, size.Shorter / 2) is var cut => new ShapeOutline(new Contour()
                .ArcAround(new(0, 0), cut, cut, 90, -90).ArcAround(new(w, 0), cut, cut, 180, -90)
                .ArcAround(new(w, h), cut, cut, 270, -90).ArcAround(new(0, h), cut, cut, 0, -90).Close())
                .WithText(cut * 0.7, cut * 0.7, w - (cut * 0.7), h - (cut * 0.7)),
            "wave" => Wave(size, Math.Clamp(size.Share(1, 0.125), 0, 0.2)),
            "smileyFace" => size.Stretch(100, Inscribed(
                new(100, 100, []),
                new Contour().Ellipse(50, 50, 50, 50),
                new Contour { Light = -0.2 }.Ellipse(34, 35, 5, 5).Ellipse(66, 35, 5, 5),
                new Contour { IsFilled = false }.Move(23, 72)
                    .Quadratic(50, 72 + (400 * size.Share(0, 0.047)), 77, 72))),
            "cloud" => Cloud(size),
            _ => null,
        };
    }

    public static ShapeOutline Ellipse(PresetSize size) =>
        Inscribed(size, new Contour().Ellipse(size.Center.X, size.Center.Y, size.Width / 2, size.Height / 2));

    /// <summary>With its text in the largest rectangle that an ellipse of its size holds.</summary>
    public static ShapeOutline Inscribed(PresetSize size, params Contour[] contours) => new ShapeOutline(contours)
        .WithText(size.Width * 0.14645, size.Height * 0.14645, size.Width * 0.85355, size.Height * 0.85355);

    /// <summary>A cylinder whose lid is twice as high as <paramref name="lid"/>.</summary>
    public static ShapeOutline Can(PresetSize size, double lid, double light = 0.4)
    {
        var (w, h) = size;
        return new ShapeOutline(
            new Contour().Move(0, lid).Arc(w / 2, lid, 180, 180).Line(w, h - lid).Arc(w / 2, lid, 0, 180).Close(),
            new Contour { Light = light }.Ellipse(w / 2, lid, w / 2, lid))
            .WithText(0, 2 * lid, w, h - lid);
    }

    public static ShapeOutline Wave(PresetSize size, double height)
    {
        var (low, swing) = (1 - height, height * 10 / 3);
        return size.Stretch(1, new ShapeOutline(new Contour()
            .Move(0, height).Curve(1 / 3.0, height - swing, 2 / 3.0, height + swing, 1, height)
            .Line(1, low).Curve(2 / 3.0, low + swing, 1 / 3.0, low - swing, 0, low).Close())
            .WithText(0, 2 * height, 1, 1 - (2 * height)));
    }

    public static ShapeOutline Cloud(PresetSize size)
    {
        const int Puffs = 11;
        static Spot At(double puff, double radius) => Affine.Rotation(360 * puff / Puffs).Apply(new Spot(radius, 0));

        var contour = new Contour().Move(0.42, 0);
        for (var puff = 0; puff < Puffs; puff++)
        {
            contour.Path.CurveTo(At(puff + 0.1, 0.545), At(puff + 0.9, 0.545), At(puff + 1, 0.42));
        }

        return size.Stretch(1, new ShapeOutline(contour.Close()).WithText(-0.34, -0.34, 0.3, 0.3)
            .Mapped(Affine.Translation(0.5, 0.5)));
    }

    private static (double Start, double Sweep) Angles(PresetSize size, double start, double end)
    {
        var sweep = (size.Angle(2, end) - size.Angle(1, start)) % 360;
        return (size.Angle(1, start), sweep > 0 ? sweep : sweep + 360);
    }

    private static Contour Sweep(PresetSize size, double usualStart, double usualEnd)
    {
        var (start, sweep) = Angles(size, usualStart, usualEnd);
        return new Contour().ArcAround(size.Center, size.Width / 2, size.Height / 2, start, sweep);
    }

    private static ShapeOutline Arc(PresetSize size)
    {
        var (area, line) = (Sweep(size, 270, 0).Line(size.Center.X, size.Center.Y).Close(), Sweep(size, 270, 0));
        area.IsStroked = false;
        line.IsFilled = false;
        return new(area, line);
    }

    private static ShapeOutline BlockArc(PresetSize size)
    {
        var (start, sweep) = Angles(size, 180, 0);
        var ring = size.Span(3, 0.25, size.Shorter / 2);
        return new(Sweep(size, 180, 0)
            .ArcAround(size.Center, size.Center.X - ring, size.Center.Y - ring, start + sweep, -sweep).Close());
    }
}
