using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>
/// Sets headers and footers. One starts halfway into its margin and pushes the body away when it needs more room.
/// The room is measured with the widest page count, so the body never depends on the count, and layout cannot swing
/// between two counts.
/// </summary>
internal sealed class Bands(Stories stories, Inherited defaults)
{
    private const int WidestCount = 88_888;

    private static readonly LayoutWarning HeaderCut = Cut("header");
    private static readonly LayoutWarning FooterCut = Cut("footer");

    private readonly Inherited _header = defaults.InStory("Header");
    private readonly Inherited _footer = defaults.InStory("Footer");
    private readonly ConditionalWeakTable<Document, Dictionary<(PageStyle, PageRegion, string), Length>> _heights = [];

    private Length Gap => defaults.Text.Size;

    /// <summary>How far the body is from the paper's top, for a header, or from its foot.</summary>
    public Length Inset(Story story, PageStyle page, string label)
    {
        var margin = MarginOf(story, page);
        if (story.Content is null)
        {
            return margin;
        }

        // Digits are alike in width, so one measure serves all pages with as many.
        var pattern = char.IsAsciiDigit(label[^1]) ? new string('8', label.Length) : label;
        var heights = _heights.GetOrCreateValue(story.Content);
        if (!heights.TryGetValue((page, story.Region, pattern), out var height))
        {
            height = Fit(story, page, new Tokens(null, pattern, WidestCount), MostFor(story, page))?.Height
                ?? Length.Zero;
            heights[(page, story.Region, pattern)] = height;
        }

        return height == Length.Zero ? margin : Length.Max(margin, (margin / 2) + height + Gap);
    }

    public void Draw(Canvas canvas, Story story, PageStyle page, Trim trim, int number)
    {
        if (story.Content is null)
        {
            return;
        }

        var (edge, isHeader) = (MarginOf(story, page) / 2, story.Region == PageRegion.Header);
        var room = Length.Min(page.Size.Height / 5, Inset(story, page, trim.Label) - edge - Gap);
        var tokens = new Tokens(null, trim.Label, trim.Count) { Given = trim.Results, Number = number };
        var piece = Fit(story, page, tokens, room);
        if (piece is not { Rest: null })
        {
            canvas.Warn(isHeader ? HeaderCut : FooterCut, new PlacedBlock { Node = story.Content.Root, Story = story });
        }

        piece?.Draw(canvas, page.Margins.Left, isHeader ? edge : page.Size.Height - edge - piece.Height);
    }

    private static LayoutWarning Cut(string name) => new(
        LayoutWarningKind.NotDrawn,
        $"A {name} is too high, and was cut short: it may take a fifth of the page at most.");

    private static Length MarginOf(Story story, PageStyle page) =>
        story.Region == PageRegion.Header ? page.Margins.Top : page.Margins.Bottom;

    // Whatever the margins, header and footer together leave the body a third of its height.
    private Length MostFor(Story story, PageStyle page) =>
        Length.Min(page.Size.Height / 5, (MarginOf(story, page) / 2) - Gap + (page.BodyHeight / 3));

    private Piece? Fit(Story story, PageStyle page, Tokens tokens, Length room)
    {
        var box = stories.BoxOf(story, story.Region == PageRegion.Header ? _header : _footer, tokens);
        var space = new Space(page.BodyWidth, Length.Max(room, Length.Zero), IsFresh: true);
        var piece = box.Fit(null, space)!;

        // Pictures shrink before anything is cut off, in steps that are the same on every page.
        var hasPictures = piece.Rest is not null && story.Content!.Root.EveryNode().Any(node => node is ImageNode);
        for (var tenths = 9; hasPictures && tenths > 0; tenths--)
        {
            var smaller = box.Fit(null, space with { TallestLine = MostFor(story, page) * tenths / 10 })!;
            if (smaller.Rest is null && smaller.Height <= space.Height)
            {
                return smaller;
            }
        }

        return piece.Height <= space.Height ? piece : null;
    }
}
