using System.Text;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Tests.Syntax;

public class PdfBufferTests
{
    private static string TextOf(PdfBuffer buffer) => Encoding.ASCII.GetString(buffer.Bytes.Span);

    [Theory]
    [InlineData(12, "12 ")]
    [InlineData(-0.05, "-0.05 ")]
    [InlineData(595.27559, "595.276 ")]
    [InlineData(-1e-9, "0 ")]
    [InlineData(0.9999, "1 ")]
    [InlineData(1e12, "1000000000000 ")]
    public void Numbers_are_plain_decimals(double value, string expected) =>
        Assert.Equal(expected, TextOf(new PdfBuffer().Number(value)));

    [Fact]
    public void A_font_name_cannot_become_syntax() =>
        Assert.Equal("/MyFont-Bold ", TextOf(new PdfBuffer().Name("My Font>>/(-Bold")));

    [Fact]
    public void Half_a_surrogate_pair_is_replaced() =>
        Assert.Equal("0029FFFDD83DDE00", TextOf(new PdfBuffer().Hex(")\uD800😀")));
}
