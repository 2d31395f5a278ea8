using System.IO.Compression;

namespace Octavo.Pdf.Images;

/// <summary>The pixels that one pass of a PNG has: all of them, or one of the seven lattices of interlacing.</summary>
internal readonly record struct Lattice(int Left, int Top, int StepX, int StepY)
{
    public static Lattice[] Whole { get; } = [new(0, 0, 1, 1)];

    public static Lattice[] Interlaced { get; } =
    [
        new(0, 0, 8, 8), new(4, 0, 8, 8), new(0, 4, 4, 8), new(2, 0, 4, 4),
        new(0, 2, 2, 4), new(1, 0, 2, 2), new(0, 1, 1, 2),
    ];

    public int ColumnsOf(int width) => (width - Left + StepX - 1) / StepX;

    public int RowsOf(int height) => (height - Top + StepY - 1) / StepY;

    public bool HasRow(int y) => y % StepY == Top;
}

/// <summary>Unpacks the rows of one pass of a PNG, and undoes their filters.</summary>
internal sealed class PngPass : IDisposable
{
    private const int ZlibHeader = 2;

    private readonly DeflateStream _data;
    private readonly int _pixelBytes;
    private byte[] _row;
    private byte[] _above;

    /// <param name="data">The compressed data of all passes.</param>
    /// <param name="start">Where this pass starts, once that is unpacked.</param>
    /// <param name="rowBytes">Without the byte that names the filter.</param>
    /// <param name="pixelBytes">At least one.</param>
    public PngPass(byte[] data, long start, int rowBytes, int pixelBytes)
    {
        // Browsers draw a picture whose checksum is wrong, so the frame of zlib is passed over.
        _data = new(new MemoryStream(data) { Position = ZlibHeader }, CompressionMode.Decompress);
        _pixelBytes = pixelBytes;
        _row = new byte[rowBytes];
        _above = new byte[rowBytes];
        var skipped = new byte[Math.Min(start, 64 * 1024)];
        for (var left = start; left > 0; left -= skipped.Length)
        {
            _data.ReadExactly(skipped, 0, (int)Math.Min(left, skipped.Length));
        }
    }

    /// <summary>The row is valid until the next is asked for.</summary>
    public ReadOnlySpan<byte> NextRow()
    {
        (_row, _above) = (_above, _row);
        var filter = _data.ReadByte();
        _data.ReadExactly(_row);
        for (var at = 0; filter != 0 && at < _row.Length; at++)
        {
            var left = at < _pixelBytes ? 0 : _row[at - _pixelBytes];
            _row[at] += (byte)(filter switch
            {
                1 => left,
                2 => _above[at],
                3 => (left + _above[at]) / 2,
                4 => Paeth(left, _above[at], at < _pixelBytes ? 0 : _above[at - _pixelBytes]),
                _ => throw new InvalidDataException("a row has an unknown filter"),
            });
        }

        return _row;
    }

    public void Dispose() => _data.Dispose();

    private static int Paeth(int left, int above, int corner)
    {
        var guess = left + above - corner;
        var nearest = Math.Abs(guess - above) < Math.Abs(guess - left) ? above : left;
        return Math.Abs(guess - corner) < Math.Abs(guess - nearest) ? corner : nearest;
    }
}
