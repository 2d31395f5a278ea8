using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;

namespace Octavo.Blazor.Surface;

/// <summary>Where the pages lie on the screen, one under the other and centred, in CSS pixels.</summary>
internal readonly struct PageStack(DocumentLayout layout)
{
    public const double Gap = 24;

    public double Width => Math.Ceiling(layout.Maker.Sections.Widest.Pixels);

    public double Height => TopOf(layout.PageCount);

    private bool IsUniform => layout.Maker.Sections.HaveOneSize;

    public double TopOf(int pageIndex)
    {
        var top = Gap + (IsUniform ? pageIndex * PitchOf(0) : 0);
        for (var index = 0; !IsUniform && index < pageIndex; index++)
        {
            top += PitchOf(index);
        }

        return top;
    }

    /// <summary>The page at a height, or the nearest.</summary>
    public int PageAt(double y)
    {
        var (index, last) = (0, layout.PageCount - 1);
        y -= Gap / 2;
        if (IsUniform)
        {
            return (int)Math.Clamp(y / PitchOf(0), 0, last);
        }

        for (; index < last && y >= PitchOf(index); index++)
        {
            y -= PitchOf(index);
        }

        return index;
    }

    public (int PageIndex, Length X, Length Y) ToPage(double x, double y)
    {
        var index = PageAt(y);
        return (index, Length.FromPixels(x - LeftOf(index)), Length.FromPixels(y - TopOf(index)));
    }

    public PixelRect ToStack(int pageIndex, Length x, Length y, Length width, Length height) =>
        new(LeftOf(pageIndex) + x.Pixels, TopOf(pageIndex) + y.Pixels, width.Pixels, height.Pixels);

    public PixelRect ToStack(Page page, PageRect rect) =>
        ToStack(page.Number - 1, rect.X, rect.Y, rect.Width, rect.Height);

    // Whole pixels, so that text is drawn alike on every page.
    private double PitchOf(int pageIndex) => Math.Ceiling(layout.GetPageSize(pageIndex).Height.Pixels) + Gap;

    private double LeftOf(int pageIndex) => Math.Floor((Width - layout.GetPageSize(pageIndex).Width.Pixels) / 2);
}
