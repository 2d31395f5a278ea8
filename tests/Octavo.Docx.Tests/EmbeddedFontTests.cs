using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Docx.Tests;

public class EmbeddedFontTests
{
    private const string Body = "<p><r><rPr><rFonts ascii='Brand'/><sz val='20'/></rPr><t>iiii</t></r></p>";

    private readonly List<string> _warnings = [];

    [Fact]
    public void An_embedded_font_sets_the_text_that_names_it_after_the_document_is_stored()
    {
        var document = Document.Parse(WordFile.Read(FileWith(OwnFont.Bytes), _warnings).ToJson());

        var page = document.Paginate(BundledFonts.Library).Single();
        using var folder = new ScratchFolder();
        document.SavePdf(folder.PathOf("a.pdf"));

        Assert.Equal(24, page.Lines[0].Line.Width.Points, tolerance: 0.01);
        Assert.Contains($"+{OwnFont.Family}", new ProgramCall("pdffonts", folder.PathOf("a.pdf")).Succeed().Output);
        Assert.Empty(page.Warnings);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void Each_face_is_written_back_obfuscated()
    {
        var bold = new EmbeddedFont("Brand", OwnFont.Bytes) { IsBold = true, IsSubset = true };
        var italic = new EmbeddedFont("Brand", Permitting(8)) { IsItalic = true };
        var document = Doc(P("a")).With(EmbeddedFont.Key, [bold, italic]);

        var file = WordFile.Of(document);

        WritingTests.AssertValid(file);
        Assert.Equal(document.ToJson(), WordFile.Read(file).ToJson());
        using var zip = new ZipArchive(new MemoryStream(file));
        Assert.NotEqual(0, zip.GetEntry("word/fonts/font1.odttf")!.Open().ReadByte());
    }

    [Theory]
    [InlineData(0x0002, 0, "may not be embedded")]
    [InlineData(0x0200, 0, "may not be embedded")]
    [InlineData(0x0004, 1, "not for editing")]
    public void Reading_heeds_the_permissions(int permissions, int kept, string words)
    {
        var document = WordFile.Read(FileWith(Permitting(permissions)), _warnings);

        Assert.Equal(kept, document.Root.State.Get(EmbeddedFont.Key).Count);
        Assert.Contains(words, Assert.Single(_warnings));
    }

    [Fact]
    public void A_font_that_is_cut_short_is_not_read()
    {
        var document = WordFile.Read(FileWith(OwnFont.Bytes[..5000]), _warnings);

        Assert.Empty(document.Root.State.Get(EmbeddedFont.Key));
        Assert.EndsWith("it is damaged", Assert.Single(_warnings));
    }

    [Fact]
    public void A_font_past_the_limit_is_not_read()
    {
        var font = OwnFont.Bytes;
        Array.Resize(ref font, (64 * 1024 * 1024) + 1);

        var document = WordFile.Read(FileWith(font), _warnings, new() { MaxUnzipRatio = 10_000 });

        Assert.Empty(document.Root.State.Get(EmbeddedFont.Key));
        Assert.EndsWith("64 MB", Assert.Single(_warnings));
    }

    [Fact]
    public void A_stored_font_that_may_not_be_embedded_is_neither_used_nor_written()
    {
        var document = SetIn("Brand", Permitting(2));

        var page = document.Paginate(BundledFonts.Library).Single();
        document.SaveDocx(Stream.Null, new() { OnWarning = _warnings.Add });

        Assert.Equal("Arimo", FaceOn(page).Name.Family);
        Assert.Contains("may not be embedded", Assert.Single(page.Warnings).Message);
        Assert.Contains("may not be embedded", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("head")]
    [InlineData("hmtx")]
    [InlineData("cmap")]
    [InlineData("loca")]
    [InlineData("maxp")]
    public void A_font_that_lacks_a_table_gives_way_with_a_warning(string table)
    {
        var font = OwnFont.Bytes;
        font[font.AsSpan().IndexOf(Encoding.ASCII.GetBytes(table)) + 3] = (byte)'_';

        SetIn("Brand", font).SavePdf(Stream.Null, new() { OnWarning = each => _warnings.Add(each.Message) });

        Assert.Equal(["The font 'Brand' in the document is damaged; Arimo is used instead."], _warnings);
    }

    [Fact]
    public void A_font_whose_outlines_are_overwritten_gives_way_with_a_warning()
    {
        var font = OwnFont.Bytes;
        var outlines = BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(font.AsSpan().IndexOf("glyf"u8) + 8));
        font.AsSpan(outlines + 2000, 5000).Fill(0x7F);

        var page = SetIn("Brand", font).Paginate(BundledFonts.Library).Single();

        Assert.Contains("is damaged", Assert.Single(page.Warnings).Message);
    }

    [Fact]
    public void No_bundled_font_is_taken_for_damaged() => Assert.All(
        BundledFonts.Library.Sources,
        source => source.Face.OpenAsync().GetAwaiter().GetResult().File!.CheckTables());

    [Fact]
    public void A_family_that_is_at_hand_wins()
    {
        var page = SetIn("Inter", OwnFont.Bytes).Paginate(BundledFonts.Library).Single();

        Assert.Same(BundledFonts.Library.Resolve("Inter").Face, FaceOn(page));
    }

    [Fact]
    public void Two_documents_may_give_one_name_to_different_fonts()
    {
        var other = BundledFonts.Library.Resolve("Tinos").Face.File!.Bytes;
        var layout = new DocumentLayout(SetIn("Brand", OwnFont.Bytes), BundledFonts.Library);
        var first = FaceOn(layout.GetPage(0)!);

        layout.Update(SetIn("Brand", other));

        Assert.Equal(other, FaceOn(layout.GetPage(0)!).File!.Bytes);
        Assert.NotEqual(first.Name, FaceOn(layout.GetPage(0)!).Name);
    }

    [Fact]
    public void A_keystroke_does_not_copy_the_font()
    {
        var editor = new Editor();
        editor.Open(SetIn("Brand", OwnFont.Bytes));
        var layout = new DocumentLayout(editor.Document, BundledFonts.Library);
        var face = FaceOn(layout.GetPage(0)!);
        long Type()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            editor.Update(tx => tx.Root.FirstLeaf!.SetText("iiii" + before));
            layout.Update(editor.Document);
            Assert.Same(face, FaceOn(layout.GetPage(0)!));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Type();

        Assert.InRange(Type(), 0, OwnFont.Bytes.Length / 4);
    }

    private static FontFace FaceOn(Page page) => page.Lines[0].Line.Runs[0].Face;

    private static Document SetIn(string family, byte[] font) =>
        Doc(P("iiii")).With(new TextDefaults { FontFamily = family }).With(EmbeddedFont.Key, [new(family, font)]);

    private static byte[] Permitting(int permissions)
    {
        var font = OwnFont.Bytes;
        var table = BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(font.AsSpan().IndexOf("OS/2"u8) + 8));
        BinaryPrimitives.WriteUInt16BigEndian(font.AsSpan(table + 8), (ushort)permissions);
        return font;
    }

    /// <summary>The key's bytes are those of its digits from the last, which here count from 0 to 15.</summary>
    private static byte[] FileWith(byte[] font)
    {
        const string Key = "{0F0E0D0C-0B0A-0908-0706-050403020100}";
        const string Table = $"<font name='Brand'><embedRegular r:id='f' fontKey='{Key}'/></font>";
        using var file = new MemoryStream();
        file.Write(WordFile.Of(Body, ("fontTable", Table)));
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var relationships = zip.CreateEntry("word/_rels/fontTable.xml.rels").Open();
            relationships.Write("<Relationships><Relationship Id='f' Target='fonts/a.odttf'/></Relationships>"u8);
            using var part = zip.CreateEntry("word/fonts/a.odttf").Open();
            part.Write([.. font.Take(32).Select((each, index) => (byte)(each ^ (index % 16)))]);
            part.Write(font.AsSpan(32));
        }

        return file.ToArray();
    }
}
