using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Lines;

/// <summary>Finds the lines that an edit of their paragraph has left alone, so that they keep their identity.</summary>
/// <param name="frame">The earlier version's frame.</param>
/// <param name="lines">Its lines, as far as they were set.</param>
internal sealed class UnchangedLines(LineFrame frame, SetLine?[] lines)
{
    /// <summary>The line for a range, without shaping it, if an earlier line of plain text had just the same.</summary>
    public SetLine? Reuse(LineFrame now, List<LineRange> ranges, int index) =>
        now.Cap is null && frame.Cap is null && !HasMarker(now, ranges[index]) && now.Width == frame.Width
        && now.End == frame.End && now.Shape.Alignment == frame.Shape.Alignment
        && now.Shape.Word == frame.Shape.Word && now.Shape.Bars.Length + frame.Shape.Bars.Length == 0
        && now.Text.RightToLeft == frame.Text.RightToLeft && now.Text.Languages is null && frame.Text.Languages is null
            ? Moved(At(index), now.Text, ranges[index]) ?? Moved(FromEnd(index, ranges), now.Text, ranges[index])
            : null;

    /// <summary>An earlier line that looks like one that has been set.</summary>
    public Line? TwinOf(Line line, List<LineRange> ranges, int index) =>
        At(index)?.Line is { } before && LookAlike(before, line) ? before
        : FromEnd(index, ranges)?.Line is { } after && LookAlike(after, line) ? after
        : null;

    private static bool HasMarker(LineFrame owner, LineRange line) => owner.Marker is not null && line.Start == 0;

    private static bool LookAlike(Line a, Line b)
    {
        var alike = a.Text == b.Text && a.Width == b.Width && a.Height == b.Height && a.Ascent == b.Ascent
            && a.RightToLeft == b.RightToLeft && a.Runs.Count == b.Runs.Count && a.Images.SequenceEqual(b.Images)
            && a.Backgrounds.SequenceEqual(b.Backgrounds) && a.Decorations.SequenceEqual(b.Decorations);
        for (var index = 0; alike && index < a.Runs.Count; index++)
        {
            alike = LookAlike(a.Runs[index], b.Runs[index]);
        }

        return alike;
    }

    private static bool LookAlike(GlyphRun a, GlyphRun b) =>
        a.Text == b.Text && a.Face == b.Face && a.Size == b.Size && a.X == b.X && a.Width == b.Width
        && a.Rise == b.Rise && a.WordSpacing == b.WordSpacing && a.Color == b.Color && a.Link == b.Link
        && a.RightToLeft == b.RightToLeft && a.IsMissing == b.IsMissing && a.Role == b.Role
        && a.Synthesis == b.Synthesis && a.Shaping == b.Shaping && a.Stretch == b.Stretch
        && a.Languages.Span.SequenceEqual(b.Languages.Span);

    // A line before the edit has kept its index, and one after it its distance from the end.
    private SetLine? At(int index) => index >= 0 && index < lines.Length ? lines[index] : null;

    private SetLine? FromEnd(int index, List<LineRange> ranges) => At(index + lines.Length - ranges.Count);

    private SetLine? Moved(SetLine? old, ItemisedText text, LineRange range)
    {
        if (old is null || HasMarker(frame, old.Range) || !old.Range.IsLike(range)
            || string.CompareOrdinal(frame.Text.Text, old.Range.Start, text.Text, range.Start, range.End - range.Start)
            != 0)
        {
            return null;
        }

        var (shift, segments) = (range.Start - old.Range.Start, new Segment[old.Segments.Length]);
        for (var index = 0; index < segments.Length; index++)
        {
            var segment = old.Segments[index];
            var item = text.Items[text.ItemAt(segment.Start + shift)];
            if (item.Kind != ItemKind.Text || !item.IsLike(segment.Item)
                || Math.Min(item.End, range.End) != Math.Min(segment.Item.End, old.Range.End) + shift)
            {
                return null;
            }

            segments[index] = segment.MovedTo(item, shift);
        }

        return old with { Range = range, Segments = segments };
    }
}
