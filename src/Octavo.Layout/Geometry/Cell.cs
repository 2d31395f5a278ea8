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
    public TextPlace LeftEdge => Segment.RightToLeft ? Trailing : Leading;

    public TextPlace RightEdge => Segment.RightToLeft ? Leading : Trailing;

    private TextPlace Leading => new(Start, Affinity.Downstream);

    private TextPlace Trailing => new(End, Affinity.Upstream);

    /// <summary>A line's cells from left to right.</summary>
    public static List<Cell> Of(SetLine line, string text)
    {
        var cells = new List<Cell>();
        foreach (var segment in line.Segments)
        {
            var first = cells.Count;
            AddInLogicalOrder(cells, segment, text.AsSpan(segment.Start..segment.End));
            if (segment.RightToLeft)
            {
                cells.Reverse(first, cells.Count - first);
            }
        }

        return cells;
    }

    // The graphemes that a ligature joins share its width evenly.
    private static void AddInLogicalOrder(List<Cell> cells, Segment segment, ReadOnlySpan<char> text)
    {
        var reach = ClusterDistances(segment);
        var bounds = new List<int>();
        for (var start = 0; start < text.Length; start = bounds[^1])
        {
            bounds.Clear();
            bounds.Add(start);
            do
            {
                bounds.Add(Graphemes.End(text, bounds[^1]));
            }
            while (reach[bounds[^1]] is null);

            var (from, count) = (reach[start]!.Value, bounds.Count - 1);
            var width = reach[bounds[^1]]!.Value - from;
            for (var index = 0; index < count; index++)
            {
                var (near, far) = (from + (width * index / count), from + (width * (index + 1) / count));
                var (left, right) = segment.RightToLeft ? (segment.Width - far, segment.Width - near) : (near, far);
                var (first, last) = (segment.Start + bounds[index], segment.Start + bounds[index + 1]);
                cells.Add(new Cell(segment, first, last, segment.X + left, segment.X + right));
            }
        }
    }

    /// <summary>For each offset at which a cluster starts, how far it is from the segment's logical start.</summary>
    private static Length?[] ClusterDistances(Segment segment)
    {
        var distances = new Length?[segment.End - segment.Start + 1];
        if (segment.Run is { } run)
        {
            var glyphs = run.Glyphs.Span;
            var (units, spaces) = (0L, 0);
            for (var index = 0; index < glyphs.Length; index++)
            {
                var glyph = glyphs[run.RightToLeft ? glyphs.Length - 1 - index : index];
                if (distances[glyph.Cluster] is null)
                {
                    distances[glyph.Cluster] =
                        (run.Size * units / run.Face.Metrics.UnitsPerEm) + (run.WordSpacing * spaces);
                    spaces += GlyphRun.IsWordSpace(run.Text[glyph.Cluster]) ? 1 : 0;
                }

                units += glyph.Advance;
            }
        }

        distances[0] = Length.Zero;
        distances[^1] = segment.Width;
        return distances;
    }
}
