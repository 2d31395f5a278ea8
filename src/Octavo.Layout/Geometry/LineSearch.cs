using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>Finds lines by where they are seen, among columns and cells.</summary>
internal static class LineSearch
{
    // A spot under a short column belongs to that column, though a line of the next may be nearer.
    private const int WeightAcross = 8;

    /// <summary>The nearest line of the nearest cell, however deep, of the nearest block.</summary>
    public static PageLine? Nearest(List<PageLine> lines, Length x, Length y)
    {
        var candidates = lines.ConvertAll(line => (Line: line, Homes: HomesOf(line)));
        for (var depth = 0; candidates.Count > 0; depth++)
        {
            var (line, homes) = candidates.MinBy(each => each.Homes.ElementAtOrDefault(depth) is { } home
                ? (Distance(x, home.X, home.Width) * WeightAcross) + Distance(y, home.Y, home.Height)
                : DistanceTo(each.Line, x, y));
            if (depth == homes.Count)
            {
                return line;
            }

            candidates.RemoveAll(each => each.Homes.ElementAtOrDefault(depth) != homes[depth]);
        }

        return null;
    }

    /// <summary>The line under (1) or over (-1) another at an x, and what that x becomes in its column.</summary>
    public static (PageLine Line, Length X)? Beyond(PagedText text, PageLine from, Length goalX, int step)
    {
        var homes = HomesOf(from);
        var (x, y) = (InColumn(text, from.PageIndex, homes[0], goalX), from.Placed.Top);
        var inset = Clamped(x, homes[^1]) - homes[0].X;
        var (lines, isPast) = (PageLine.On(text, from.PageIndex), false);
        for (var pageIndex = from.PageIndex; ; lines = PageLine.On(text, pageIndex))
        {
            var blocks = lines.GroupBy(line => HomesOf(line)[0]);
            foreach (var block in step > 0 ? blocks : blocks.Reverse())
            {
                var isOwn = block.Key == homes[0];
                isPast |= isOwn;
                var wanted = InColumn(text, pageIndex, block.Key, goalX);
                var probe = block.Key.Node.Key == homes[0].Node.Key ? block.Key.X + inset : wanted;
                var line = block
                    .Where(line => isPast && (!isOwn || (line.Placed.Top - y).Emu * step > 0) && IsUnder(line, probe))
                    .MinBy(line => (line.Placed.Top.Emu * step) + Aside(line, probe).Emu);
                if (line is not null)
                {
                    return (line, wanted);
                }
            }

            pageIndex += step;
            if (pageIndex < text.PageRange.First || text.DrawingOf(pageIndex) is null)
            {
                return null;
            }
        }
    }

    /// <summary>Across, it only tells apart the lines on either side of a floating object.</summary>
    private static Length DistanceTo(PageLine line, Length x, Length y) =>
        Distance(line.Placed.Unturned(x, y).Y, line.Placed.Top, line.Range.Height) + Aside(line, x);

    private static Length Aside(PageLine line, Length x) =>
        line.Range.Limit is null ? Length.Zero : Distance(x, line.Placed.X, line.Placed.Line.Width) / 1000;

    /// <summary>The top-level block that a line is in, and then its cells from the outermost.</summary>
    private static List<PlacedBlock> HomesOf(PageLine line) =>
        [.. line.Placed.Block!.Chain.Where(block => block.Parent is null || block.Node is TableCellNode)];

    private static bool IsUnder(PageLine line, Length x)
    {
        foreach (var cell in HomesOf(line).Skip(1))
        {
            x = Clamped(x, cell.Parent!);
            if (Distance(x, cell.X, cell.Width) > Length.Zero)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>An x, moved from the column that it is nearest to into that of a top-level block.</summary>
    private static Length InColumn(PagedText text, int pageIndex, PlacedBlock block, Length x)
    {
        var alike = text.DrawingOf(pageIndex)!.Columns.FindAll(column => column.Width == block.Width);
        return block.Story is null ? x + block.X - alike.MinBy(column => Distance(x, column.X, column.Width)).X : x;
    }

    private static Length Clamped(Length x, PlacedBlock block) =>
        Length.Max(block.X, Length.Min(x, block.X + block.Width - new Length(1)));

    private static Length Distance(Length at, Length start, Length size) =>
        Length.Max(Length.Max(start - at, at + new Length(1) - (start + size)), Length.Zero);
}
