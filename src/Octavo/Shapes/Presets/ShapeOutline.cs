using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The paths of a shape at one size, from the back to the front.</summary>
internal sealed record ShapeOutline(params Contour[] Contours)
{
    /// <summary>Where its text stands; null for all of its rectangle.</summary>
    public Bounds? Text { get; init; }

    /// <summary>Null for a preset that cannot be drawn.</summary>
    public static ShapeOutline? Of(Shape shape, double width, double height)
    {
        if (shape.Paths.Count > 0)
        {
            return new([.. shape.Paths.Select(path => Contour.Of(path, width, height))]);
        }

        var (name, size) = (shape.Preset, new PresetSize(width, height, shape.Adjustments));
        return BasicOutlines.Of(name, size) ?? RoundOutlines.Of(name, size) ?? ArrowOutlines.Of(name, size)
            ?? LineOutlines.Of(name, size) ?? CalloutOutlines.Of(name, size) ?? FlowChartOutlines.Of(name, size);
    }

    /// <summary>Through some corners, given as x and y in turn.</summary>
    public static ShapeOutline Polygon(params ReadOnlySpan<double> points) => new(new Contour().Polygon(points));

    public ShapeOutline WithText(double left, double top, double right, double bottom) =>
        this with { Text = Bounds.Around([new(left, top), new(right, bottom)]) };

    public ShapeOutline Mapped(Affine map) => new(Array.ConvertAll(Contours, contour => contour.Mapped(map)))
    {
        Text = Text is { } text ? map.Apply(text) : null,
    };
}

/// <summary>The size at which a preset is drawn, and its handles.</summary>
internal readonly record struct PresetSize(double Width, double Height, ValueList<ShapeAdjustment> Adjustments)
{
    public double Shorter => Math.Min(Width, Height);

    public Spot Center => new(Width / 2, Height / 2);

    public void Deconstruct(out double width, out double height) => (width, height) = (Width, Height);

    /// <summary>A handle as a share. Number 0 is a preset's only one.</summary>
    public double Share(int number, double usual)
    {
        var name = number == 0 ? "adj" : $"adj{(char)('0' + number)}";
        return Adjustments.FirstOrDefault(each => each.Name == name) is { } own
            ? Math.Clamp(own.Value / 100_000, -1000, 1000)
            : usual;
    }

    /// <summary>A handle that is a share of the shorter side, as a length.</summary>
    public double Span(int number, double usual, double most) => Math.Clamp(Share(number, usual) * Shorter, 0, most);

    /// <summary>A handle that is an angle, in degrees.</summary>
    public double Angle(int number, double usual) => Share(number, usual * 0.6) / 0.6;

    /// <summary>An outline that was drawn in a square of some side, stretched to this size.</summary>
    public ShapeOutline Stretch(double side, ShapeOutline outline) =>
        outline.Mapped(Affine.Scale(Width / side, Height / side));

    public ShapeOutline Mirror(ShapeOutline outline) => outline.Mapped(new(-1, 0, 0, 1, Width, 0));

    public ShapeOutline UpsideDown(ShapeOutline outline) => outline.Mapped(new(1, 0, 0, -1, 0, Height));

    /// <summary>An outline that points right, made to point down.</summary>
    public ShapeOutline Downward(Func<PresetSize, ShapeOutline> draw) =>
        draw(new(Height, Width, Adjustments)).Mapped(new(0, 1, 1, 0, 0, 0));
}
