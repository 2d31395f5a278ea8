using Octavo.Formatting;

namespace Octavo.Layout.Tables;

/// <summary>The edges of a table's columns, from zero, and whether they had to be squeezed to fit.</summary>
internal sealed record Columns(Length[] Edges, bool AreSqueezed)
{
    public Length Width => Edges[^1];

    public bool AreAlike(Columns other) =>
        AreSqueezed == other.AreSqueezed && Edges.AsSpan().SequenceEqual(other.Edges);
}

/// <summary>
/// What the columns of a table ask for, and how a width is shared among them. Automatic columns are kept as equal as
/// their content lets them be, so short entries do not wrap and typing seldom moves an edge.
/// </summary>
internal sealed class ColumnNeeds
{
    /// <summary>
    /// The rows that decide the widths. A later row only widens a column that its longest word would not fit.
    /// </summary>
    public const int SampleRows = 100;

    private readonly long[] _given;
    private readonly long[] _sampleMin;
    private readonly long[] _sampleMax;
    private readonly long[] _min;

    /// <param name="shape">Where the cells lie.</param>
    /// <param name="given">Each column's fixed width, or zero.</param>
    /// <param name="extents">The cells' extents with their padding, row by row; null when all widths are given.</param>
    /// <param name="least">The width of an empty column.</param>
    public ColumnNeeds(TableShape shape, long[] given, Extent[][]? extents, Length least)
    {
        _given = given;
        _sampleMin = Gather(SampleRows, isMax: false);
        _sampleMax = Gather(SampleRows, isMax: true);
        _min = shape.RowCount > SampleRows ? Gather(shape.RowCount, isMax: false) : _sampleMin;

        long[] Gather(int rows, bool isMax)
        {
            var widths = Array.ConvertAll(given, width => width > 0 ? width : least.Emu);
            var spans = new List<(int Left, int Right, long Width)>();
            for (var row = 0; row < Math.Min(rows, extents?.Length ?? 0); row++)
            {
                var (areas, cells) = (shape[row], extents![row]);
                for (var index = 0; index < areas.Length; index++)
                {
                    var (left, width) = (areas[index].Left, (isMax ? cells[index].Max : cells[index].Min).Emu);
                    if (areas[index].Right > left + 1)
                    {
                        spans.Add((left, areas[index].Right, width));
                    }
                    else if (width > widths[left] && given[left] == 0)
                    {
                        widths[left] = width;
                    }
                }
            }

            foreach (var (left, right, width) in spans)
            {
                Widen(widths.AsSpan(left..right), given.AsSpan(left..right), width);
            }

            return widths;
        }
    }

    public Extent Extent => new(new Length(_min.Sum()), new Length(Larger(_sampleMax, _min).Sum()));

    public Columns Share(Length room)
    {
        var needed = _min.Sum();
        var isFixed = !_given.Contains(0);
        var widths = needed <= room.Emu ? isFixed ? _given : Spread(room.Emu)
            : isFixed ? Array.ConvertAll(_given, width => (long)((Int128)width * room.Emu / needed))
            : Level(new long[_min.Length], _min, room.Emu);
        var edges = new Length[widths.Length + 1];
        for (var column = 0; column < widths.Length; column++)
        {
            edges[column + 1] = edges[column] + new Length(widths[column]);
        }

        // Widths are stored in pixels, which round.
        return new Columns(edges, needed > room.Emu + (isFixed ? Length.EmuPerPixel * widths.Length : 0));
    }

    /// <summary>Widens the narrowest automatic columns under a spanning cell until it fits.</summary>
    private static void Widen(Span<long> widths, ReadOnlySpan<long> given, long wanted)
    {
        var (min, automatic) = (widths.ToArray(), given.IndexOf(0));
        if (automatic >= 0 && min.Sum() < wanted)
        {
            var levelled = Level(min, Array.ConvertAll(given.ToArray(), width => width > 0 ? width : wanted), wanted);
            levelled[automatic] += wanted - levelled.Sum();
            levelled.CopyTo(widths);
        }
    }

    private static long[] Larger(long[] first, long[] second) => [.. first.Zip(second, Math.Max)];

    /// <summary>The most equal widths between their bounds that fill a total.</summary>
    private static long[] Level(long[] min, long[] max, long total)
    {
        var (low, high) = (0L, total);
        while (low < high)
        {
            var (middle, sum) = ((low + high + 1) / 2, 0L);
            for (var column = 0; column < min.Length; column++)
            {
                sum += Math.Max(min[column], Math.Min(middle, max[column]));
            }

            (low, high) = sum <= total ? (middle, high) : (low, middle - 1);
        }

        return [.. min.Zip(max, (least, most) => Math.Max(least, Math.Min(low, most)))];
    }

    private long[] Spread(long room)
    {
        var widths = _sampleMin.Sum() <= room ? Between(_sampleMin) : null;
        return widths is not null && Larger(widths, _min).AsSpan().SequenceEqual(widths) ? widths : Between(_min);

        long[] Between(long[] min) => Larger(min, _sampleMax) is var max && max.Sum() <= room
            ? Level(max, Array.ConvertAll(_given, width => width > 0 ? width : room), room)
            : Level(min, max, room);
    }
}
