using static System.Buffers.Binary.BinaryPrimitives;

namespace Octavo.Images;

/// <summary>Tells a picture whose end is missing, as after a broken download, without decoding it.</summary>
internal static class ImageEndings
{
    /// <summary>True for what starts as a PNG, JPEG or GIF and stops before that file's end.</summary>
    public static bool IsCutOff(byte[] bytes) => bytes switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => ImageHeaders.PngChunks(bytes).All(chunk => chunk.Type != "IEND"),
        [0xFF, 0xD8, ..] => !HasJpegEnd(bytes),
        [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => !HasGifEnd(bytes),
        _ => false,
    };

    /// <summary>Segments are passed over by their length, since a thumbnail in one has an end of its own.</summary>
    private static bool HasJpegEnd(ReadOnlySpan<byte> rest)
    {
        while (rest.IndexOf((byte)0xFF) is >= 0 and var at && at + 1 < rest.Length)
        {
            var marker = rest[at + 1];
            if (marker == 0xD9)
            {
                return true;
            }

            // Escaped bytes, padding, restarts and the start of the file have no length.
            var hasLength = marker is not (0 or 1 or 0xFF or (>= 0xD0 and <= 0xD8)) && at + 4 <= rest.Length;
            var next = hasLength ? at + 2 + ReadUInt16BigEndian(rest[(at + 2)..]) : at + 1;
            rest = rest[Math.Min(next, rest.Length)..];
        }

        return false;
    }

    private static bool HasGifEnd(byte[] bytes)
    {
        const byte Extension = 0x21;
        const byte Frame = 0x2C;
        int PaletteLength(int flagsAt) =>
            flagsAt < bytes.Length && bytes[flagsAt] >= 0x80 ? 3 << ((bytes[flagsAt] & 7) + 1) : 0;

        var (at, endsInFrame) = (13 + PaletteLength(10), false);
        while (at < bytes.Length && bytes[at] is Extension or Frame)
        {
            endsInFrame = bytes[at] == Frame;
            at += endsInFrame ? 11 + PaletteLength(at + 9) : 2;
            while (at < bytes.Length && bytes[at] != 0)
            {
                at += bytes[at] + 1;
            }

            at++;
        }

        // Some programs leave out the last byte, which says only that no frame follows.
        return at < bytes.Length || (at == bytes.Length && endsInFrame);
    }
}
