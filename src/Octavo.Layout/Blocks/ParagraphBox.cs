using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Itemising;
using Octavo.Layout.Lines;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// A paragraph in the flow. Its cuts are text offsets rather than line numbers, so that it can go on in a space of
/// another width.
/// </summary>
internal sealed class ParagraphBox(BlockStyle style, ParagraphShape shape, TextShaper shaper) : Box(style.Rules)
{
    private static readonly LayoutWarning Stranded = new(
        LayoutWarningKind.RuleBroken,
        "The page is too short to keep enough lines of a paragraph on each side of a break.");

    private static readonly LayoutWarning TooHigh = new(
        LayoutWarningKind.Overflow, "A line is higher than the page's body, and runs into the bottom margin.");

    private static readonly LayoutWarning NoRoom = new(
        LayoutWarningKind.RuleBroken, "A floating object leaves no room for text, which is set over it.");

    private (BrokenParagraph Plain, int From, Surroundings Around, BrokenParagraph Lines)? _wrapped;
    private (Length, Length)? _contentWidths;
    private SourceSpan[]? _tokens;

    /// <summary>The key of the leaf's first node.</summary>
    public required NodeKey Key { get; init; }

    public required ParagraphText Source { get; init; }

    public required ItemisedText Text { get; init; }

    /// <summary>Its floating pictures and those with text boxes, in order.</summary>
    public AnchoredPicture[] Pictures { get; init; } = [];

    /// <summary>What cannot be set as asked anywhere in the paragraph.</summary>
    public LayoutWarning? Warning { get; init; }

    /// <summary>
    /// The lines last made. At first they may be an earlier version's, which only serve to be shared.
    /// </summary>
    public BrokenParagraph? Lines { get; set; }

    /// <summary>The width of the widest word, and that of the longest line when nothing wraps.</summary>
    public (Length Min, Length Max) ContentWidths =>
        _contentWidths ??= LineBreaker.ContentWidths(new LineFrame(Text, shape, shaper, LineFrame.Unbounded));

    /// <summary>The tokens that start in a range of the text, such as a line's.</summary>
    public IEnumerable<TextNode> TokensIn(int start, int end)
    {
        var tokens = _tokens ??= [.. Source.Spans.Where(span => span.Token is not null)];
        var first = SortedSearch.CountWhile(tokens.Length, index => tokens[index].Start < start);
        return tokens.Skip(first).TakeWhile(span => span.Start < end).Select(span => (TextNode)span.Node);
    }

    /// <summary>A paragraph of the caption of a picture in this one, as a piece that a caret can be in.</summary>
    public ParagraphPiece PieceOf(CaptionBlock caption, BrokenParagraph lines)
    {
        var box = new ParagraphBox(style, shape, shaper)
        {
            Key = caption.Node.Key,
            Source = caption.Source,
            Text = caption.Text,
        };
        return box.Take(lines, 0, lines.Ranges.Count);
    }

    public override Piece? Fit(Cut? from, Space space)
    {
        var (offset, lines) = (from?.Index ?? 0, Lines);
        if (lines is null || !ReferenceEquals(lines.Text, Text) || lines.Width != space.Width
            || !lines.ResumesAt(offset, out var first))
        {
            (Lines, first) = (lines = new(new LineFrame(Text, shape, shaper, space.Width), offset, lines), 0);
        }

        if (space.TallestLine is { } tallest && lines.Ranges.Exists(line => line.HasImage && line.Height > tallest))
        {
            var frame = new LineFrame(Text, shape, shaper, space.Width) { TallestLine = tallest };
            (lines, first) = (new BrokenParagraph(frame, offset), 0);
        }
        else if (space.IsFresh && lines.Ranges[first] is { HasImage: true } top && top.Height > space.Height)
        {
            // No page offers more, so the image gives way.
            var frame = new LineFrame(Text, shape, shaper, space.Width) { TallestLine = space.Height };
            (lines, first) = (new BrokenParagraph(frame, offset), 0);
        }

        if (space.Around is not { } around || Wrapped(lines, first, around) is not { } wrapped)
        {
            return Fit(lines, first, space);
        }

        if (!space.IsFresh || wrapped.CountFitting(0, space.Height, space.LetsLeadingHang) > 0)
        {
            return Fit(wrapped, 0, space);
        }

        var warning = Text.Text.AsSpan().ContainsAnyExcept(ParagraphText.Unseen) ? NoRoom : null;
        return GroupPiece.Stacked(null, Fit(lines, first, space)!, warning: warning);
    }

