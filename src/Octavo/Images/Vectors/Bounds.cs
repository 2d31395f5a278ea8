namespace Octavo.Images;

/// <summary>A place in a drawing. X runs to the right and y down.</summary>
internal readonly record struct Spot(double X, double Y);

/// <summary>An upright rectangle in a drawing.</summary>
internal readonly record struct Bounds(double X, double Y, double Width, double Height)
{
    public static Bounds Unit => new(0, 0, 1, 1);

    public double Right => X + Width;

    public double Bottom => Y + Height;

    public static Bounds Around(IEnumerable<Spot> spots)
    {
        var (left, top) = (double.MaxValue, double.MaxValue);
        var (right, bottom) = (double.MinValue, double.MinValue);
        foreach (var (x, y) in spots)
        {
            (left, right) = (Math.Min(left, x), Math.Max(right, x));
            (top, bottom) = (Math.Min(top, y), Math.Max(bottom, y));
        }

        return left <= right ? new(left, top, right - left, bottom - top) : default;
    }

    public Bounds Grown(double by) => new(X - by, Y - by, Width + (2 * by), Height + (2 * by));

    /// <summary>What both cover; null if they do not touch.</summary>
    public Bounds? Within(Bounds other)
    {
        var (left, top) = (Math.Max(X, other.X), Math.Max(Y, other.Y));
        var (right, bottom) = (Math.Min(Right, other.Right), Math.Min(Bottom, other.Bottom));
        return left <= right && top <= bottom ? new(left, top, right - left, bottom - top) : null;
    }
}
