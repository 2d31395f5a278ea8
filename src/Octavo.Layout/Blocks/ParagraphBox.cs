using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Itemising;
using Octavo.Layout.Lines;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// A paragraph in the flow. Its cuts are text offsets rather than line numbers, so that it can go on in a space of
/// another width.
/// </summary>
internal sealed class ParagraphBox(BoxRules rules, Alignment alignment, TextShaper shaper) : Box(rules)
{
    // The fewest lines that a split leaves on either side: the rule against widows and orphans.
    private const int FewestLines = 2;

    private static readonly LayoutWarning Stranded = new(
        LayoutWarningKind.RuleBroken,
        "The page is too short to keep two lines of a paragraph on each side of a break.");

    private static readonly LayoutWarning TooHigh = new(
        LayoutWarningKind.Overflow, "A line is higher than the page's body, and runs into the bottom margin.");

    private (Length, Length)? _contentWidths;

    /// <summary>The key of the leaf's first node.</summary>
    public required NodeKey Key { get; init; }

    public required ParagraphText Source { get; init; }

    public required ItemisedText Text { get; init; }

    /// <summary>
    /// The lines last made. At first they may be an earlier version's, which only serve to be shared.
    /// </summary>
    public BrokenParagraph? Lines { get; set; }

    /// <summary>The width of the widest word, and that of the longest line when nothing wraps.</summary>
    public (Length Min, Length Max) ContentWidths => _contentWidths ??= LineBreaker.ContentWidths(Text, shaper);

    /// <summary>The tokens that start in a range of the text, such as a line's.</summary>
    public IEnumerable<TextNode> TokensIn(int start, int end) => Source.Spans
        .Where(span => span.Token is not null && span.Start >= start && span.Start < end)
        .Select(span => (TextNode)span.Node);

    public override Piece? Fit(Cut? from, Space space)
    {
        var offset = from?.Index ?? 0;
        if (Lines is null || !ReferenceEquals(Lines.Text, Text) || Lines.Width != space.Width
            || Lines.LineStartingAt(offset) < 0)
        {
            Lines = new BrokenParagraph(Text, alignment, shaper, space.Width, offset, Lines);
        }

        var ranges = Lines.Ranges;
        var first = Lines.LineStartingAt(offset);
        var remaining = ranges.Count - first;
        var fitting = 0;
        for (var room = space.Height.Emu; fitting < remaining; fitting++)
        {
            room -= ranges[first + fitting].Height.Emu;
            if (room < 0)
            {
                break;
            }
        }

        var allowed = fitting == remaining ? fitting : Math.Min(fitting, remaining - FewestLines);
        if (allowed == remaining || allowed >= FewestLines)
        {
            return Take(Lines, first, allowed, warning: null);
        }

        return space.IsFresh ? Take(Lines, first, Math.Max(fitting, 1), fitting == 0 ? TooHigh : Stranded) : null;
    }

    private ParagraphPiece Take(BrokenParagraph lines, int first, int count, LayoutWarning? warning)
    {
        var height = 0L;
        for (var index = first; index < first + count; index++)
        {
            height += lines.Ranges[index].Height.Emu;
        }

        return new ParagraphPiece(this, lines, first, count, warning)
        {
            Height = new Length(height),
            Rest = first + count < lines.Ranges.Count ? new LeafCut(lines.Ranges[first + count].Start) : null,
        };
    }
}
