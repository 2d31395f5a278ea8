namespace Octavo.Maths.Setting;

/// <summary>
/// A part of a formula once it is set. Lengths are in the formula's ems, from the left end of its baseline. It grows to
/// hold what is put into it.
/// </summary>
internal sealed class MathBox
{
    public double Width { get; set; }

    public double Height { get; set; }

    public double Depth { get; set; }

    public double ItalicCorrection { get; set; }

    /// <summary>Where the middle of an accent goes; null for the middle of the box.</summary>
    public double? AccentPlace { get; set; }

    /// <summary>Scripts stand at the same heights on all single characters.</summary>
    public bool IsCharacter { get; set; }

    /// <summary>Groups of one command each. They do not nest, since a PDF may do so only a few times.</summary>
    public List<DrawGroup> Marks { get; } = [];

    /// <summary>The boxes side by side.</summary>
    public static MathBox Of(params ReadOnlySpan<MathBox> boxes)
    {
        var row = new MathBox();
        foreach (var box in boxes)
        {
            row.Put(box, row.Width);
        }

        return row;
    }

    public MathBox Put(MathBox inner, double x, double rise = 0)
    {
        var move = Affine.Translation(x, -rise);
        Marks.AddRange(inner.Marks.Select(mark => mark with { Transform = mark.Transform.Then(move) }));
        Width = Math.Max(Width, x + inner.Width);
        Height = Math.Max(Height, inner.Height + rise);
        Depth = Math.Max(Depth, inner.Depth - rise);
        return this;
    }

    /// <summary>Puts a box in the middle of this one's width.</summary>
    public MathBox Centre(MathBox inner, double rise = 0) => Put(inner, (Width - inner.Width) / 2, rise);

    public MathBox Draw(DrawCommand command, double scale = 1)
    {
        Marks.Add(new([command]) { Transform = Affine.Scale(scale, scale) });
        return this;
    }

    public MathBox Rule(double x, double bottom, double width, double thickness, Color color)
    {
        Height = Math.Max(Height, bottom + thickness);
        Depth = Math.Max(Depth, -bottom);
        var place = new Bounds(x, -bottom - thickness, width, thickness);
        return Draw(new DrawPath(PathData.Rectangle(place), new SolidBrush(color)));
    }
}
