using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Styling;

namespace Octavo.Blazor.Surface;

/// <summary>A second layout of the document: one column as wide as the window, in slices that have no seams.</summary>
internal sealed class PagelessLayout(LiveLayout printed)
{
    private const double SideMargin = 8;
    private const double TallestSlice = 1200;

    private DocumentLayout? _layout;
    private (double Width, DocumentLayout Printed) _madeFor;
    private double[] _tops = [];
    private (object Pages, int Version, int Count) _topsFor;

    /// <param name="document">The version to show.</param>
    /// <param name="width">That of the column and its margins, in CSS pixels.</param>
    public PageStack Of(Document document, double width)
    {
        // The printed layout is made anew when pictures arrive, and then this one must be too.
        var onPaper = printed.Of(document);
        if (_layout is null || _madeFor != (width, onPaper))
        {
            _layout = new DocumentLayout(document, printed.Fonts!, OptionsFor(width));
            _madeFor = (width, onPaper);
        }

        LiveLayout.Follow(_layout, document);
        _layout.TakePageNumbersFrom(onPaper);
        return new PageStack(_layout, this);
    }

    public void Forget() => (_layout, _madeFor, _topsFor) = (null, default, default);

    /// <summary>Where each slice starts, and lastly where all end. Those not laid out count as the tallest.</summary>
    public double[] TopsOf(DocumentLayout layout)
    {
        var count = layout.PageCount;
        if (_topsFor != (layout.Pages, layout.Pages.Version, count))
        {
            _topsFor = (layout.Pages, layout.Pages.Version, count);
            _tops = new double[count + 1];
            for (var index = 0; index < count; index++)
            {
                // Whole pixels, as for pages, and rounded down so that no gap shows in a table's rules.
                _tops[index + 1] = _tops[index] + Math.Floor(layout.GetPageSize(index).Height.Pixels);
            }
        }

        return _tops;
    }

    private LayoutOptions OptionsFor(double width)
    {
        var side = Length.FromPixels(SideMargin);
        return printed.Options with
        {
            Medium = Medium.Pageless,
            Page = new PageSetup
            {
                Size = new PageSize(Length.FromPixels(width), Length.FromPixels(TallestSlice)),
                Margins = new Margins(Length.Zero, side, Length.Zero, side),
            },
        };
    }
}
