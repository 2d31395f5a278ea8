using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Blazor.Reading;

/// <summary>All that a reader's pages depend on, besides the document.</summary>
/// <param name="Width">The container's, in CSS pixels.</param>
/// <param name="Height">The container's, in CSS pixels.</param>
/// <param name="Wanted">One page or two; null for two where there is room.</param>
/// <param name="Text">What wins over the document's own defaults.</param>
/// <param name="DropCapLines">The height of the caps that open chapters; null for none but the document's own.</param>
internal sealed record ReaderSettings(double Width, double Height, int? Wanted, TextDefaults Text, int? DropCapLines)
{
    private const double WidthForTwo = 880;
    private const double SmallestSide = 48;
    private const double LongestSide = 16_000;

    // Longer lines are hard to follow, so a wide window gets wider margins.
    private const double LongestLineInEms = 42;

    public int PagesPerView => Math.Clamp(Wanted ?? (Width >= WidthForTwo && Width > Height ? 2 : 1), 1, 2);

    /// <summary>A container that is hidden or collapsed keeps the pages that it had.</summary>
    public bool HasRoom => Math.Min(Width / PagesPerView, Height) >= SmallestSide;

    public LayoutOptions OptionsFor(Document document)
    {
        var (width, height) =
            (Math.Min(Math.Floor(Width / PagesPerView), LongestSide), Math.Min(Math.Floor(Height), LongestSide));
        var em = (Text.FontSize ?? document.Root.State.Get(TextDefaults.Key).FontSize ?? Length.FromPoints(11)).Pixels;
        var side = Length.FromPixels(Math.Max(Math.Min(width * 0.07, 56), (width - (em * LongestLineInEms)) / 2));
        var end = Length.FromPixels(Math.Min(height * 0.06, 48));
        var nothing = new RunningContent(new Document());
        return new LayoutOptions
        {
            Page = new PageSetup
            {
                Size = new PageSize(Length.FromPixels(width), Length.FromPixels(height)),
                Landscape = width > height,
                Margins = new Margins(end, side, end, side),
                Columns = 1,
            },
            Medium = Medium.WindowPages,
            Text = Text,
            Header = nothing,
            Footer = nothing,
        };
    }

    /// <summary>The document without its sections' paper and columns. Every node keeps its key.</summary>
    public Document Prepare(Document document)
    {
        Node[] blocks =
        [
            .. document.Root.Children.Select(block => block.State.Get(SectionBreak.Key) is { } section
                ? block.With(section with { Page = new() })
                : block),
        ];
        var root = document.Root with { Children = NodeList.Create(blocks) };
        var plain = new Document(new NodeTree(root, document.Tree.NextKey), document.Schema);
        return DropCapLines is { } lines ? ChapterOpenings.WithDropCaps(plain, lines) : plain;
    }
}
