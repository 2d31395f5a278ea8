namespace Octavo.Blazor.Surface;

/// <summary>The scrolling window onto the stack of pages, as the browser last reported it.</summary>
internal sealed class PageWindow
{
    // What is left beside a page that is fitted to the window.
    private const double Gutter = 16;

    // The widest screen that shows no pages unless it is asked to.
    private const double NarrowScreen = 640;

    // Without pages, lines follow the window only between these widths. Longer ones are hard to read.
    private const double NarrowestColumn = 96;
    private const double WidestColumn = 960;

    /// <summary>The part of the stack that is shown, before zoom.</summary>
    public (double Top, double Height) Shown { get; set; }

    /// <summary>The window's width on the screen; zero until it is known.</summary>
    public double Width { get; set; }

    /// <summary>The width of the browser's own window; zero until it is known.</summary>
    public double ScreenWidth { get; set; }

    /// <summary>Whether to show no pages. Null leaves that to the screen's width.</summary>
    public bool? ChosenPageless { get; set; }

    /// <summary>The width to wrap the text to, before zoom; null for pages.</summary>
    public double? ColumnWidth
    {
        get
        {
            var room = Width > 0 ? Math.Floor((Width - Gutter) / (ChosenZoom ?? 1)) : WidestColumn;
            var isPageless = ChosenPageless ?? ScreenWidth is > 0 and <= NarrowScreen;
            return isPageless ? Math.Clamp(room, NarrowestColumn, WidestColumn) : null;
        }
    }

    /// <summary>Where the stack's corner is on the screen, from the corner of the editor's element.</summary>
    public (double X, double Y) Origin { get; set; }

    /// <summary>Null leaves the zoom to the window's width.</summary>
    public double? ChosenZoom { get; set; }

    /// <summary>How far fitting to the width may enlarge.</summary>
    public double LargestFit { get; set; } = 1;

    /// <summary>Goes up each time the window should scroll.</summary>
    public int ScrollCount { get; private set; }

    /// <summary>The height in the stack to scroll to; null for just far enough to show the caret.</summary>
    public double? ScrollTarget { get; private set; }

    public double ZoomFor(double stackWidth) => ChosenZoom ?? (Width > 0 && ColumnWidth is null
        ? Math.Clamp(Math.Floor((Width - Gutter) / stackWidth * 100) / 100, 0.1, LargestFit)
        : 1);

    public void ScrollTo(double? top)
    {
        (ScrollCount, ScrollTarget) = (ScrollCount + 1, top);
        Shown = (top ?? Shown.Top, Shown.Height);
    }
}