    /// <summary>Null if no object is beside the lines.</summary>
    private BrokenParagraph? Wrapped(BrokenParagraph plain, int first, Surroundings around)
    {
        var left = Length.Min(shape.FirstLineIndent, -shape.MarkerRoom);
        var height = plain.HeightOf(first, plain.Ranges.Count - first);
        if (around.FirstIn(new PageRect(left, Length.Zero, plain.Reach - left, height)) is null)
        {
            return null;
        }

        var from = plain.Ranges[first].Start;
        if (_wrapped is not { } last || (last.Plain, last.From, last.Around) != (plain, from, around))
        {
            _wrapped = (plain, from, around, plain.Around(around, from));
        }

        return _wrapped.Value.Lines;
    }

    /// <summary>How many lines come before the anchor of an object that goes overleaf.</summary>
    private int LinesBeforeDeferred(BrokenParagraph lines, int first, Space space)
    {
        var start = lines.Ranges[first].Start;
        var counts = from picture in Pictures
                     where picture.Offset >= start && space.Around!.Deferred.Contains(picture.Key)
                     select lines.Ranges.FindLastIndex(line => line.Start <= picture.Offset) - first;
        return counts.Where(count => count > 0 || !space.IsFresh).DefaultIfEmpty(int.MaxValue).Min();
    }

    private ParagraphPiece? Fit(BrokenParagraph lines, int first, Space space)
    {
        var offset = lines.Ranges[first].Start;
        var remaining = lines.Ranges.Count - first;
        var fitting = lines.CountFitting(first, space.Height, space.LetsLeadingHang);
        fitting = space.Around is null ? fitting : Math.Min(fitting, LinesBeforeDeferred(lines, first, space));
        if (fitting == remaining)
        {
            return Take(lines, first, fitting);
        }

        // A drop cap is whole on one page. An image is not a stray line, so it may stand alone.
        var whole = offset == 0 ? lines.LinesBesideCap : 1;
        var orphans = Math.Max(fitting > 0 && lines.Ranges[first].HasImage ? 1 : style.Inherited.Orphans, whole);
        var widows = lines.Ranges[^1].HasImage ? 1 : style.Inherited.Widows;
        var allowed = lines.WholeRows(first, Math.Min(fitting, remaining - widows));
        if (allowed >= orphans || (fitting >= whole && lines.Ranges[first + fitting].HasImage))
        {
            var count = allowed >= orphans ? allowed : fitting;
            var canWait = offset == 0 && !space.IsFresh;
            return AtPreferredBreak(lines, first, count, Math.Min(orphans, count), canWait);
        }

        var warning = fitting < whole ? TooHigh : Stranded;
        return space.IsFresh ? Take(lines, first, Math.Max(fitting, whole), warning) : null;
    }

    private ParagraphPiece? AtPreferredBreak(BrokenParagraph lines, int first, int count, int fewest, bool canWait)
    {
        if (style.Inherited.BreakPreference is not { } preference)
        {
            return Take(lines, first, count);
        }

        if (preference.Boundary == BreakBoundary.Paragraph && canWait && count <= preference.LookBack)
        {
            return null;
        }

        var earliest = first + Math.Max(fewest - 1, count - preference.LookBack);
        if (PreferredBreak.Find(lines, earliest, first + count - 1, preference.Boundary) is not var (line, offset))
        {
            return Take(lines, first, count);
        }

        return offset == lines.Ranges[line].End
            ? Take(lines, first, line - first + 1)
            : Take(lines.Part(first, line, offset), 0, line - first + 1);
    }

    private ParagraphPiece Take(BrokenParagraph lines, int first, int count, LayoutWarning? warning = null)
    {
        var last = lines.Ranges[first + count - 1];
        return new ParagraphPiece(this, lines, first, count, warning)
        {
            Height = lines.HeightOf(first, count),
            Rest = last.End > last.ContentEnd || last.Wraps ? new LeafCut(last.End) : null,
        };
    }
}
