using Octavo.Layout.Fonts;

namespace Octavo.Fonts.Woff2;

/// <summary>Restores the tables that WOFF2 stores in a form of its own.</summary>
internal static class TableTransforms
{
    private const int OffsetFormatInHead = 50;
    private const int MetricCountInHhea = 34;

    public static void Undo(Face face)
    {
        if (face.Find("glyf") is { IsTransformed: true } glyf)
        {
            var loca = face.Get("loca");
            (glyf.Bytes, loca.Bytes) = new GlyphStreams(glyf.Bytes).Restore();
            glyf.IsTransformed = false;
            loca.IsTransformed = false;
        }

        // Restored glyphs have long offsets, whatever the font had before. A transformed loca is stored empty.
        if (face.Find("loca") is { StoredLength: 0 })
        {
            UseLongOffsets(face.Get("head"));
        }

        if (face.Find("hmtx") is { IsTransformed: true } hmtx)
        {
            hmtx.Bytes = RestoreMetrics(face, new(hmtx.Bytes));
            hmtx.IsTransformed = false;
        }

        if (Array.Exists(face.Tables, table => table.IsTransformed))
        {
            throw ByteReader.Damaged();
        }
    }

    private static void UseLongOffsets(Table head)
    {
        if (new FontTable(head.Bytes.Span).UInt16(OffsetFormatInHead) == 0)
        {
            var bytes = head.Bytes.ToArray();
            bytes[OffsetFormatInHead + 1] = 1;
            head.Bytes = bytes;
        }
    }

    /// <summary>Side bearings may be left out where they equal the glyphs' left edges.</summary>
    private static ReadOnlyMemory<byte> RestoreMetrics(Face face, ByteReader stored)
    {
        const int NoBearingsWithAdvances = 1, NoBearingsAfterAdvances = 2;
        var flags = stored.Byte();
        var glyphCount = new FontTable(face.Get("maxp").Bytes.Span).UInt16(4);
        var advanceCount = new FontTable(face.Get("hhea").Bytes.Span).UInt16(MetricCountInHhea);
        var advances = new ByteReader(stored.Take(2 * advanceCount));
        var glyphs = new FontTable(face.Get("glyf").Bytes.Span);
        var offsets = new FontTable(face.Get("loca").Bytes.Span);
        var metrics = new ByteWriter();
        for (var glyph = 0; glyph < glyphCount; glyph++)
        {
            if (glyph < advanceCount)
            {
                metrics.Int16(advances.UInt16());
            }

            var start = offsets.Int32(4 * glyph);
            var leftEdge = offsets.Int32(4 * (glyph + 1)) == start ? 0 : glyphs.Int16(start + 2);
            var isLeftOut = (flags & (glyph < advanceCount ? NoBearingsWithAdvances : NoBearingsAfterAdvances)) != 0;
            metrics.Int16(isLeftOut ? leftEdge : stored.Int16());
        }

        return metrics.Written;
    }
}
