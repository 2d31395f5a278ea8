using System.Buffers.Binary;
using Octavo.Fonts.Woff2;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts.Tests;

public class Woff2Tests
{
    private static readonly Lazy<byte[]> Packed = new(() => OwnFont.ToWoff2(BytesOf("Caladea")));

    [Theory]
    [InlineData("Caladea")]
    [InlineData("Noto Sans Thai")]
    [InlineData("Noto Sans Devanagari")]
    public void Every_glyph_has_the_outline_and_measures_that_it_had(string family) =>
        AssertSame(new(BytesOf(family)), new(Woff2File.Unpack(OwnFont.ToWoff2(BytesOf(family)))));

    [Fact]
    public void A_collection_gives_each_of_its_faces()
    {
        OpenTypeFile[] fonts = [new(BytesOf("Noto Sans Thai")), new(BytesOf("Noto Sans Hebrew"))];
        Face[] faces = [.. fonts.Select(FaceOf)];
        var collection = OpenTypeWriter.Write(faces, [.. faces.SelectMany(face => face.Tables)], isCollection: true);

        var unpacked = Woff2File.Unpack(OwnFont.ToWoff2(collection));

        Assert.Equal(2, OpenTypeFile.CountFaces(unpacked));
        AssertSame(fonts[0], new(unpacked, 0));
        AssertSame(fonts[1], new(unpacked, 1));
    }

    [Fact]
    public void Side_bearings_that_were_left_out_are_the_left_edges_of_the_glyphs()
    {
        // Three glyphs, whose left edges are at 5, nowhere and -2. The first two have advances.
        var metrics = new Table("hmtx", 5, isTransformed: true) { Bytes = new byte[] { 3, 0, 100, 0, 200 } };
        Table[] tables =
        [
            metrics,
            TableOf("maxp", [0, 0, 0, 0, 0, 3]),
            TableOf("hhea", [.. new byte[35], 2]),
            TableOf("glyf", [0, 1, 0, 5, 0, 1, 255, 254]),
            TableOf("loca", [0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 8]),
        ];

        TableTransforms.Undo(new(0, tables));

        Assert.Equal([0, 100, 0, 5, 0, 200, 0, 0, 255, 254], metrics.Bytes.ToArray());
    }

