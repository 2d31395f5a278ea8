using System.Text;
using Octavo.Formatting;

namespace Octavo.Tests.Conversion;

public class TextFilesTests
{
    [Theory]
    [InlineData("a\nb\n", false, "p('a') p('b')")]
    [InlineData("a\r\nb\r\n \r\n\tc\n\n\n\nd", false, "p('a' br 'b') p(tab'\t' 'c') p() p('d')")]
    [InlineData("a \n  b\n\n\n\nc\fd", true, "p('a b') p('c') page-break p('d')")]
    [InlineData("", false, "p()")]
    public void Lines_become_paragraphs(string text, bool joins, string expected) => Assert.Equal(
        expected,
        Picture.Of(
            Document.LoadText(
                new MemoryStream(Encoding.UTF8.GetBytes(text)), text: new TextOptions { JoinLines = joins })));

    [Fact]
    public void UTF_16_without_a_mark_is_known_whatever_it_starts_with() =>
        Assert.Equal(
            "“Привет мир”",
            Document.LoadText(new MemoryStream(Encoding.BigEndianUnicode.GetBytes("“Привет мир”"))).TextContent);

    [Fact]
    public void A_stray_byte_does_not_turn_UTF_8_into_a_code_page() => Assert.StartsWith(
        "line 1, column 2: the byte 0xFF is not UTF-8",
        Assert.Throws<DocumentFormatException>(
            () => Document.LoadText(new MemoryStream([0x61, 0xFF, .. "é ü"u8]))).Message);

    [Fact]
    public void Text_that_is_not_written_is_named()
    {
        var warnings = new List<string>();

        Doc(P("a", new Footnote("b").ToNode())).SaveText(Stream.Null, warnings.Add);

        Assert.Equal(["plain text cannot hold the text of footnotes"], warnings);
    }
}
