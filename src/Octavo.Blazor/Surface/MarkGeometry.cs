using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Layout.Itemising;

namespace Octavo.Blazor.Surface;

/// <summary>The part of a mark that is on one line, from the corner of its page.</summary>
internal readonly record struct PlacedMark(string Class, string? Label, PixelRect Box);

/// <summary>Finds where marks lie. Measuring a line's letters is dear, so it is done once for each line.</summary>
internal sealed class MarkGeometry
{
    // A mark hugs the letters whatever the line spacing. These are shares of the font's size.
    private const double Ascent = 0.96;
    private const double Height = 1.28;

    private readonly ConditionalWeakTable<Line, Measured> _lines = [];

    public List<ITextMarker> Markers { get; } = [];

    public int Revision => Markers.Sum(marker => marker.Revision);

    public List<PlacedMark> On(DocumentLayout layout, int pageIndex)
    {
        var (placed, marks) = (new List<PlacedMark>(), new List<TextMark>());
        var page = layout.DrawingOf(pageIndex);
        var lines = CollectionsMarshal.AsSpan(page?.Lines);
        ParagraphText? last = null;
        for (var index = 0; index < lines.Length; index++)
        {
            ref var line = ref lines[index];
            if (line.Source.Paragraph is ParagraphText text && text != last)
            {
                last = text;
                marks.Clear();
                foreach (var marker in CollectionsMarshal.AsSpan(Markers))
                {
                    marker.Collect(text, line.Block, marks);
                }
            }

            if (marks.Count == 0 || Within(marks, line.Source.Start, line.Source.End, last!) is not [_, ..] own)
            {
                continue;
            }

            if (!_lines.TryGetValue(line.Line, out var measured) || !measured.Marks.SequenceEqual(own))
            {
                var geometry = new PageLine(layout, pageIndex, page!, index);
                _lines.AddOrUpdate(line.Line, measured = new(own, [.. own.SelectMany(mark => Place(mark, geometry))]));
            }

            foreach (var each in measured.Boxes)
            {
                var box = each.Box with { X = each.Box.X + line.X.Pixels, Y = each.Box.Y + line.Baseline.Pixels };
                placed.Add(each with { Box = box });
            }
        }

        return placed;
    }

    /// <summary>The marks of a line, with offsets from its start, which stay the same when the line moves.</summary>
    private static List<TextMark> Within(List<TextMark> marks, int start, int end, ParagraphText text)
    {
        var own = new List<TextMark>();
        foreach (var mark in marks)
        {
            var startsHere = mark.Start >= start && (mark.Start < end || end == text.Text.Length);
            if (startsHere || (mark.Start < start && mark.End > start))
            {
                own.Add(new(
                    Math.Max(mark.Start, start) - start,
                    Math.Min(mark.End, end) - start,
                    mark.Class,
                    startsHere ? mark.Label : null));
            }
        }

        return own;
    }

    /// <summary>From the left end of the line's baseline. A mark has several boxes where directions mix.</summary>
    private static List<PlacedMark> Place(TextMark mark, PageLine line)
    {
        var (start, end) = (line.Range.Start + mark.Start, line.Range.Start + mark.End);
        var boxes = new List<PlacedMark>();
        void Add(Length left, Length right, Cell? cell)
        {
            var size = (cell?.Segment.Item.Style ?? line.Paragraph.Text.Strut).Size.Pixels;
            var box = new PixelRect(left.Pixels, -size * Ascent, (right - left).Pixels, size * Height);
            boxes.Add(new(mark.Class, boxes.Count == 0 ? mark.Label : null, box));
        }

        if (start == end)
        {
            var (edge, cell) = line.EdgeOf(new TextPlace(start, Affinity.Upstream));
            var x = line.XOf(edge) - line.Placed.X;
            Add(x, x, cell);
            return boxes;
        }

        var cells = line.Cells;
        bool IsMarked(int index) => index < cells.Length && cells[index].End > start && cells[index].Start < end;
        for (var index = 0; index < cells.Length; index++)
        {
            if (IsMarked(index))
            {
                var first = cells[index];
                while (IsMarked(index + 1))
                {
                    index++;
                }

                Add(first.Left, cells[index].Right, first);
            }
        }

        return boxes;
    }

    private sealed record Measured(List<TextMark> Marks, List<PlacedMark> Boxes);
}