    [Fact]
    public void In_a_folder_a_whole_font_wins_over_its_web_font()
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("a.ttf"), BytesOf("Caladea"));
        File.WriteAllBytes(folder.PathOf("b.WOFF2"), Packed.Value);

        var fonts = BundledFonts.Library.With(Assert.Single(FontFiles.FromFolder(folder.Path)));

        Assert.Equal(BytesOf("Caladea"), fonts.Resolve("Caladea").Face.File!.Bytes);
    }

    [Fact]
    public async Task Of_the_slices_of_a_web_font_the_Latin_one_keeps_the_name()
    {
        using var folder = new ScratchFolder();
        var thai = BundledFonts.Library.Resolve("Noto Sans Thai").Face.Shaper;
        foreach (var (name, text) in new[] { ("1-other", "ก"), ("2-latin", "a"), ("3-other", "ข") })
        {
            var glyphs = new GlyphBuffer();
            thai.Shape(text, default, glyphs);
            var slice = await thai.SubsetAsync([glyphs.Glyphs[0].Id]);
            File.WriteAllBytes(folder.PathOf($"{name}.woff2"), OwnFont.ToWoff2(slice));
        }

        var fonts = new Layout.FontLibrary(FontFiles.FromFolder(folder.Path));

        Assert.Equal(
            ["Noto Sans Thai", "Noto Sans Thai 2", "Noto Sans Thai 3"],
            "aกข".Select(letter => fonts.FaceFor($"{letter}", fonts.DefaultFace)!.Name.Family));
    }

    [Fact]
    public void A_file_that_is_cut_short_is_refused_as_such()
    {
        for (var length = 4; length < Packed.Value.Length - 4; length += 1 + (length / 8))
        {
            var error = Assert.Throws<InvalidDataException>(
                () => FontFiles.FromStream(new MemoryStream(Packed.Value[..length])));

            Assert.EndsWith("it is cut short or damaged.", error.Message);
        }
    }

    [Fact]
    public void Damage_is_refused_or_read_and_never_a_crash()
    {
        var random = new Random(1);
        for (var attempt = 0; attempt < 400; attempt++)
        {
            // Half of the damage is to the directory of tables, which is not compressed.
            byte[] damaged = [.. Packed.Value];
            damaged[random.Next(attempt % 2 == 0 ? 120 : damaged.Length)] = (byte)random.Next(256);

            var error = Record.Exception(() => FontFiles.FromStream(new MemoryStream(damaged)));

            Assert.True(error is null or InvalidDataException, $"{error}");
        }
    }

    [Fact]
    public void A_file_that_claims_to_be_huge_is_refused_before_it_is_unpacked()
    {
        byte[] file = [.. "wOF2"u8, .. new byte[44], 0, 0x83, 0xFF, 0xFF, 0xFF, 0x7F];
        BinaryPrimitives.WriteInt16BigEndian(file.AsSpan(12), 1);

        Assert.Contains("128 MB", Assert.Throws<InvalidDataException>(() => Woff2File.Unpack(file)).Message);
    }

    private static byte[] BytesOf(string family) => BundledFonts.Library.Resolve(family).Face.File!.Bytes;

    private static Table TableOf(string tag, byte[] bytes) =>
        new(tag, bytes.Length, isTransformed: false) { Bytes = bytes };

    private static Face FaceOf(OpenTypeFile font) => new(
        0x10000,
        [
            .. "cmap glyf head hhea hmtx loca maxp name OS/2 post".Split(' ')
                .Select(tag => TableOf(tag, font.Table(tag).Bytes.ToArray())),
        ]);

    private static void AssertSame(OpenTypeFile expected, OpenTypeFile actual)
    {
        Assert.Equal((expected.ReadName(), expected.ReadMetrics()), (actual.ReadName(), actual.ReadMetrics()));
        Assert.Equal(expected.Table("hmtx").Bytes, actual.Table("hmtx").Bytes);
        for (var glyph = 0; glyph < expected.Table("maxp").UInt16(4); glyph++)
        {
            Assert.Equal(OutlineOf(expected, glyph), OutlineOf(actual, glyph));
        }
    }

    /// <summary>The numbers of a glyph, free of the choices that an encoder has in storing its points.</summary>
    private static List<int> OutlineOf(OpenTypeFile font, int glyph)
    {
        int OffsetOf(int index) => font.Table("head").UInt16(50) == 0
            ? 2 * font.Table("loca").UInt16(2 * index)
            : font.Table("loca").Int32(4 * index);
        var bytes = font.Table("glyf").Bytes[OffsetOf(glyph)..OffsetOf(glyph + 1)].ToArray();
        var reader = new ByteReader(bytes);
        if (bytes.Length == 0 || reader.Int16() is var contours && contours < 0)
        {
            return [.. bytes.AsSpan().TrimEnd((byte)0).ToArray().Select(each => (int)each)];
        }

        List<int> numbers = [.. Enumerable.Range(0, 4 + contours).Select(_ => reader.Int16())];
        var flags = new List<int>();
        var points = numbers[^1] + 1;
        numbers.AddRange(reader.Take(reader.UInt16()).ToArray().Select(each => (int)each));
        while (flags.Count < points)
        {
            var flag = reader.Byte();
            flags.AddRange(Enumerable.Repeat(flag, (flag & 8) == 0 ? 1 : 1 + reader.Byte()));
        }

        int Move(int flag) => (flag & 0x12) switch
        {
            0x12 => reader.Byte(),
            0x02 => -reader.Byte(),
            0x10 => 0,
            _ => reader.Int16(),
        };
        numbers.AddRange(flags.Select(flag => flag & 1));
        numbers.AddRange(flags.Select(Move));
        numbers.AddRange(flags.Select(flag => Move(flag >> 1)));
        return numbers;
    }
}
