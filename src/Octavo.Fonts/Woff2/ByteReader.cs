using System.Buffers.Binary;

namespace Octavo.Fonts.Woff2;

/// <summary>Reads the numbers of a WOFF2 file in turn. Reading past the end means that the file is damaged.</summary>
internal sealed class ByteReader(ReadOnlyMemory<byte> bytes)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    public static InvalidDataException Damaged() => new("it is cut short or damaged");

    public ReadOnlyMemory<byte> Take(int length)
    {
        var taken = length >= 0 && length <= _rest.Length ? _rest[..length] : throw Damaged();
        _rest = _rest[length..];
        return taken;
    }

    public int Byte() => Take(1).Span[0];

    public int Int16() => BinaryPrimitives.ReadInt16BigEndian(Take(2).Span);

    public int UInt16() => BinaryPrimitives.ReadUInt16BigEndian(Take(2).Span);

    public int Int32() => BinaryPrimitives.ReadInt32BigEndian(Take(4).Span);

    /// <summary>The format's 255UInt16: one byte, unless that is one of three escapes.</summary>
    public int ShortNumber() => Byte() switch
    {
        253 => UInt16(),
        254 => Byte() + (2 * 253),
        255 => Byte() + 253,
        var small => small,
    };

    /// <summary>The format's UIntBase128: seven bits in each byte, with the top bit set in all but the last.</summary>
    public int LongNumber()
    {
        var value = 0;
        while (value <= int.MaxValue >> 7)
        {
            var next = Byte();
            value = (value << 7) | (next & 0x7F);
            if (next < 0x80)
            {
                return value;
            }
        }

        throw Damaged();
    }
}
