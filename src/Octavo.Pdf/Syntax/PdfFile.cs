using System.IO.Compression;

namespace Octavo.Pdf.Syntax;

/// <summary>
/// The file structure of a PDF: numbered objects and the table that finds them. Objects may be written in any order,
/// and bytes leave through <see cref="Drain"/> as they are made, so the output need not seek.
/// </summary>
internal sealed class PdfFile
{
    private const int ObjectsPerStream = 200;

    private readonly List<Entry> _entries = [new(EntryKind.Free, 0, ushort.MaxValue)];
    private readonly PdfBuffer _output = new PdfBuffer().Raw("%PDF-1.7\n%é§\n"u8);
    private readonly List<(PdfRef Object, int Offset)> _packed = [];
    private readonly PdfBuffer _packedBodies = new();
    private long _drained;

    private enum EntryKind
    {
        Free,
        AtOffset,
        InObjectStream,
    }

    /// <summary>Takes a number for an object that will be written later.</summary>
    public PdfRef Reserve()
    {
        _entries.Add(default);
        return new(_entries.Count - 1);
    }

    public PdfRef Add(PdfBuffer body) => Write(Reserve(), body);

    /// <summary>Writes an object that is not a stream. Such objects are compressed together.</summary>
    public PdfRef Write(PdfRef target, PdfBuffer body)
    {
        _packed.Add((target, _packedBodies.Length));
        _packedBodies.Raw(body.Bytes.Span).Byte('\n');
        if (_packed.Count == ObjectsPerStream)
        {
            WriteObjectStream();
        }

        return target;
    }

    /// <summary>Writes a compressed stream, with <paramref name="entries"/> added to its dictionary.</summary>
    public PdfRef AddStream(ReadOnlyMemory<byte> data, PdfBuffer? entries = null)
    {
        var target = Reserve();
        _entries[target.Number] = new(EntryKind.AtOffset, Position, 0);
        WriteStream(target, data, entries);
        return target;
    }

    /// <summary>Writes a stream as it is. Its <paramref name="entries"/> name the filter that decodes it.</summary>
    public PdfRef AddEncodedStream(ReadOnlySpan<byte> data, PdfBuffer entries)
    {
        var target = Reserve();
        _entries[target.Number] = new(EntryKind.AtOffset, Position, 0);
        _output.Integer(target.Number).Raw("0 obj\n<<"u8).Raw(entries.Bytes.Span);
        EndStream(data);
        return target;
    }

    /// <summary>Ends the file with its cross-reference stream.</summary>
    public void Finish(PdfRef catalog, PdfRef information)
    {
        WriteObjectStream();
        var (self, start) = (Reserve(), Position);
        _entries[self.Number] = new(EntryKind.AtOffset, start, 0);

        var offsetSize = start > int.MaxValue ? 8 : 4;
        var table = new PdfBuffer();
        foreach (var entry in _entries)
        {
            table.Byte((int)entry.Kind).BigEndian(entry.Place, offsetSize).BigEndian(entry.Index, 2);
        }

        WriteStream(self, table.Bytes, new PdfBuffer()
            .Raw("/Type/XRef/W[1 "u8).Integer(offsetSize).Raw("2]/Size "u8).Integer(_entries.Count)
            .Raw("/Root "u8).Reference(catalog).Raw("/Info "u8).Reference(information));
        _output.Raw("startxref\n"u8).Digits(start).Raw("\n%%EOF\n"u8);
    }

    /// <summary>The bytes made since the last call, valid until anything more is written.</summary>
    public ReadOnlyMemory<byte> Drain()
    {
        var bytes = _output.Bytes;
        _drained += bytes.Length;
        _output.Clear();
        return bytes;
    }

    private long Position => _drained + _output.Length;

    private void WriteStream(PdfRef target, ReadOnlyMemory<byte> data, PdfBuffer? entries)
    {
        _output.Integer(target.Number).Raw("0 obj\n<<"u8).Raw(entries is null ? [] : entries.Bytes.Span);

        // The compressor writes nothing for no input, and nothing is not valid zlib data.
        using var compressed = new MemoryStream();
        if (!data.IsEmpty)
        {
            using var compressor = new ZLibStream(compressed, CompressionLevel.Optimal, leaveOpen: true);
            compressor.Write(data.Span);
            _output.Raw("/Filter/FlateDecode"u8);
        }

        EndStream(compressed.GetBuffer().AsSpan(0, (int)compressed.Length));
    }

    private void EndStream(ReadOnlySpan<byte> data) =>
        _output.Raw("/Length "u8).Digits(data.Length).Raw(">>\nstream\n"u8).Raw(data).Raw("\nendstream\nendobj\n"u8);

    private void WriteObjectStream()
    {
        if (_packed.Count == 0)
        {
            return;
        }

        var content = new PdfBuffer();
        foreach (var (target, offset) in _packed)
        {
            content.Integer(target.Number).Integer(offset);
        }

        var entries = new PdfBuffer()
            .Raw("/Type/ObjStm/N "u8).Integer(_packed.Count).Raw("/First "u8).Integer(content.Length);
        var stream = AddStream(content.Raw(_packedBodies.Bytes.Span).Bytes, entries);
        for (var i = 0; i < _packed.Count; i++)
        {
            _entries[_packed[i].Object.Number] = new(EntryKind.InObjectStream, stream.Number, i);
        }

        _packed.Clear();
        _packedBodies.Clear();
    }

    /// <summary>A row of the cross-reference stream: a byte offset, or an object stream and an index in it.</summary>
    private readonly record struct Entry(EntryKind Kind, long Place, int Index);
}
