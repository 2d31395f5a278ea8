using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Octavo.Images;
using Octavo.Pdf.Images;
using StbImageSharp;

namespace Octavo.Pdf.Tests;

public class PngTests
{
    [Theory]
    [InlineData(0, 1, "1 2 4 8 16")]
    [InlineData(2, 3, "8 16")]
    [InlineData(3, 1, "1 2 4 8")]
    [InlineData(4, 2, "8 16")]
    [InlineData(6, 4, "8 16")]
    public void Random_pictures_have_the_pixels_that_another_decoder_finds(byte type, int channels, string depths)
    {
        var random = new Random(type);
        foreach (var bits in depths.Split(' ').Select(byte.Parse).SelectMany(bits => Enumerable.Repeat(bits, 40)))
        {
            var width = random.Next(1, 20);
            var height = random.Next(1, 20);
            var interlacing = (byte)random.Next(2);
            var rows = (interlacing == 0 ? Lattice.Whole : Lattice.Interlaced)
                .Where(pass => pass.ColumnsOf(width) > 0)
                .SelectMany(pass => Enumerable.Repeat(pass.ColumnsOf(width), pass.RowsOf(height)))
                .Select(columns => RandomRow(random, ((columns * channels * bits) + 7) / 8));
            (string, byte[])[] chunks = type switch
            {
                3 => [("PLTE", RandomRow(random, 767)), ("tRNS", RandomRow(random, 1))],
                0 or 2 => [("tRNS", new byte[channels * 2])],
                _ => [],
            };
            var png = Png(width, height, [bits, type, 0, 0, interlacing], rows, chunks);

            Assert.Equal(
                ImageResult.FromMemory(png, ColorComponents.RedGreenBlueAlpha).Data,
                new PngDecoder(ImageHeaders.Read(png)!).Rows().SelectMany(row => row.ToArray()));
        }
    }

    [Fact]
    public void A_large_transparent_picture_is_never_in_memory_whole()
    {
        var png = Png(4000, 4000, [8, 6, 0, 0, 0], Enumerable.Repeat(new byte[1 + (4000 * 4)], 4000));
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.NotNull(ImagePlanes.Of(ImageHeaders.Read(png)!).Alpha);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4000 * 4000 / 4);
    }

    // Whatever the bytes are, they are a row under some filter. Many are zero, so that the clear colour occurs.
    private static byte[] RandomRow(Random random, int length) =>
    [
        (byte)random.Next(5),
        .. Enumerable.Range(0, length).Select(_ => (byte)(random.Next(2) * random.Next(256))),
    ];

    private static byte[] Png(
        int width, int height, byte[] kind, IEnumerable<byte[]> rows, params (string, byte[])[] more)
    {
        using var data = new MemoryStream();
        using (var packer = new ZLibStream(data, CompressionLevel.Fastest))
        {
            rows.ToList().ForEach(row => packer.Write(row));
        }

        (string Type, byte[] Data)[] chunks =
            [("IHDR", [.. Number(width), .. Number(height), .. kind]), .. more, ("IDAT", data.ToArray()), ("IEND", [])];
        return [0x89, .. "PNG\r\n\u001a\n"u8, .. chunks.SelectMany(chunk => Chunk(chunk.Type, chunk.Data))];
    }

    // Neither decoder reads the checksum.
    private static byte[] Chunk(string type, byte[] data) =>
        [.. Number(data.Length), .. Encoding.ASCII.GetBytes(type), .. data, .. Number(0)];

    private static byte[] Number(int value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes;
    }
}
