using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Floats;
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
    private readonly ConditionalWeakTable<Document, Dictionary<Occasion, BandRoom>> _rooms = [];

    /// <summary>What a header or footer takes of a page.</summary>
    public BandRoom RoomOf(Story story, PageStyle page, string label, bool isEven)
    {
        var band = BandOf(story, page);
        if (story.Content is null)
        {
            return new BandRoom(band.Margin, []);
        }

        // Digits are alike in width, so one measure serves all pages with as many.
        var pattern = char.IsAsciiDigit(label[^1]) ? new string('8', label.Length) : label;
        var rooms = _rooms.GetOrCreateValue(story.Content);
        var occasion = new Occasion(page, story.Region, pattern, isEven);
        if (!rooms.TryGetValue(occasion, out var room))
        {
            var piece = Fit(story, page, new Tokens(null, pattern, WidestCount), band.Most, isEven);
            var height = piece?.Height ?? Length.Zero;
            var (left, top) = (page.MarginsOn(isEven).Left, TopOf(story, page, height));
            var exclusions = (piece as Stories.StoryPiece)?.Exclusions ?? [];
            rooms[occasion] = room = new BandRoom(
                band.InsetFor(height),
                [.. exclusions.Select(each => each.MovedBy(left, top))]);
        }

        return room;
    }

    public void Draw(Canvas canvas, Story story, PageStyle page, Trim trim, int number)
    {
        if (story.Content is null)
        {
            return;
        }

        var (band, isHeader) = (BandOf(story, page), story.Region == PageRegion.Header);
        var isEven = number % 2 == 0;
        var room = band.Overlaps ? band.Most : RoomOf(story, page, trim.Label, isEven).Inset - band.Edge - band.Gap;
        room = band.IsPlaced ? room : Length.Min(page.Size.Height / 5, room);
        var tokens = new Tokens(null, trim.Label, trim.Count) { Given = trim.Results, Number = number };
        var piece = Fit(story, page, tokens, room, isEven);
        if (piece is not { Rest: null })
        {
            var limit = band.IsPlaced ? "it must leave room for the body" : "it may take a fifth of the page at most";
            var warning = new LayoutWarning(
                LayoutWarningKind.NotDrawn,
                $"A {(isHeader ? "header" : "footer")} is too high, and was cut short: {limit}.");
            canvas.Warn(warning, new PlacedBlock { Node = story.Content.Root, Story = story });
        }

        var left = page.MarginsOn(trim.IsEven).Left;
        piece?.Draw(canvas, left, TopOf(story, page, piece.Height));
    }

    private Length TopOf(Story story, PageStyle page, Length height) => story.Region == PageRegion.Header
        ? BandOf(story, page).Edge
        : page.Size.Height - BandOf(story, page).Edge - height;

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

    /// <summary>Its height moves the margin and a footer's top, so one with floats is set again.</summary>
    private Piece? Fit(Story story, PageStyle page, Tokens tokens, Length room, bool isEven)
    {
        Piece? FitAt(Length height)
        {
            var (margins, inset) = (page.MarginsOn(isEven), BandOf(story, page).InsetFor(height));
            var insets = story.Region == PageRegion.Header ? (inset, margins.Bottom) : (margins.Top, inset);
            var frame = page.FrameOn(isEven, insets).MovedBy(-margins.Left, -TopOf(story, page, height));
            return Fit(story, page, tokens, room, frame);
        }

        var piece = FitAt(Length.Zero);
        for (var tries = 0; tries < 2; tries++)
        {
            piece = piece is Stories.StoryPiece { HasFloats: true } ? FitAt(piece.Height) : piece;
        }

        return piece;
    }

    private Piece? Fit(Story story, PageStyle page, Tokens tokens, Length room, PageFrame frame)
    {
        var box = stories.BoxOf(story, story.Region == PageRegion.Header ? _header : _footer, tokens, frame);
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

    private readonly record struct Occasion(PageStyle Page, PageRegion Region, string Label, bool IsEven);

    /// <param name="Margin">The page's, on that side.</param>
    /// <param name="Edge">From the paper's edge to the text.</param>
    /// <param name="Gap">From the text to the body, at least.</param>
    /// <param name="Most">The greatest height of the text.</param>
    /// <param name="IsPlaced">Whether it has a distance of its own, and so follows Word's rule.</param>
    /// <param name="Overlaps">Whether it leaves the body where it is.</param>
    private readonly record struct Band(
        Length Margin, Length Edge, Length Gap, Length Most, bool IsPlaced = false, bool Overlaps = false)
    {
        /// <summary>How far from the paper's edge the body is, for a story of a height.</summary>
        public Length InsetFor(Length height) =>
            height == Length.Zero || Overlaps ? Margin : Length.Max(Margin, Edge + height + Gap);
    }
}

/// <summary>What a header or footer takes of its page.</summary>
/// <param name="Inset">How far it keeps the body from the paper's edge.</param>
/// <param name="Exclusions">Its floating objects that text keeps clear of, from the paper's corner.</param>
internal sealed record BandRoom(Length Inset, ValueList<Exclusion> Exclusions);
