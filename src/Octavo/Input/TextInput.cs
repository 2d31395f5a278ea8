using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Octavo.Input;

/// <summary>Reads a text file, however it was saved.</summary>
internal static class TextInput
{
    // Windows-1252 from 0x80 to 0x9F; the rest is Latin-1. The code pages library would be 700 KB more to download.
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    // How much of a file is looked at to tell text from other data, and UTF-16 from the rest.
    private const int SampleLength = 4096;

    public static ReadOnlyMemory<byte> ReadBytes(Stream stream, LoadOptions options, byte[]? room = null)
    {
        var expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        CheckSize(expected, options);
        var known = room ?? GC.AllocateUninitializedArray<byte>((int)Math.Max(expected, 0));
        var length = stream.ReadAtLeast(known, known.Length, throwOnEndOfStream: false);
        CheckSize(length, options);
        if (stream.ReadByte() is not (>= 0 and var next))
        {
            return known.AsMemory(0, length);
        }

        // A pipe, or a file that is longer than it said.
        var bytes = new MemoryStream();
        bytes.Write(known, 0, length);
        bytes.WriteByte((byte)next);
        CheckSize(bytes.Length, options);
        var buffer = new byte[64 * 1024];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            CheckSize(bytes.Length + count, options);
            bytes.Write(buffer, 0, count);
        }

        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }

    /// <summary>Reads and decodes a whole file, and reports any guess at once.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="options">The limit, and the encoding if the caller names one.</param>
    /// <param name="declared">Finds the encoding that the file names in its own text, if its format has a way.</param>
    public static string ReadText(
        Stream stream, LoadOptions options, Func<ReadOnlyMemory<byte>, Encoding?>? declared = null)
    {
        var warnings = new List<string>();
        var text = Encoding.UTF8.GetString(ToUtf8(ReadBytes(stream, options), options, warnings, declared).Span);
        warnings.ForEach(warning => options.OnWarning?.Invoke(warning));
        return text;
    }

    public static ReadOnlyMemory<byte> ToUtf8(
        ReadOnlyMemory<byte> bytes,
        LoadOptions options,
        List<string> warnings,
        Func<ReadOnlyMemory<byte>, Encoding?>? declared = null)
    {
        var marked = Marked(bytes.Span);
        var encoding = marked ?? options.Encoding ?? Wide(bytes.Span);
        RefuseBinary(bytes.Span, encoding);
        bytes = bytes[(marked?.Preamble.Length ?? 0)..];
        if (encoding is null or UTF8Encoding && Utf8.IsValid(bytes.Span))
        {
            return bytes;
        }

        encoding ??= declared?.Invoke(bytes) is { } named and not (UTF8Encoding or UnicodeEncoding) ? named : null;
        if (encoding is UTF8Encoding || (encoding is null && IsMostlyUtf8(bytes.Span)))
        {
            throw NotUtf8(bytes.Span);
        }

        encoding ??= Guess(bytes, options, warnings.Add);
        return Encoding.UTF8.GetBytes(encoding?.GetString(bytes.Span) ?? Western(bytes.ToArray()));
    }

    /// <summary>Decodes a file of any size as it is read. The stream must be able to seek.</summary>
    public static StreamReader Open(Stream stream, LoadOptions options, Func<int, Encoding> codePage)
    {
        var sample = new byte[SampleLength];
        var start = sample.AsSpan(0, stream.ReadAtLeast(sample, SampleLength, throwOnEndOfStream: false));
        var encoding = Marked(start) ?? options.Encoding ?? Wide(start);
        RefuseBinary(start, encoding);
        stream.Position = 0;
        if (encoding is null && AroundFirstNonUtf8(stream) is { } bytes)
        {
            encoding = IsMostlyUtf8(bytes)
                ? throw new DocumentFormatException(
                    "some bytes are not UTF-8; the file is damaged, or name its encoding")
                : Guess(bytes, options, options.OnWarning) ?? codePage(1252);
        }

        stream.Position = 0;
        return new StreamReader(stream, encoding ?? Encoding.UTF8, leaveOpen: true);
    }

    public static void CheckSize(long size, LoadOptions options)
    {
        if (size > Math.Min(options.MaxFileBytes, Array.MaxLength))
        {
            throw new DocumentFormatException(FormattableString.Invariant(
                $"the file is larger than the limit of {options.MaxFileBytes:N0} bytes (MaxFileBytes)"));
        }
    }

    private static void RefuseBinary(ReadOnlySpan<byte> bytes, Encoding? encoding)
    {
        if ((BinaryKind(bytes) ?? (encoding is null && IsBinary(bytes) ? "binary data" : null)) is { } kind)
        {
            throw new DocumentFormatException($"line 1, column 1: this is {kind}, not a text file");
        }
    }

    /// <summary>The first stretch of a stream that is not valid UTF-8, or null.</summary>
    private static byte[]? AroundFirstNonUtf8(Stream stream)
    {
        var (bytes, characters) = (new byte[64 * 1024], new char[64 * 1024]);
        for (int count; (count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)) > 0;)
        {
            var isLast = count < bytes.Length;
            if (Utf8.ToUtf16(bytes.AsSpan(0, count), characters, out var read, out _, false, isLast)
                == OperationStatus.InvalidData)
            {
                return bytes[..count];
            }

            stream.Position -= count - read;
        }

        return null;
    }

    /// <summary>Null stands for Windows-1252.</summary>
    private static Encoding? Guess(ReadOnlyMemory<byte> bytes, LoadOptions options, Action<string>? warn)
    {
        var guessed = LooksWestern(bytes.Span) ? null : options.GuessEncoding?.Invoke(bytes);
        var name = guessed?.WebName ?? "Windows-1252";
        warn?.Invoke($"the text is not UTF-8 and was read as {name}; name the encoding if that is wrong");
        return guessed;
    }

    private static string Western(byte[] bytes) =>
        new(Array.ConvertAll(bytes, unit => unit is >= 0x80 and < 0xA0 ? Windows1252[unit - 0x80] : (char)unit));

    /// <summary>
    /// Western text has its accents one by one among plain letters; other scripts have whole words of them.
    /// </summary>
    private static bool LooksWestern(ReadOnlySpan<byte> bytes)
    {
        var (high, paired) = (0, 0);
        for (var index = 1; index < bytes.Length; index++)
        {
            high += bytes[index] >= 0x80 ? 1 : 0;
            paired += bytes[index] >= 0x80 && bytes[index - 1] >= 0x80 ? 1 : 0;
        }

        return high < 8 || paired * 5 < high * 2;
    }

    /// <summary>
    /// Whether more of the text is UTF-8 than is not, so that it is damaged rather than of a code page.
    /// </summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var balance = 0;
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            var isValid = Rune.DecodeFromUtf8(bytes, out _, out length) == OperationStatus.Done;
            balance += !isValid ? -1 : length > 1 ? 1 : 0;
        }

        return balance >= 0;
    }

    private static DocumentFormatException NotUtf8(ReadOnlySpan<byte> bytes)
    {
        Utf8.ToUtf16(bytes, new char[bytes.Length], out var valid, out _, replaceInvalidSequences: false);
        var isCutShort = Rune.DecodeFromUtf8(bytes[valid..], out _, out _) == OperationStatus.NeedMoreData;
        return DocumentFormatException.At(bytes, valid, isCutShort
            ? "the file ends in the middle of a character; it is cut short"
            : $"the byte 0x{bytes[valid]:X2} is not UTF-8; the file is damaged, or name its encoding");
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

    /// <summary>In UTF-16 spaces and line ends have a zero byte, always on the same side.</summary>
    private static Encoding? Wide(ReadOnlySpan<byte> bytes)
    {
        var (first, second, length) = (0, 0, Math.Min(bytes.Length, SampleLength));
        for (var index = 0; index + 1 < length; index += 2)
        {
            first += bytes[index] == 0 ? 1 : 0;
            second += bytes[index + 1] == 0 ? 1 : 0;
        }

        return bytes is [not 0, 0, 0, 0, not 0, _, 0, 0, ..] ? Encoding.UTF32
            : Math.Max(first, second) * 50 <= length ? null
            : second > first * 8 ? Encoding.Unicode
            : first > second * 8 ? Encoding.BigEndianUnicode
            : null;
    }

    private static bool IsBinary(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, SampleLength)];
        var controls = 0;
        foreach (var each in sample)
        {
            controls += each is < 7 or (> 13 and < 26) ? 1 : 0;
        }

        return controls > 2 && controls * 25 > sample.Length;
    }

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
