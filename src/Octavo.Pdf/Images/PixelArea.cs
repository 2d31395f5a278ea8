using Octavo.Images;

namespace Octavo.Pdf.Images;

/// <summary>A rectangle of a picture's pixels, as they are stored.</summary>
internal readonly record struct PixelArea(int X, int Y, int Width, int Height)
{
    // A crop that ends on the edge of a pixel must not take the next one through rounding.
    private const double Slack = 0.02;

    public static PixelArea Of(ImageFile image) => new(0, 0, image.StoredWidth, image.StoredHeight);

    /// <summary>The pixels that a part of the unit square touches; at least one.</summary>
    public static PixelArea Of(ImageFile image, Bounds part)
    {
        var (x, width) = Span(part.X, part.Right, image.StoredWidth);
        var (y, height) = Span(part.Y, part.Bottom, image.StoredHeight);
        return new(x, y, width, height);
    }

    public Bounds ShareOf(ImageFile image) =>
        Affine.Scale(1.0 / image.StoredWidth, 1.0 / image.StoredHeight).Apply(new Bounds(X, Y, Width, Height));

    private static (int Start, int Length) Span(double from, double to, int pixels)
    {
        var start = Math.Clamp((int)((from * pixels) + Slack), 0, pixels - 1);
        return (start, Math.Clamp((int)Math.Ceiling((to * pixels) - Slack), start + 1, pixels) - start);
    }
}
