using System.IO.Compression;
using System.Text;

namespace Octavo.Fonts.Woff2;

/// <summary>One table of a font. A transformed table is in a form of WOFF2's own until it is restored.</summary>
internal sealed class Table(string tag, int storedLength, bool isTransformed)
{
    public string Tag { get; } = tag;

    public int StoredLength { get; } = storedLength;

    public bool IsTransformed { get; set; } = isTransformed;

    public ReadOnlyMemory<byte> Bytes { get; set; }
}

/// <summary>The tables of one face. The faces of a collection may share them.</summary>
internal sealed record Face(int Flavour, Table[] Tables)
{
    public Table? Find(string tag) => Array.Find(Tables, table => table.Tag == tag);

    public Table Get(string tag) => Find(tag) ?? throw ByteReader.Damaged();
}

/// <summary>Unpacks a WOFF2 web font into the TrueType or OpenType file that HarfBuzz and a PDF need.</summary>
internal static class Woff2File
{
    private const int Megabyte = 1 << 20;
    private const int MostBytes = 128 * Megabyte;
    private const int HeaderLength = 48;
    private const int CollectionFlavour = 0x74746366;

    // A table's entry has an index into this list, or the next number and then its tag.
    private const string KnownTags =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEF"
        + "GPOSGSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorx"
        + "opbdproptrakZapfSilfGlatGlocFeatSill";

    /// <summary>The font in a WOFF2 file. Any other file is given back as it is.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, or too large.</exception>
    public static byte[] Unpack(byte[] file)
    {
        if (!file.AsSpan().StartsWith("wOF2"u8))
        {
            return file;
        }

        var header = new ByteReader(file.AsMemory(4));
        var flavour = header.Int32();
        header.Take(4); // The file's length.
        var count = header.UInt16();
        header.Take(6); // Reserved, and a length that is only a hint.
        var compressedLength = header.Int32();

        var body = new ByteReader(file);
        body.Take(HeaderLength);
        Table[] tables = [.. Enumerable.Range(0, count).Select(_ => ReadEntry(body))];
        var faces = flavour == CollectionFlavour ? ReadCollection(body, tables) : [new Face(flavour, tables)];
        Decompress(body.Take(compressedLength), tables);
        Array.ForEach(faces, TableTransforms.Undo);
        return OpenTypeWriter.Write(faces, tables, isCollection: flavour == CollectionFlavour);
    }

    private static Table ReadEntry(ByteReader directory)
    {
        var flags = directory.Byte();
        var known = (flags & 0x3F) * 4;
        var tag = known < KnownTags.Length
            ? KnownTags.Substring(known, 4)
            : Encoding.Latin1.GetString(directory.Take(4).Span);
        var isTransformed = flags >> 6 != (tag is "glyf" or "loca" ? 3 : 0);
        var length = directory.LongNumber();
        return new(tag, isTransformed ? directory.LongNumber() : length, isTransformed);
    }

    private static Face[] ReadCollection(ByteReader directory, Table[] tables)
    {
        directory.Take(4); // The version.
        return [.. Enumerable.Range(0, directory.ShortNumber()).Select(_ => ReadFace())];

        Face ReadFace()
        {
            var count = directory.ShortNumber();
            var flavour = directory.Int32();
            return new(flavour, [.. Enumerable.Range(0, count).Select(_ => ReadTable())]);
        }

        Table ReadTable() => tables.ElementAtOrDefault(directory.ShortNumber()) ?? throw ByteReader.Damaged();
    }

    private static void Decompress(ReadOnlyMemory<byte> compressed, Table[] tables)
    {
        var length = tables.Sum(table => (long)table.StoredLength);
        if (length > MostBytes)
        {
            throw new InvalidDataException($"it unpacks to more than {MostBytes / Megabyte} MB");
        }

        var bytes = new byte[length];
        if (!BrotliDecoder.TryDecompress(compressed.Span, bytes, out var written) || written != length)
        {
            throw ByteReader.Damaged();
        }

        var all = new ByteReader(bytes);
        foreach (var table in tables)
        {
            table.Bytes = all.Take(table.StoredLength);
        }
    }
}
