using static System.Buffers.Binary.BinaryPrimitives;

namespace Octavo.Images;

/// <summary>Reads the kind and size of an image without decoding it.</summary>
internal static class ImageHeaders
{
    private const int OrientationTag = 0x112;

    /// <summary>Null unless the bytes are a PNG, JPEG or GIF with a sound header, or start as another kind.</summary>
    public static ImageFile? Read(byte[] bytes)
    {
        if (KindForDecoder(bytes) is { } mediaType)
        {
            return new(bytes, mediaType, 0, 0);
        }

        var file = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => ReadPng(bytes),
            [0xFF, 0xD8, ..] => ReadJpeg(bytes),
            [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] when bytes.Length > 13 =>
                new ImageFile(bytes, ImageFile.Gif, bytes[6] | (bytes[7] << 8), bytes[8] | (bytes[9] << 8)),
            _ => null,
        };
        return file is { Width: > 0, Height: > 0 } ? file : null;
    }

    /// <summary>The type and data of each whole chunk of a PNG.</summary>
    public static IEnumerable<(string Type, ReadOnlyMemory<byte> Data)> PngChunks(byte[] bytes)
    {
        for (var at = 8; at <= bytes.Length - 12;)
        {
            var length = ReadInt32BigEndian(bytes.AsSpan(at));
            if (length < 0 || length > bytes.Length - at - 12)
            {
                yield break;
            }

            yield return (System.Text.Encoding.ASCII.GetString(bytes, at + 4, 4), bytes.AsMemory(at + 8, length));
            at += length + 12;
        }
    }

    private static string? KindForDecoder(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0x89 or 0xFF or (byte)'G', ..] => null,
        { Length: > 20 } when bytes.StartsWith("RIFF"u8) && bytes[8..].StartsWith("WEBP"u8) => ImageFile.WebP,
        [(byte)'B', (byte)'M', ..] and { Length: > 26 } when bytes[15..].StartsWith("\0\0\0"u8) => ImageFile.Bmp,
        [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..] => ImageFile.Tiff,
        [1, 0, 0, 0, ..] and { Length: >= 88 } when bytes[40..].StartsWith(" EMF"u8) => ImageFile.Emf,
        [0xD7, 0xCD, 0xC6, 0x9A, ..] or [1 or 2, 0, 9, 0, 0, 1 or 3, ..] => ImageFile.Wmf,
        _ => IsSvg(bytes[..Math.Min(bytes.Length, 16_384)]) ? ImageFile.Svg : null,
    };

    private static bool IsSvg(ReadOnlySpan<byte> start) =>
        start.TrimStart("\uFEFF \t\r\n"u8) is [(byte)'<', ..] && start.IndexOf("http://www.w3.org/2000/svg"u8) > 0;

    private static ImageFile? ReadPng(byte[] bytes)
    {
        const int Framing = 12;
        var chunks = PngChunks(bytes).ToList();
        if (chunks is not [("IHDR", { Length: 13 } header), ..]
            || !chunks.Exists(chunk => chunk.Type == "IDAT") || !chunks.Exists(chunk => chunk.Type == "IEND"))
        {
            return null;
        }

        // Browsers heed an orientation only if it comes before the pixels.
        var before = chunks.TakeWhile(chunk => chunk.Type is not ("eXIf" or "IDAT")).ToList();
        var (type, exif) = chunks[before.Count];
        var start = 8 + before.Sum(chunk => chunk.Data.Length + Framing);
        return new(bytes, ImageFile.Png, ReadInt32BigEndian(header.Span), ReadInt32BigEndian(header.Span[4..]))
        {
            Orientation = type == "eXIf" ? OrientationIn(exif.Span).Value : 1,
            OrientationPlace = start..(start + exif.Length + Framing),
        };
    }

    private static ImageFile? ReadJpeg(byte[] bytes)
    {
        var (orientation, orientationAt, isAdobes) = (1, 0, false);
        for (var at = 2; at + 4 <= bytes.Length;)
        {
            // Padding may come between segments.
            if (bytes[at] != 0xFF || bytes[at + 1] is 0xFF or 0)
            {
                at++;
                continue;
            }

            var length = ReadUInt16BigEndian(bytes.AsSpan(at + 2));
            if (length < 2 || at + 2 + length > bytes.Length)
            {
                return null;
            }

            var data = bytes.AsSpan(at + 4, length - 2);
            switch (bytes[at + 1])
            {
                case 0xE1 when data.StartsWith("Exif\0\0"u8):
                    (orientation, var offset) = OrientationIn(data[6..]);
                    orientationAt = at + 10 + offset;
                    break;
                case 0xEE:
                    isAdobes = data.StartsWith("Adobe"u8);
                    break;

                // Baseline, extended and progressive frames of 8 bits: those that both browsers and PDF can show.
                case 0xC0 or 0xC1 or 0xC2 when data is [8, _, _, _, _, 1 or 3 or 4, ..]:
                    return new(bytes, ImageFile.Jpeg, ReadUInt16BigEndian(data[3..]), ReadUInt16BigEndian(data[1..]))
                    {
                        Orientation = orientation,
                        OrientationPlace = orientationAt..(orientationAt + 1),
                        Components = data[5],
                        IsAdobes = isAdobes,
                    };
                case 0xDA:
                    return null;
            }

            at += 2 + length;
        }

        return null;
    }

    private static (int Value, int At) OrientationIn(ReadOnlySpan<byte> tiff)
    {
        var directory = Number(tiff, 4, 4);
        for (var entry = 0; entry < Number(tiff, directory, 2); entry++)
        {
            var at = directory + 2 + (12 * entry);
            if (Number(tiff, at, 2) == OrientationTag && Number(tiff, at + 8, 2) is >= 1 and <= 8 and var value)
            {
                return ((int)value, (int)at + (tiff[0] == 'I' ? 8 : 9));
            }
        }

        return (1, 0);
    }

    /// <summary>An unsigned number in the byte order that the data declares; 0 past its end.</summary>
    private static long Number(ReadOnlySpan<byte> tiff, long at, int size)
    {
        var value = 0L;
        for (var index = 0; index < size && at + size <= tiff.Length; index++)
        {
            value = (value << 8) | tiff[(int)at + (tiff[0] == 'I' ? size - 1 - index : index)];
        }

        return value;
    }
}
