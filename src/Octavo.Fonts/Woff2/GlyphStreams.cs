namespace Octavo.Fonts.Woff2;

/// <summary>WOFF2's form of the <c>glyf</c> table, which keeps each kind of number in a stream of its own.</summary>
internal sealed class GlyphStreams
{
    private readonly ByteWriter _glyf = new();
    private readonly int _count;
    private readonly ByteReader _contourCounts;
    private readonly ByteReader _pointCounts;
    private readonly ByteReader _flags;
    private readonly ByteReader _moves;
    private readonly ByteReader _components;
    private readonly ByteReader _boxes;
    private readonly ByteReader _instructions;

    // These have a bit for each glyph.
    private readonly ReadOnlyMemory<byte> _hasBox;
    private readonly ReadOnlyMemory<byte> _overlaps;

    public GlyphStreams(ReadOnlyMemory<byte> table)
    {
        const int StreamCount = 7;
        var reader = new ByteReader(table);
        reader.Take(2); // Reserved.
        var listsOverlaps = (reader.UInt16() & 1) != 0;
        _count = reader.UInt16();
        reader.Take(2); // The format that the offsets had.
        var lengths = new ByteReader(reader.Take(4 * StreamCount));
        ByteReader NextStream() => new(reader.Take(lengths.Int32()));

        _contourCounts = NextStream();
        _pointCounts = NextStream();
        _flags = NextStream();
        _moves = NextStream();
        _components = NextStream();
        _boxes = NextStream();
        _instructions = NextStream();
        _hasBox = _boxes.Take(4 * ((_count + 31) / 32));
        _overlaps = listsOverlaps ? reader.Take((_count + 7) / 8) : default;
    }

    /// <summary>The <c>glyf</c> table, and a <c>loca</c> table of long offsets into it.</summary>
    public (ReadOnlyMemory<byte> Glyf, ReadOnlyMemory<byte> Loca) Restore()
    {
        var loca = new ByteWriter();
        for (var glyph = 0; glyph < _count; glyph++)
        {
            loca.Int32(_glyf.Length);
            var contours = _contourCounts.Int16();
            if (contours < 0)
            {
                WriteComposite();
            }
            else if (contours > 0)
            {
                WriteSimple(glyph, contours);
            }

            _glyf.Align();
        }

        loca.Int32(_glyf.Length);
        return (_glyf.Written, loca.Written);
    }

    private static bool IsSet(ReadOnlyMemory<byte> bits, int index) =>
        !bits.IsEmpty && (bits.Span[index / 8] & (0x80 >> (index % 8))) != 0;

    private void WriteComposite()
    {
        const int WordArguments = 1, OneScale = 8, More = 0x20, TwoScales = 0x40, Matrix = 0x80, Instructed = 0x100;
        _glyf.Int16(-1);
        _glyf.Bytes(_boxes.Take(8));
        var isInstructed = false;
        int flags;
        do
        {
            flags = _components.UInt16();
            var arguments = (flags & WordArguments) != 0 ? 4 : 2;
            var scales = (flags & OneScale) != 0 ? 2 : (flags & TwoScales) != 0 ? 4 : (flags & Matrix) != 0 ? 8 : 0;
            _glyf.Int16(flags);
            _glyf.Bytes(_components.Take(2 + arguments + scales));
            isInstructed |= (flags & Instructed) != 0;
        }
        while ((flags & More) != 0);

        if (isInstructed)
        {
            WriteInstructions();
        }
    }

    private void WriteSimple(int glyph, int contours)
    {
        var points = new List<Point>();
        var ends = new ByteWriter();
        for (var contour = 0; contour < contours; contour++)
        {
            for (var count = _pointCounts.ShortNumber(); count > 0; count--)
            {
                points.Add(ReadPoint());
            }

            ends.Int16(points.Count is > 0 and <= ushort.MaxValue ? points.Count - 1 : throw ByteReader.Damaged());
        }

        _glyf.Int16(contours);
        if (IsSet(_hasBox, glyph))
        {
            _glyf.Bytes(_boxes.Take(8));
        }
        else
        {
            WriteBoxAround(points);
        }

        _glyf.Bytes(ends.Written);
        WriteInstructions();
        WritePoints(points, IsSet(_overlaps, glyph));
    }

