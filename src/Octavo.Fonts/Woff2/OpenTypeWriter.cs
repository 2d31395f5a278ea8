using System.Numerics;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts.Woff2;

/// <summary>Puts tables together as a font file or a collection.</summary>
internal static class OpenTypeWriter
{
    private const int HeaderLength = 12;
    private const int RecordLength = 16;

    public static byte[] Write(Face[] faces, Table[] tables, bool isCollection)
    {
        var file = new ByteWriter();
        var offset = isCollection ? HeaderLength + (4 * faces.Length) : 0;
        if (isCollection)
        {
            file.Int32((int)OpenTypeTag.Of("ttcf"));
            file.Int32(0x10000);
            file.Int32(faces.Length);
        }

        foreach (var face in faces)
        {
            if (isCollection)
            {
                file.Int32(offset);
            }

            offset += HeaderLength + (RecordLength * face.Tables.Length);
        }

        var content = new ByteWriter();
        var records = new Dictionary<Table, (int Checksum, int Offset)>();
        foreach (var table in tables)
        {
            records[table] = (ChecksumOf(table.Bytes.Span), offset + content.Length);
            content.Bytes(table.Bytes);
            content.Align();
        }

        foreach (var face in faces)
        {
            WriteHeader(file, face);
            foreach (var table in face.Tables.OrderBy(table => table.Tag, StringComparer.Ordinal))
            {
                file.Int32((int)OpenTypeTag.Of(table.Tag));
                file.Int32(records[table].Checksum);
                file.Int32(records[table].Offset);
                file.Int32(table.Bytes.Length);
            }
        }

        return [.. file.Written.Span, .. content.Written.Span];
    }

    private static void WriteHeader(ByteWriter file, Face face)
    {
        // The last three numbers set up a binary search of the records.
        var steps = BitOperations.Log2((uint)face.Tables.Length);
        file.Int32(face.Flavour);
        file.Int16(face.Tables.Length);
        file.Int16(RecordLength << steps);
        file.Int16(steps);
        file.Int16((RecordLength * face.Tables.Length) - (RecordLength << steps));
    }

    private static int ChecksumOf(ReadOnlySpan<byte> table)
    {
        var sum = 0;
        for (var at = 0; at < table.Length; at++)
        {
            sum += table[at] << (24 - (8 * (at % 4)));
        }

        return sum;
    }
}
