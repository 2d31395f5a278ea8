using System.Buffers.Binary;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Nodes;
using Octavo.Pdf.Fonts;
using UglyToad.PdfPig;
using static Octavo.Pdf.Tests.Proof;

namespace Octavo.Pdf.Tests.Fonts;

public class EmbeddingTests
{
    [Fact]
    public void A_face_is_embedded_once_as_a_subset_with_its_text()
    {
        using var proof = new Proof(PageOf(Run("One", Face("Carlito"))), PageOf(Run("Two", Face("Carlito"))));

        var fonts = new ProgramCall("pdffonts", proof.Path).Succeed().Output.Trim().Split('\n')[2..];

        Assert.Matches(@"^[A-Z]{6}\+Carlito-Regular +CID TrueType +Identity-H +yes yes yes", Assert.Single(fonts));
        Assert.InRange(new FileInfo(proof.Path).Length, 1000, 5000);
    }

    [Theory]
    [InlineData(0x0002, @"^[A-Z]{6}\+Arimo", true)]
    [InlineData(0x0006, @"^[A-Z]{6}\+Caladea", false)]
    [InlineData(0x0100, "^Caladea", false)]
    public void A_font_is_embedded_as_it_permits(int permissions, string embedded, bool warns)
    {
        var bytes = Face("Caladea").File!.Bytes.ToArray();
        var table = BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("OS/2"u8) + 8));
        BinaryPrimitives.WriteUInt16BigEndian(bytes.AsSpan(table + 8), (ushort)permissions);
        var fonts = BundledFonts.Library.With(FontFiles.FromStream(new MemoryStream(bytes)));
        var document = new Document(new ParagraphNode("One"))
            .With(new TextDefaults { FontFamily = "Caladea" })
            .With(WordRules.Key, new WordRules());

        var page = document.Paginate(fonts).Single();
        using var proof = new Proof(page);

        Assert.Matches(embedded, new ProgramCall("pdffonts", proof.Path).Succeed().Output.Split('\n')[2]);
        Assert.Equal(warns, page.Warnings.Any(warning => warning.Message.Contains("may not be embedded")));
    }

    [Fact]
    public void More_characters_than_a_font_has_codes_all_copy_out()
    {
        var lines = Enumerable.Range(0x20000, 66_000).Select(char.ConvertFromUtf32).Chunk(6000)
            .Select(characters => string.Concat(characters));
        using var proof = new Proof(lines.Select(line => PageOf(Run(line, Face("Arimo")))));
        using var pdf = PdfDocument.Open(proof.Path);

        Assert.Equal(lines, pdf.GetPages().Select(page => page.Text));
    }

    [Theory]
    [InlineData(new byte[] { 0, 0, 7, 0, 8, 1, 0 })]
    [InlineData(new byte[] { 1, 0, 7, 1, 1, 0, 0 })]
    [InlineData(new byte[] { 2, 0, 7, 0, 1, 1, 0, 0, 0 })]
    public void Glyphs_of_a_CID_keyed_font_are_addressed_through_its_charset(byte[] charset)
    {
        byte[] header = [1, 0, 4, 1];
        byte[] names = [0, 1, 1, 1, 2, (byte)'F'];
        byte[] top = [0, 1, 1, 1, 10, 139, 139, 139, 12, 30, 28, 0, 24, 15];

        var identifiers = CffCharset.IdentifiersOf(new FontTable([.. header, .. names, .. top, .. charset]), [0, 3, 2]);

        Assert.Equal([0, 256, 8], identifiers);
    }
}
