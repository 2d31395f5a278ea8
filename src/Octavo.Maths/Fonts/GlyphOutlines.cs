namespace Octavo.Maths.Fonts;

/// <summary>Reads TrueType outlines, for large signs, which no character stands for.</summary>
internal sealed class GlyphOutlines(TableData glyphs, TableData offsets, bool hasLongOffsets, double em)
{
    private const int HeaderLength = 10;
    private const int MostLevels = 4;

    /// <summary>Null for a glyph with no outline.</summary>
    public TableData? DataOf(int glyph) => OffsetOf(glyph) == OffsetOf(glyph + 1) ? null : glyphs.From(OffsetOf(glyph));

    /// <summary>In ems, with y downwards.</summary>
    public PathData PathOf(int glyph)
    {
        var path = new PathData();
        Add(path, glyph, Affine.Scale(1 / em, -1 / em), level: 0);
        return path;
    }

    private static void AddContours(PathData path, TableData data, Affine map)
    {
        const int OnCurve = 1, Repeated = 8;
        var ends = Enumerable.Range(0, data.Int16(0)).Select(each => data.UInt16(HeaderLength + (2 * each))).ToList();
        var at = HeaderLength + (2 * ends.Count);
        at += 2 + data.UInt16(at);
        var flags = new List<int>();
        while (ends.Count > 0 && flags.Count <= ends.Max())
        {
            var flag = data.Byte(at++);
            flags.AddRange(Enumerable.Repeat(flag, (flag & Repeated) == 0 ? 1 : 1 + data.Byte(at++)));
        }

        List<int> Coordinates(int isShort, int isSameOrPositive)
        {
            var (values, value) = (new List<int>(), 0);
            foreach (var flag in flags)
            {
                var (isByte, isSet) = ((flag & isShort) != 0, (flag & isSameOrPositive) != 0);
                value += isByte ? data.Byte(at) * (isSet ? 1 : -1) : isSet ? 0 : data.Int16(at);
                at += isByte ? 1 : isSet ? 0 : 2;
                values.Add(value);
            }

            return values;
        }

        var (across, up) = (Coordinates(2, 16), Coordinates(4, 32));
        var points = flags.Select((flag, i) => (map.Apply(new Spot(across[i], up[i])), (flag & OnCurve) != 0)).ToList();
        var start = 0;
        foreach (var end in ends.Where(end => end >= start))
        {
            AddContour(path, points[start..(end + 1)]);
            start = end + 1;
        }
    }

    // Between two control points lies a point of the curve that is not stored.
    private static void AddContour(PathData path, List<(Spot At, bool IsOnCurve)> points)
    {
        Spot EndOf(int index)
        {
            var (point, next) = (points[index], points[(index + 1) % points.Count]);
            return point.IsOnCurve ? point.At
                : next.IsOnCurve ? next.At
                : new((point.At.X + next.At.X) / 2, (point.At.Y + next.At.Y) / 2);
        }

        path.MoveTo(EndOf(points.Count - 1));
        foreach (var (index, (at, isOnCurve)) in points.Index())
        {
            if (!isOnCurve)
            {
                path.QuadraticTo(at, EndOf(index));
            }
            else if (at != path.Current)
            {
                path.LineTo(at);
            }
        }

        path.Close();
    }

    private int OffsetOf(int glyph) => hasLongOffsets ? offsets.Int32(4 * glyph) : 2 * offsets.UInt16(2 * glyph);

    private void Add(PathData path, int glyph, Affine map, int level)
    {
        if (DataOf(glyph) is not { } data || level > MostLevels)
        {
            return;
        }

        if (data.Int16(0) >= 0)
        {
            AddContours(path, data, map);
            return;
        }

        const int WordOffsets = 1, OneScale = 8, HasNext = 32, TwoScales = 64, Matrix = 128;
        var (part, flags) = (data.From(HeaderLength), HasNext);
        while ((flags & HasNext) != 0)
        {
            flags = part.UInt16(0);
            var isLong = (flags & WordOffsets) != 0;
            var (x, y) = isLong ? (part.Int16(4), part.Int16(6)) : ((sbyte)part.Byte(4), (sbyte)part.Byte(5));
            var scales = part.From(isLong ? 8 : 6);
            double Scale(int index) => scales.Int16(2 * index) / 16384.0;

            var (own, count) = (flags & (OneScale | TwoScales | Matrix)) switch
            {
                OneScale => (Affine.Scale(Scale(0), Scale(0)), 1),
                TwoScales => (Affine.Scale(Scale(0), Scale(1)), 2),
                Matrix => (new Affine(Scale(0), Scale(1), Scale(2), Scale(3), 0, 0), 4),
                _ => (Affine.Identity, 0),
            };
            Add(path, part.UInt16(2), own.Then(Affine.Translation(x, y)).Then(map), level + 1);
            part = scales.From(2 * count);
        }
    }
}
