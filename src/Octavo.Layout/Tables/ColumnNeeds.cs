using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>The edges of a table's columns, from zero, and whether they had to be squeezed to fit.</summary>
internal sealed record Columns(Length[] Edges, bool AreSqueezed)
{
    public Length Width => Edges[^1];

    /// <summary>The most padding that a cell has at either side; null for what the table's style says.</summary>
    public Length? SidePadding { get; init; }

    /// <summary>How far from the left of its space the table stands.</summary>
    public Length Left { get; init; }

    public static Columns Of(long[] widths, bool areSqueezed)
    {
        var edges = new Length[widths.Length + 1];
        for (var column = 0; column < widths.Length; column++)
        {
            edges[column + 1] = edges[column] + new Length(widths[column]);
        }

        return new Columns(edges, areSqueezed);
    }

    public bool AreAlike(Columns other) =>
        AreSqueezed == other.AreSqueezed && Left == other.Left && SidePadding == other.SidePadding
        && Edges.AsSpan().SequenceEqual(other.Edges);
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

    // The words of every hundred rows, so that a keystroke need not look at them all, and the lines of the sample.
    private readonly Widest[] _words;
    private readonly Widest[] _lines;

    /// <param name="shape">Where the cells lie.</param>
    /// <param name="given">Each column's fixed width, or zero.</param>
    /// <param name="extents">The cells' extents with their padding, row by row; null when all widths are given.</param>
    /// <param name="least">The width of an empty column.</param>
    /// <param name="earlier">The needs of an earlier version that has the same shape.</param>
    /// <param name="changed">The rows in which that differs.</param>
    public ColumnNeeds(
        TableShape shape, long[] given, Extent[][]? extents, Length least, ColumnNeeds? earlier, NodeRun changed)
    {
        _given = given;
        _words = new Widest[((extents?.Length ?? 0) + SampleRows - 1) / SampleRows];
        for (var (index, start) = (0, 0); index < _words.Length; index++, start += SampleRows)
        {
            _words[index] = index < earlier?._words.Length
                && (changed.NewEnd <= start || changed.Start >= start + SampleRows)
                    ? earlier._words[index]
                    : Widest.Among(shape, extents!, start, isMax: false);
        }

        _lines = extents is not { Length: > 0 } ? []
            : earlier is { _lines.Length: > 0 } && changed.Start >= SampleRows ? earlier._lines
            : [Widest.Among(shape, extents, 0, isMax: true)];
        _sampleMin = Gather(_words.Take(1), least);
        _sampleMax = Gather(_lines, least);
        _min = _words.Length > 1 ? Gather(_words, least) : _sampleMin;
    }

    public Extent Extent => new(new Length(_min.Sum()), new Length(Larger(_sampleMax, _min).Sum()));

    /// <summary>The width of each column at which no line wraps.</summary>
    public long[] Unwrapped => Larger(_sampleMax, _min);

    /// <summary>
    /// The least width of each column that breaks no word. A cell that spans columns asks each for a share of its
    /// word in proportion to a wanted width.
    /// </summary>
    public long[] LeastFor(long[] wanted)
    {
        var least = _words.Aggregate(new long[wanted.Length], (widest, part) => Larger(widest, part.Cells));
        foreach (var (left, right, width) in _words.SelectMany(part => part.Spans))
        {
            if (least[left..right].Sum() < width)
            {
                Larger(least[left..right], FittedColumns.Scaled(wanted[left..right], width)).CopyTo(least, left);
            }
        }

        return least;
    }

    /// <summary>Whether each of some columns is as wide as its longest word.</summary>
    public bool AreMetBy(Columns columns) =>
        _min.Index().All(each => (columns.Edges[each.Index + 1] - columns.Edges[each.Index]).Emu >= each.Item);

    public Columns Share(Length room)
    {
        var needed = _min.Sum();
        var isFixed = !_given.Contains(0);
        var widths = needed <= room.Emu ? isFixed ? _given : Spread(room.Emu)
            : isFixed ? Array.ConvertAll(_given, width => (long)((Int128)width * room.Emu / needed))
            : Level(new long[_min.Length], _min, room.Emu);

        // Widths are stored in pixels, which round.
        return Columns.Of(widths, needed > room.Emu + (isFixed ? Length.EmuPerPixel * widths.Length : 0));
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

    private long[] Gather(IEnumerable<Widest> parts, Length least)
    {
        var widths = Array.ConvertAll(_given, width => width > 0 ? width : least.Emu);
        var spans = new List<(int Left, int Right, long Width)>();
        foreach (var part in parts)
        {
            spans.AddRange(part.Spans);
            for (var column = 0; column < widths.Length; column++)
            {
                widths[column] = _given[column] > 0 ? widths[column] : Math.Max(widths[column], part.Cells[column]);
            }
        }

        foreach (var (left, right, width) in spans)
        {
            Widen(widths.AsSpan(left..right), _given.AsSpan(left..right), width);
        }

        return widths;
    }

    private long[] Spread(long room)
    {
        var widths = _sampleMin.Sum() <= room ? Between(_sampleMin) : null;
        return widths is not null && Larger(widths, _min).AsSpan().SequenceEqual(widths) ? widths : Between(_min);

        long[] Between(long[] min) => Larger(min, _sampleMax) is var max && max.Sum() <= room
            ? Level(max, Array.ConvertAll(_given, width => width > 0 ? width : room), room)
            : Level(min, max, room);
    }

    /// <summary>The widest cell of each column in some rows, and those that span columns.</summary>
    private sealed record Widest(long[] Cells, List<(int Left, int Right, long Width)> Spans)
    {
        public static Widest Among(TableShape shape, Extent[][] extents, int start, bool isMax)
        {
            var widest = new Widest(new long[shape.ColumnCount], []);
            for (var row = start; row < Math.Min(start + SampleRows, extents.Length); row++)
            {
                var (areas, cells) = (shape[row], extents[row]);
                for (var index = 0; index < areas.Length; index++)
                {
                    var (left, width) = (areas[index].Left, (isMax ? cells[index].Max : cells[index].Min).Emu);
                    if (areas[index].Right > left + 1)
                    {
                        widest.Spans.Add((left, areas[index].Right, width));
                    }
                    else if (width > widest.Cells[left])
                    {
                        widest.Cells[left] = width;
                    }
                }
            }

            return widest;
        }
    }
}
