namespace Octavo.Images;

/// <summary>Maps (x, y) to (Ax + Cy + E, Bx + Dy + F), as the matrices of SVG and PDF do.</summary>
internal readonly record struct Affine(double A, double B, double C, double D, double E, double F)
{
    public static Affine Identity => new(1, 0, 0, 1, 0, 0);

    /// <summary>By how much lengths grow, on average.</summary>
    public double Magnification => Math.Sqrt(Math.Abs((A * D) - (B * C)));

    /// <summary>Null if it flattens everything.</summary>
    public Affine? Inverse => (A * D) - (B * C) is var area && double.IsNormal(area)
        ? new(D / area, -B / area, -C / area, A / area, ((C * F) - (D * E)) / area, ((B * E) - (A * F)) / area)
        : null;

    public static Affine Translation(double x, double y) => new(1, 0, 0, 1, x, y);

    public static Affine Scale(double x, double y) => new(x, 0, 0, y, 0, 0);

    /// <summary>Clockwise, since y runs down.</summary>
    public static Affine Rotation(double degrees)
    {
        var (sine, cosine) = double.SinCosPi(degrees / 180);
        return new(cosine, sine, -sine, cosine, 0, 0);
    }

    /// <summary>Lays one rectangle on another.</summary>
    public static Affine Mapping(Bounds from, Bounds to) => Translation(-from.X, -from.Y)
        .Then(Scale(to.Width / from.Width, to.Height / from.Height))
        .Then(Translation(to.X, to.Y));

    public Affine Then(Affine next) => new(
        (A * next.A) + (B * next.C),
        (A * next.B) + (B * next.D),
        (C * next.A) + (D * next.C),
        (C * next.B) + (D * next.D),
        (E * next.A) + (F * next.C) + next.E,
        (E * next.B) + (F * next.D) + next.F);

    public Spot Apply(Spot spot) => new((A * spot.X) + (C * spot.Y) + E, (B * spot.X) + (D * spot.Y) + F);

    public Bounds Apply(Bounds box) => Bounds.Around(
    [
        Apply(new Spot(box.X, box.Y)),
        Apply(new Spot(box.Right, box.Y)),
        Apply(new Spot(box.X, box.Bottom)),
        Apply(new Spot(box.Right, box.Bottom)),
    ]);
}
