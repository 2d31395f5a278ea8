using static System.Buffers.Binary.BinaryPrimitives;

namespace Octavo.Imaging.Metafiles;

/// <summary>Reads the fields of one record in turn. One that is too short for them is damage.</summary>
internal sealed class Record(ReadOnlyMemory<byte> bytes)
{
    public int At { get; set; }

    public int Left => bytes.Length - At;

    public ReadOnlySpan<byte> Take(long length)
    {
        if (At < 0 || length < 0 || length > Left)
        {
            throw new InvalidDataException("a record is cut short");
        }

        At += (int)length;
        return bytes.Span.Slice(At - (int)length, (int)length);
    }

    /// <summary>The next bytes, as a record of their own.</summary>
    public Record Part(long length)
    {
        var start = At;
        Take(length);
        return new(bytes[start..At]);
    }

    public Record From(int offset) => new(bytes) { At = offset };

    public Record Skip(int length)
    {
        Take(length);
        return this;
    }

    public byte Byte() => Take(1)[0];

    public short Short() => ReadInt16LittleEndian(Take(2));

    public ushort Word() => ReadUInt16LittleEndian(Take(2));

    public int Int() => ReadInt32LittleEndian(Take(4));

    public double Float() => ReadSingleLittleEndian(Take(4)) is var value && float.IsFinite(value) ? value : 0;

    public Color Color()
    {
        var channels = Take(4);
        return new(channels[0], channels[1], channels[2]);
    }

    public Spot Point() => new(Int(), Int());

    public Spot ShortPoint() => new(Short(), Short());

    /// <summary>WMF stores most arguments last first.</summary>
    public Spot BackwardPoint() => new(Y: Short(), X: Short());

    public Bounds Rectangle() => Bounds.Around([Point(), Point()]);

    public Bounds ShortRectangle() => Bounds.Around([ShortPoint(), ShortPoint()]);

    public Bounds BackwardRectangle() => Bounds.Around([BackwardPoint(), BackwardPoint()]);

    public Affine Transform() => new(Float(), Float(), Float(), Float(), Float(), Float());

    /// <summary>Each item takes some bytes, so a count that is too large ends as damage.</summary>
    public List<T> Many<T>(int count, Func<Record, T> read)
    {
        var items = new List<T>();
        while (items.Count < count)
        {
            items.Add(read(this));
        }

        return items;
    }
}
