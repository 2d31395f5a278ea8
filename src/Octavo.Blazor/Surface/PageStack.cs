using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Surface;

/// <summary>Where the pages lie on the screen, one under the other and centred, in CSS pixels.</summary>
/// <param name="layout">The pages.</param>
/// <param name="slices">Given if the pages are the slices of a pageless layout, which have no gaps.</param>
internal readonly struct PageStack(DocumentLayout layout, PagelessLayout? slices = null)
{
    public const double Gap = 24;

    public DocumentLayout Layout => layout;

    public double Width => Math.Ceiling(layout.Maker.Sections.Widest.Pixels);

    public double Height => TopOf(layout.PageCount) + (slices is null ? 0 : 2 * Gap);

    private bool IsUniform => layout.Maker.Sections.HaveOneSize;

    public double TopOf(int pageIndex)
    {
        if (slices?.TopsOf(layout) is { } tops)
        {
            return Gap + tops[Math.Min(pageIndex, tops.Length - 1)];
        }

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
        if (slices is not null)
        {
            return SliceAt(slices, y - Gap);
        }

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

    /// <summary>A slice's place depends on the heights of all before it, so those are laid out first.</summary>
    private int SliceAt(PagelessLayout pageless, double y)
    {
        for (; ; )
        {
            var tops = pageless.TopsOf(layout);
            var found = Array.BinarySearch(tops, y);
            var index = Math.Clamp(found >= 0 ? found : ~found - 1, 0, tops.Length - 2);
            if (index < layout.Pages.Settled || layout.IsComplete)
            {
                return index;
            }

            layout.Reach(index);
        }
    }

    // Whole pixels, so that text is drawn alike on every page.
    private double PitchOf(int pageIndex) => Math.Ceiling(layout.GetPageSize(pageIndex).Height.Pixels) + Gap;

    private double LeftOf(int pageIndex) => Math.Floor((Width - layout.GetPageSize(pageIndex).Width.Pixels) / 2);
}
