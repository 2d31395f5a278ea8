using System.Buffers;
using System.Buffers.Binary;

namespace Octavo.Fonts.Woff2;

/// <summary>Writes the big-endian numbers of an OpenType file.</summary>
internal sealed class ByteWriter
{
    private readonly ArrayBufferWriter<byte> _buffer = new();

    public int Length => _buffer.WrittenCount;

    public ReadOnlyMemory<byte> Written => _buffer.WrittenMemory;

    public void Bytes(ReadOnlyMemory<byte> bytes) => _buffer.Write(bytes.Span);

    public void Byte(int value) => _buffer.Write([(byte)value]);

    public void Int16(int value)
    {
        BinaryPrimitives.WriteInt16BigEndian(_buffer.GetSpan(2), (short)value);
        _buffer.Advance(2);
    }

    public void Int32(int value)
    {
        BinaryPrimitives.WriteInt32BigEndian(_buffer.GetSpan(4), value);
        _buffer.Advance(4);
    }

    /// <summary>Tables and glyphs start at multiples of four bytes.</summary>
    public void Align()
    {
        while (Length % 4 != 0)
        {
            Byte(0);
        }
    }
}
