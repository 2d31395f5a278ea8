using Octavo.Images;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Octavo.Pdf.Images;

/// <summary>Decodes a PNG a row at a time, since a small file may hold hundreds of megabytes of pixels.</summary>
internal sealed class PngDecoder
{
    // libpng's limit too.
    private const int LongestRow = 1_000_000;

    private readonly ImageFile _image;
    private readonly byte[] _data;
    private readonly byte[] _palette;
    private readonly byte[] _transparency;
    private readonly Lattice[] _lattices;
    private readonly ColorType _type;
    private readonly int _bits;
    private readonly int _channels;

    /// <exception cref="InvalidDataException">The header is not one that PNG allows.</exception>
    public PngDecoder(ImageFile image)
    {
        var chunks = ImageHeaders.PngChunks(image.Content).ToLookup(chunk => chunk.Type, chunk => chunk.Data);
        var header = chunks["IHDR"].First().Span;
        using var data = new MemoryStream();
        foreach (var chunk in chunks["IDAT"])
        {
            data.Write(chunk.Span);
        }

        _image = image;
        _data = data.ToArray();
        _palette = chunks["PLTE"].FirstOrDefault().ToArray();
        _transparency = chunks["tRNS"].FirstOrDefault().ToArray();
        _lattices = header[12] == 0 ? Lattice.Whole : Lattice.Interlaced;
        _bits = header[8];
        _type = (ColorType)header[9];
        _channels = (_type, _bits) switch
        {
            (ColorType.Gray, 1 or 2 or 4 or 8 or 16) => 1,
            (ColorType.Indexed, 1 or 2 or 4 or 8) when _palette.Length >= 3 => 1,
            (ColorType.GrayAlpha, 8 or 16) => 2,
            (ColorType.Rgb, 8 or 16) => 3,
            (ColorType.RgbAlpha, 8 or 16) => 4,
            _ => throw new InvalidDataException("its kind of colour is unknown, or it lacks its palette"),
        };
        if (image.StoredWidth > LongestRow)
        {
            throw new InvalidDataException("its rows pass the fixed limit of 1,000,000 pixels");
        }
    }

    private enum ColorType
    {
        Gray = 0,
        Rgb = 2,
        Indexed = 3,
        GrayAlpha = 4,
        RgbAlpha = 6,
    }

    /// <summary>Each row as red, green, blue and alpha bytes, valid until the next is asked for.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Rows()
    {
        // The passes of an interlaced picture are read side by side, each from its own place in the data.
        var passes = new List<(Lattice Lattice, PngPass Reader)>();
        try
        {
            var start = 0L;
            foreach (var lattice in _lattices.Where(each => each.ColumnsOf(_image.StoredWidth) > 0))
            {
                var rowBytes = ((lattice.ColumnsOf(_image.StoredWidth) * _channels * _bits) + 7) / 8;
                passes.Add((lattice, new PngPass(_data, start, rowBytes, Math.Max(1, _channels * _bits / 8))));
                start += (rowBytes + 1L) * lattice.RowsOf(_image.StoredHeight);
            }

            var pixels = new byte[_image.StoredWidth * 4];
            for (var y = 0; y < _image.StoredHeight; y++)
            {
                foreach (var (lattice, reader) in passes.Where(pass => pass.Lattice.HasRow(y)))
                {
                    Place(reader.NextRow(), lattice, pixels);
                }

                yield return pixels;
            }
        }
        finally
        {
            passes.ForEach(pass => pass.Reader.Dispose());
        }
    }

    private void Place(ReadOnlySpan<byte> row, Lattice lattice, Span<byte> pixels)
    {
        if (_type == ColorType.RgbAlpha && _bits == 8 && lattice.StepX == 1)
        {
            row.CopyTo(pixels);
            return;
        }

        var first = 0;
        for (var x = lattice.Left; x < _image.StoredWidth; x += lattice.StepX, first += _channels)
        {
            var pixel = pixels.Slice(x * 4, 4);
            if (_type == ColorType.Indexed)
            {
                var index = Math.Min(Sample(row, first), (_palette.Length / 3) - 1);
                _palette.AsSpan(index * 3, 3).CopyTo(pixel);
                pixel[3] = index < _transparency.Length ? _transparency[index] : byte.MaxValue;
                continue;
            }

            for (var color = 0; color < 3; color++)
            {
                pixel[color] = Scaled(Sample(row, _channels < 3 ? first : first + color));
            }

            pixel[3] = _type is ColorType.GrayAlpha or ColorType.RgbAlpha
                ? Scaled(Sample(row, first + _channels - 1))
                : IsTheClearColor(row, first) ? byte.MinValue : byte.MaxValue;
        }
    }

    private bool IsTheClearColor(ReadOnlySpan<byte> row, int first)
    {
        var isClear = _transparency.Length == _channels * 2;
        for (var channel = 0; isClear && channel < _channels; channel++)
        {
            isClear = Sample(row, first + channel) == ReadUInt16BigEndian(_transparency.AsSpan(channel * 2));
        }

        return isClear;
    }

    private int Sample(ReadOnlySpan<byte> row, int index) => _bits switch
    {
        8 => row[index],
        16 => ReadUInt16BigEndian(row[(index * 2)..]),
        _ => (row[index * _bits / 8] >> (8 - _bits - (index * _bits % 8))) & ((1 << _bits) - 1),
    };

    private byte Scaled(int sample) => (byte)(_bits >= 8 ? sample >> (_bits - 8) : sample * 255 / ((1 << _bits) - 1));
}
