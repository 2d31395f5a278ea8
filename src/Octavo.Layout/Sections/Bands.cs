using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>
/// Sets headers and footers. One starts at its distance from the edge, and pushes the body away if it needs room.
/// The room is measured with the widest page count, so the body never depends on the count, and layout cannot swing
/// between two counts.
/// </summary>
internal sealed class Bands(Stories stories, Inherited defaults)
{
    private const int WidestCount = 88_888;

    private readonly Inherited _header = defaults.InStory("Header");
    private readonly Inherited _footer = defaults.InStory("Footer");
    private readonly ConditionalWeakTable<Document, Dictionary<(PageStyle, PageRegion, string), Length>> _heights = [];

    /// <summary>How far the body is from the paper's top, for a header, or from its foot.</summary>
    public Length Inset(Story story, PageStyle page, string label)
    {
        var band = BandOf(story, page);
        if (story.Content is null || band.Overlaps)
        {
            return band.Margin;
        }

        // Digits are alike in width, so one measure serves all pages with as many.
        var pattern = char.IsAsciiDigit(label[^1]) ? new string('8', label.Length) : label;
        var heights = _heights.GetOrCreateValue(story.Content);
        if (!heights.TryGetValue((page, story.Region, pattern), out var height))
        {
            height = Fit(story, page, new Tokens(null, pattern, WidestCount), band.Most)?.Height ?? Length.Zero;
            heights[(page, story.Region, pattern)] = height;
        }

        return height == Length.Zero ? band.Margin : Length.Max(band.Margin, band.Edge + height + band.Gap);
    }

    public void Draw(Canvas canvas, Story story, PageStyle page, Trim trim, int number)
    {
        if (story.Content is null)
        {
            return;
        }

        var (band, isHeader) = (BandOf(story, page), story.Region == PageRegion.Header);
        var room = band.Overlaps ? band.Most : Inset(story, page, trim.Label) - band.Edge - band.Gap;
        room = band.IsPlaced ? room : Length.Min(page.Size.Height / 5, room);
        var tokens = new Tokens(null, trim.Label, trim.Count) { Given = trim.Results, Number = number };
        var piece = Fit(story, page, tokens, room);
        if (piece is not { Rest: null })
        {
            var limit = band.IsPlaced ? "it must leave room for the body" : "it may take a fifth of the page at most";
            var warning = new LayoutWarning(
                LayoutWarningKind.NotDrawn,
                $"A {(isHeader ? "header" : "footer")} is too high, and was cut short: {limit}.");
            canvas.Warn(warning, new PlacedBlock { Node = story.Content.Root, Story = story });
        }

        var left = page.MarginsOn(trim.IsEven).Left;
        piece?.Draw(canvas, left, isHeader ? band.Edge : page.Size.Height - band.Edge - piece.Height);
    }

    private Band BandOf(Story story, PageStyle page)
    {
        var (margin, distance, overlaps) = story.Region == PageRegion.Header
            ? (page.Margins.Top, page.Setup.HeaderDistance, page.Setup.HeaderOverlaps == true)
            : (page.Margins.Bottom, page.Setup.FooterDistance, page.Setup.FooterOverlaps == true);
        if (distance is null && defaults.Word is null && !overlaps)
        {
            // Whatever the margins, header and footer together leave the body a third of its height.
            var gap = defaults.Text.Size;
            var fifth = Length.Min(page.Size.Height / 5, (margin / 2) - gap + (page.BodyHeight / 3));
            return new Band(margin, margin / 2, gap, fifth);
        }

        // Word has no limit. With this one the two leave the body a tenth of its height, so that pages still fill.
        var reach = overlaps ? page.Size.Height : margin + (page.BodyHeight * 0.45);
        var edge = Length.Min(Length.Max(distance ?? margin / 2, Length.Zero), reach);
        return new Band(margin, edge, Length.Zero, reach - edge, IsPlaced: true, overlaps);
    }

    private Piece? Fit(Story story, PageStyle page, Tokens tokens, Length room)
    {
        var box = stories.BoxOf(story, story.Region == PageRegion.Header ? _header : _footer, tokens);
        var space = new Space(page.BodyWidth, Length.Max(room, Length.Zero), IsFresh: true);
        var piece = box.Fit(null, space)!;

        // Pictures shrink before anything is cut off, in steps that are the same on every page.
        var hasPictures = piece.Rest is not null && story.Content!.Root.EveryNode().Any(node => node is ImageNode);
        for (var tenths = 9; hasPictures && tenths > 0; tenths--)
        {
            var smaller = box.Fit(null, space with { TallestLine = BandOf(story, page).Most * tenths / 10 })!;
            if (smaller.Rest is null && smaller.Height <= space.Height)
            {
                return smaller;
            }
        }

        return piece.Height <= space.Height ? piece : null;
    }

    /// <param name="Margin">The page's, on that side.</param>
    /// <param name="Edge">From the paper's edge to the text.</param>
    /// <param name="Gap">From the text to the body, at least.</param>
    /// <param name="Most">The greatest height of the text.</param>
    /// <param name="IsPlaced">Whether it has a distance of its own, and so follows Word's rule.</param>
    /// <param name="Overlaps">Whether it leaves the body where it is.</param>
    private readonly record struct Band(
        Length Margin, Length Edge, Length Gap, Length Most, bool IsPlaced = false, bool Overlaps = false);
}
