using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Surface;

/// <summary>Where the pages lie on the screen, one under the other, in CSS pixels.</summary>
internal readonly struct PageStack(DocumentLayout layout)
{
    private const double Gap = 24;

    public double Width => layout.PageSize.Width.Pixels;

    public double Height => TopOf(layout.PageCount);

    // Whole pixels, so that text is drawn alike on every page.
    private double Pitch => Math.Ceiling(layout.PageSize.Height.Pixels) + Gap;

    public double TopOf(int pageIndex) => Gap + (pageIndex * Pitch);

    /// <summary>The page at a height, or the nearest.</summary>
    public int PageAt(double y) => (int)Math.Clamp((y - (Gap / 2)) / Pitch, 0, layout.PageCount - 1);

    public (int PageIndex, Length X, Length Y) ToPage(double x, double y)
    {
        var index = PageAt(y);
        return (index, Length.FromPixels(x), Length.FromPixels(y - TopOf(index)));
    }

    public Box ToStack(int pageIndex, Length x, Length y, Length width, Length height) =>
        new(x.Pixels, TopOf(pageIndex) + y.Pixels, width.Pixels, height.Pixels);
}
