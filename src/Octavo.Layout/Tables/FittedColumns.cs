using Octavo.Formatting;

namespace Octavo.Layout.Tables;

/// <summary>Word's ways to give columns their widths.</summary>
internal static class FittedColumns
{
    /// <param name="format">The table's, with one of the ways.</param>
    /// <param name="given">Each column's preferred width, or zero.</param>
    /// <param name="needs">What the content asks for.</param>
    /// <param name="room">The width between the margins.</param>
    public static Columns Of(TableFormat format, long[] given, ColumnNeeds needs, Length room)
    {
        var (fit, share) = (format.Fit, format.WidthShare);
        long[] wanted = [.. given.Zip(needs.Unwrapped, (own, content) => own > 0 ? own : content)];
        wanted = share is null ? wanted : Scaled(wanted, (room * share.Value).Emu);
        if (fit == ColumnFit.Fixed && !given.Contains(0))
        {
            return Columns.Of(wanted, areSqueezed: false);
        }

        var hasWidth = share is not null || (fit == ColumnFit.Flexible && !given.Contains(0));
        var most = hasWidth ? wanted.Sum() : room.Emu;
        if (share is null && format is { Fit: ColumnFit.Flexible, Width: { Emu: > 0 } width })
        {
            most = Math.Min(most, width.Emu);
        }

        var least = needs.LeastFor(wanted);
        long[] widths = [.. wanted.Zip(least, Math.Max)];
        if (widths.Sum() <= most)
        {
            return Columns.Of(widths, areSqueezed: false);
        }

        if (least.Sum() >= most)
        {
            return Columns.Of(Scaled(least, Math.Min(least.Sum(), Math.Max(most, room.Emu))), areSqueezed: false);
        }

        // Each column gives up a share in proportion to what it has above its least.
        var spare = Scaled([.. widths.Zip(least, (own, min) => own - min)], most - least.Sum());
        return Columns.Of([.. least.Zip(spare, (min, more) => min + more)], areSqueezed: false);
    }

    /// <summary>Widths in the same proportions with another total. Those that are all zero become equal.</summary>
    public static long[] Scaled(long[] widths, long total)
    {
        var sum = widths.Sum();
        return Array.ConvertAll(
            widths, width => sum == 0 ? total / widths.Length : (long)((Int128)width * total / sum));
    }
}
