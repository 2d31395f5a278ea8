using System.Text;
using System.Text.Unicode;

namespace Octavo.Input;

/// <summary>Reads a text file, however it was saved, as UTF-8.</summary>
internal static class TextInput
{
    // Windows-1252 from 0x80 to 0x9F; the rest is Latin-1. The code pages library would be 700 KB more to download.
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    public static ReadOnlyMemory<byte> ReadBytes(Stream stream, LoadOptions options)
    {
        var expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        CheckSize(expected, options);
        var bytes = new MemoryStream((int)expected);
        var buffer = new byte[64 * 1024];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            CheckSize(bytes.Length + count, options);
            bytes.Write(buffer, 0, count);
        }

        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }

    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes, LoadOptions options, List<string> warnings)
    {
        if (BinaryKind(bytes.Span) is { } kind)
        {
            throw new DocumentFormatException($"line 1, column 1: this is {kind}, not a text file");
        }

        var marked = Marked(bytes.Span);
        var encoding = marked ?? options.Encoding ?? Wide(bytes.Span);
        bytes = bytes[(marked?.Preamble.Length ?? 0)..];
        if (encoding is not (null or UTF8Encoding))
        {
            return Encoding.UTF8.GetBytes(encoding.GetString(bytes.Span));
        }

        if (Utf8.IsValid(bytes.Span))
        {
            return bytes;
        }

        Utf8.ToUtf16(bytes.Span, new char[bytes.Length], out var valid, out _, replaceInvalidSequences: false);
        if (encoding is not null || !Ascii.IsValid(bytes.Span[..valid]))
        {
            var isCutShort =
                Rune.DecodeFromUtf8(bytes.Span[valid..], out _, out _) == System.Buffers.OperationStatus.NeedMoreData;
            throw DocumentFormatException.At(bytes.Span, valid, isCutShort
                ? "the file ends in the middle of a character; it is cut short"
                : $"the byte 0x{bytes.Span[valid]:X2} is not UTF-8; the file is damaged, or name its encoding");
        }

        warnings.Add("the text is not UTF-8 and was read as Windows-1252; name the encoding if that is wrong");
        var letters = Encoding.Latin1.GetChars(bytes.ToArray());
        return Encoding.UTF8.GetBytes(
            Array.ConvertAll(letters, c => c is >= '\x80' and < '\xA0' ? Windows1252[c - 0x80] : c));
    }

    public static void CheckSize(long size, LoadOptions options)
    {
        if (size > Math.Min(options.MaxFileBytes, Array.MaxLength))
        {
            throw new DocumentFormatException(FormattableString.Invariant(
                $"the file is larger than the limit of {options.MaxFileBytes:N0} bytes ({nameof(options.MaxFileBytes)})"));
        }
    }

    // UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding? Wide(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static string? BinaryKind(ReadOnlySpan<byte> bytes) => bytes switch
    {
        _ when bytes.StartsWith("%PDF-"u8) => "a PDF",
        [(byte)'P', (byte)'K', 3, 4, ..] => "a zip archive or an Office file",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an older or encrypted Office file",
        [0x1F, 0x8B, ..] => "a gzip archive",
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] => "a picture",
        _ => null,
    };
}
