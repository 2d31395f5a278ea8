using Octavo.Formatting;
using Octavo.Layout.Lines;
using Octavo.Layout.Pages;
using Octavo.Layout.Unicode;

namespace Octavo.Layout.Geometry;

/// <summary>A place for the caret in a paragraph's text.</summary>
internal readonly record struct TextPlace(int Offset, Affinity Affinity);

/// <summary>One grapheme of a line: its text offsets, and its edges from the line's left end.</summary>
internal sealed record Cell(Segment Segment, int Start, int End, Length Left, Length Right)
{
    private const long NoCluster = long.MinValue;

    public TextPlace LeftEdge => Segment.RightToLeft ? Trailing : Leading;

    public TextPlace RightEdge => Segment.RightToLeft ? Leading : Trailing;

    private TextPlace Leading => new(Start, Affinity.Downstream);

    private TextPlace Trailing => new(End, Affinity.Upstream);

    /// <summary>A line's cells from left to right.</summary>
    public static Cell[] Of(SetLine line, string text)
    {
        var (cells, count) = (new Cell[line.Range.ContentEnd - line.Range.Start], 0);
        foreach (var segment in line.Segments)
        {
            var first = count;
            count = AddInLogicalOrder(cells, count, segment, text.AsSpan(segment.Start..segment.End));
            if (segment.RightToLeft)
            {
                Array.Reverse(cells, first, count - first);
            }
        }

        return count == cells.Length ? cells : cells[..count];
    }

    // The graphemes that a ligature joins share its width evenly.
    private static int AddInLogicalOrder(Cell[] cells, int added, Segment segment, ReadOnlySpan<char> text)
    {
        var reach = ClusterDistances(segment);
        var (x, width, offset, rightToLeft) = (segment.X.Emu, segment.Width.Emu, segment.Start, segment.RightToLeft);
        for (var start = 0; start < text.Length;)
        {
            var (end, count) = (start, 0);
            do
            {
                end = Graphemes.End(text, end);
                count++;
            }
            while (reach[end] == NoCluster);

            var (from, shared) = (reach[start], reach[end] - reach[start]);
            for (var index = 0; index < count; index++)
            {
                var next = count == 1 ? end : Graphemes.End(text, start);
                var (near, far) = (from + (shared * index / count), from + (shared * (index + 1) / count));
                var (left, right) = rightToLeft ? (width - far, width - near) : (near, far);
                cells[added++] = new Cell(segment, offset + start, offset + next, new(x + left), new(x + right));
                start = next;
            }
        }

        return added;
    }

    /// <summary>For each offset at which a cluster starts, how far it is from the segment's logical start.</summary>
    private static long[] ClusterDistances(Segment segment)
    {
        var distances = new long[segment.End - segment.Start + 1];
        Array.Fill(distances, NoCluster);
        if (segment.Run is { } run)
        {
            var glyphs = run.Glyphs.Span;
            var (text, rightToLeft) = (run.Text, run.RightToLeft);
            var size = segment.Item.EmWidth.Emu;
            var (unitsPerEm, spacing) = (run.Face.Metrics.UnitsPerEm, run.WordSpacing.Emu);
            var (units, stretch) = (0L, 0L);
            for (var index = 0; index < glyphs.Length; index++)
            {
                ref readonly var glyph = ref glyphs[rightToLeft ? glyphs.Length - 1 - index : index];
                var cluster = glyph.Cluster;
                if (distances[cluster] == NoCluster)
                {
                    distances[cluster] = (size * units / unitsPerEm) + stretch;
                    stretch += spacing != 0 && GlyphRun.IsWordSpace(text[cluster]) ? spacing : 0;
                }

                units += glyph.Advance;
            }
        }

        distances[0] = 0;
        distances[^1] = segment.Width.Emu;
        return distances;
    }
}
