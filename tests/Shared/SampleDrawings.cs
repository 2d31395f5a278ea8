using System.Text;

namespace Octavo.Testing;

/// <summary>Small files of each kind that needs a decoder. Each is red at the top left, and blue elsewhere.</summary>
internal static class SampleDrawings
{
    public static Dictionary<string, byte[]> ByKind { get; } = new()
    {
        ["svg"] = Svg("""
            <style>g .a { fill: url(#b) } #c { fill: red }</style>
            <linearGradient id="a"><stop stop-color="#00f"/><stop offset="1" stop-color="#00e"/></linearGradient>
            <radialGradient id="b" href="#a"/><clipPath id="d"><rect width="50%" height="50%"/></clipPath>
            <g><path class="a" d="M0 0h96v96l-96 0z" stroke="blue" stroke-dasharray="2 1"/></g>
            <symbol id="e" viewBox="0 0 2 2"><path id="c" d="M-1 1a2 2 0 1 1 4 0 2 2 0 1 1-4 0"/></symbol>
            <use href="#e" clip-path="url(#d)" opacity=".99"/>
            <text x="48" y="60" text-anchor="middle" font-size="8">Wo<tspan font-weight="700">rds</tspan></text>
            """),
        ["emf"] = Emf(
            EmfRecord(17, 8),
            EmfRecord(9, 200, 200),
            EmfRecord(11, 96, 96),
            EmfRecord(39, 1, 0, 0xFF0000, 0),
            EmfRecord(37, 1),
            EmfRecord(86, 0, 0, 0, 0, 4, 0, 200, 200 + (200 << 16), 200 << 16),
            EmfRecord(81, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 80, 40, 120, 4, 0, 0xCC0020, 100, 100,
                40, 1, 1, 1 + (32 << 16), 0, 0, 0, 0, 0, 0, 0xFF0000),
            EmfRecord(84, 0, 0, 0, 0, 1, 0, 0, 80, 110, 5, 76, 0, 0, 0, 0, 0, 0,
                'W' + ('o' << 16), 'r' + ('d' << 16), 's')),
        ["wmf"] = Wmf(
            [0x20C, 200, 200],
            [0x2FC, 0, 0, 0xFF, 0],
            [0x2FC, 0, 0xFF, 0, 0],
            [0x12D, 0],
            [0x41B, 200, 200, 0, 0],
            [0x12D, 1],
            [0x324, 4, 0, 0, 100, 0, 100, 100, 0, 100],
            [0x521, 5, 'W' + ('o' << 8), 'r' + ('d' << 8), 's', 110, 80]),
        ["bmp"] = Convert.FromBase64String(
            "Qk1+AAAAAAAAAD4AAAAoAAAAEAAAABAAAAABAAEAAAAAAEAAAAAAAAAAAAAAAAIAAAAAAAAA/wAAAAAA/wAAAAAAAAAAAAAAAAAA"
            + "AAAAAAAAAAAAAAAAAAAAAAAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA"),
        ["tiff"] = Convert.FromBase64String(
            "SUkqAAgAAAAKAAABAwABAAAAEAAAAAEBAwABAAAAEAAAAAIBAwADAAAAhgAAAAMBAwABAAAACAAAAAYBAwABAAAAAgAAABEBAwAB"
            + "AAAAjAAAABIBAwABAAAABgAAABUBAwABAAAAAwAAABYBAwABAAAAEAAAABcBAwABAAAAFgAAAAAAAAAIAAgACAB4nGNg+M8wigYO"
            + "4ZIYVU8f9QCZYv8B"),
        ["webp"] = Convert.FromBase64String(
            "UklGRigAAABXRUJQVlA4TBsAAAAvD8ADAA8Q87//8x8OxILJ/KU7U4jof+QAAAAA"),
    };

    public static Nodes.ImageNode Node(byte[] file) =>
        new("data:image/x;base64," + Convert.ToBase64String(file), "Quarters") { Width = 96, Height = 96 };

    public static byte[] Svg(string content) =>
        Encoding.UTF8.GetBytes($"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 96 96'>{content}</svg>");

    /// <summary>An inch square, of 96 pixels.</summary>
    public static byte[] Emf(params byte[][] records) =>
    [
        .. EmfRecord(1, 0, 0, 95, 95, 0, 0, 2540, 2540, 0x464D4520, 0x10000, 0, 0, 0, 0, 0, 0, 960, 960, 254, 254),
        .. records.SelectMany(record => record),
        .. EmfRecord(14, 0, 0, 20),
    ];

    public static byte[] EmfRecord(int type, params int[] fields) =>
        [.. fields.Prepend((fields.Length + 2) * 4).Prepend(type).SelectMany(BitConverter.GetBytes)];

    private static byte[] Wmf(params int[][] records)
    {
        int[] header = [0xCDD7, 0x9AC6, 0, 0, 0, 96, 96, 96, 0, 0, 0, 1, 9, 0x300, 0, 0, 2, 0, 0, 0];
        var words = records.Append([0]).SelectMany(record => record.Prepend(0).Prepend(record.Length + 2));
        return [.. header.Concat(words).SelectMany(word => BitConverter.GetBytes((ushort)word))];
    }
}