    /// <summary>A point's flag has the signs of its move, the high bits, and how many bytes hold the rest.</summary>
    private Point ReadPoint()
    {
        var flag = _flags.Byte();
        var kind = flag & 0x7F;
        var (x, y) = ReadMove(kind);
        var isRightwards = (kind & 1) != 0;
        var isUpwards = (kind & (kind < 10 ? 1 : 2)) != 0;
        return new(isRightwards ? x : -x, isUpwards ? y : -y, IsOnCurve: flag < 0x80);
    }

    private (int X, int Y) ReadMove(int kind)
    {
        var first = _moves.Byte();
        switch (kind)
        {
            case < 10:
                return (0, ((kind / 2) << 8) + first);
            case < 20:
                return ((((kind - 10) / 2) << 8) + first, 0);
            case < 84:
                return (1 + ((kind - 20) & 0x30) + (first >> 4), 1 + (((kind - 20) & 0x0C) << 2) + (first & 0x0F));
            case < 120:
                return (1 + (((kind - 84) / 12) << 8) + first, 1 + (((kind - 84) % 12 / 4) << 8) + _moves.Byte());
            case < 124:
                var rest = _moves.UInt16();
                return ((first << 4) + (rest >> 12), rest & 0xFFF);
            default:
                return ((first << 8) + _moves.Byte(), _moves.UInt16());
        }
    }

    private void WriteBoxAround(List<Point> points)
    {
        var (x, y) = (0, 0);
        var (left, bottom, right, top) = (int.MaxValue, int.MaxValue, int.MinValue, int.MinValue);
        foreach (var point in points)
        {
            x += point.X;
            y += point.Y;
            left = Math.Min(left, x);
            bottom = Math.Min(bottom, y);
            right = Math.Max(right, x);
            top = Math.Max(top, y);
        }

        Array.ForEach([left, bottom, right, top], _glyf.Int16);
    }

    private void WriteInstructions()
    {
        var length = _moves.ShortNumber();
        _glyf.Int16(length);
        _glyf.Bytes(_instructions.Take(length));
    }

    private void WritePoints(List<Point> points, bool overlaps)
    {
        const int OnCurve = 1, ShortX = 2, ShortY = 4, SameOrPositiveX = 0x10, SameOrPositiveY = 0x20, Overlap = 0x40;
        var (xs, ys) = (new ByteWriter(), new ByteWriter());
        foreach (var (index, point) in points.Index())
        {
            var flag = (point.IsOnCurve ? OnCurve : 0) | (overlaps && index == 0 ? Overlap : 0);
            flag |= WriteMove(xs, point.X, ShortX, SameOrPositiveX);
            flag |= WriteMove(ys, point.Y, ShortY, SameOrPositiveY);
            _glyf.Byte(flag);
        }

        _glyf.Bytes(xs.Written);
        _glyf.Bytes(ys.Written);
    }

    /// <summary>Writes a move along one axis in as few bytes as it needs, and returns the flags that say so.</summary>
    private static int WriteMove(ByteWriter axis, int move, int shortFlag, int sameOrPositiveFlag)
    {
        if (move == 0)
        {
            return sameOrPositiveFlag;
        }

        if (Math.Abs(move) > byte.MaxValue)
        {
            axis.Int16(move);
            return 0;
        }

        axis.Byte(Math.Abs(move));
        return shortFlag | (move > 0 ? sameOrPositiveFlag : 0);
    }

    /// <summary>A point of an outline, as a move from the one before.</summary>
    private readonly record struct Point(int X, int Y, bool IsOnCurve);
}
