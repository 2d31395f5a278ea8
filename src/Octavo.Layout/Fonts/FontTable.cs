using System.Buffers.Binary;

namespace Octavo.Layout.Fonts;

/// <summary>Big-endian data of a font. Reading past its end means that the font is damaged.</summary>
internal readonly ref struct FontTable(ReadOnlySpan<byte> bytes)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public int Length => Bytes.Length;

    public bool IsEmpty => Bytes.IsEmpty;

    public int Byte(int offset) => Read(offset, 1)[0];

    public int Int16(int offset) => BinaryPrimitives.ReadInt16BigEndian(Read(offset, 2));

    public int UInt16(int offset) => BinaryPrimitives.ReadUInt16BigEndian(Read(offset, 2));

    public int Int32(int offset) => BinaryPrimitives.ReadInt32BigEndian(Read(offset, 4));

    public FontTable Slice(int offset, int length) => new(Read(offset, length));

    public FontTable From(int offset) => Slice(offset, Length - offset);

    private ReadOnlySpan<byte> Read(int offset, int length) => offset >= 0 && length >= 0 && length <= Length - offset
        ? Bytes.Slice(offset, length)
        : throw new InvalidDataException("it is cut short or damaged");
}
