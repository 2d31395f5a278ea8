using System.Buffers.Text;

namespace Octavo.Pdf.Syntax;

/// <summary>The number of an indirect object.</summary>
internal readonly record struct PdfRef(int Number);

/// <summary>Collects PDF syntax as bytes. Every value is followed by a space, so calls can be chained freely.</summary>
internal sealed class PdfBuffer
{
    private byte[] _bytes = new byte[128];

    public int Length { get; private set; }

    public ReadOnlyMemory<byte> Bytes => _bytes.AsMemory(0, Length);

    public void Clear() => Length = 0;

    public PdfBuffer Raw(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        Length += bytes.Length;
        return this;
    }

    public PdfBuffer Byte(int value)
    {
        if (Length == _bytes.Length)
        {
            Room(1);
        }

        _bytes[Length++] = (byte)value;
        return this;
    }

    public PdfBuffer Integer(long value) => Digits(value).Byte(' ');

    /// <summary>Writes a number to three decimals, without the exponent that PDF does not allow.</summary>
    public PdfBuffer Number(double value)
    {
        var thousandths = (long)Math.Round(Math.Abs(value) * 1000);
        if (value < 0 && thousandths != 0)
        {
            Byte('-');
        }

        Digits(thousandths / 1000);
        var fraction = (int)(thousandths % 1000);
        if (fraction != 0)
        {
            Byte('.');
        }

        for (var place = 100; fraction != 0; place /= 10)
        {
            Byte('0' + (fraction / place));
            fraction %= place;
        }

        return Byte(' ');
    }

    /// <summary>Writes an integer with no space after it.</summary>
    public PdfBuffer Digits(long value)
    {
        Utf8Formatter.TryFormat(value, Room(20), out var written);
        Length += written;
        return this;
    }

    public PdfBuffer Reference(PdfRef target) => Integer(target.Number).Raw("0 R "u8);

    /// <summary>Writes a name of the characters that need no escape, and leaves out the others.</summary>
    public PdfBuffer Name(string name)
    {
        Byte('/');
        foreach (var character in name)
        {
            if (char.IsAsciiLetterOrDigit(character) || character is '-' or '+' or '_')
            {
                Byte(character);
            }
        }

        return Byte(' ');
    }

    /// <summary>Writes text as hexadecimal UTF-16, with U+FFFD for half a surrogate pair.</summary>
    public PdfBuffer Hex(ReadOnlySpan<char> text)
    {
        Span<char> units = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            foreach (var unit in units[..rune.EncodeToUtf16(units)])
            {
                Hex(unit);
            }
        }

        return this;
    }

    /// <summary>Writes a text string, which readers show to people.</summary>
    public PdfBuffer Text(string text) => Raw("<FEFF"u8).Hex(text).Byte('>');

    /// <summary>Writes a dictionary's entry for a text string, unless there is no text.</summary>
    public PdfBuffer TextIfAny(string key, string? text) => string.IsNullOrEmpty(text) ? this : Name(key).Text(text);

    /// <summary>Writes a string of bytes.</summary>
    public PdfBuffer Literal(ReadOnlySpan<byte> bytes)
    {
        Byte('(');
        foreach (var value in bytes)
        {
            Escaped(value);
        }

        return Byte(')');
    }

    /// <summary>Writes four hexadecimal digits.</summary>
    public PdfBuffer Hex(int value)
    {
        for (var shift = 12; shift >= 0; shift -= 4)
        {
            Byte("0123456789ABCDEF"u8[(value >> shift) & 0xF]);
        }

        return this;
    }

    /// <summary>Writes a byte inside a literal string.</summary>
    public PdfBuffer Escaped(int value) => value switch
    {
        '(' or ')' or '\\' => Byte('\\').Byte(value),
        '\r' => Raw("\\r"u8),
        _ => Byte(value),
    };

    public PdfBuffer BigEndian(long value, int size)
    {
        for (var shift = 8 * (size - 1); shift >= 0; shift -= 8)
        {
            Byte((byte)(value >> shift));
        }

        return this;
    }

    private Span<byte> Room(int size)
    {
        if (size > _bytes.Length - Length)
        {
            Array.Resize(ref _bytes, Math.Max(_bytes.Length * 2, Length + size));
        }

        return _bytes.AsSpan(Length);
    }
}
