namespace Octavo.Docx.Tests;

public class MergeFieldTests
{
    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData(@"\# ""#,##0.00""", "1234.5", "1,234.50")]
    [InlineData(@"\#$#,##0 \* MERGEFORMAT", "1234.2", "$1,234")]
    [InlineData(@"\# ""#.##0,00 €""", "1234.5", "1,234.50 €")]
    [InlineData(@"\# 0,0", "12.5", "12.5")]
    [InlineData(@"\# 0.0%", "12.5", "12.5%")]
    [InlineData(@"\# ""0.00;(0.00);'nil'""", "-2", "(2.00)")]
    [InlineData(@"\@ ""d MMMM yyyy""", "2026-03-02", "2 March 2026")]
    [InlineData(@"\@ ""DD.MM.YY 'at' h:mm AM/PM""", "2026-03-02T15:04", "02.03.26 at 3:04 PM")]
    [InlineData(@"\@ d", "2026-03-02", "2")]
    [InlineData(@"\b ""Dear \"""" \f ""\"",""", "Ann", "Dear \"Ann\",")]
    [InlineData(@"\b ""Dear "" \f "",""", "", "")]
    public void Switches_keep_their_meaning_also_when_written_again(string switches, string value, string expected)
    {
        var template = Read(Field($"MERGEFIELD x {switches}"));

        Assert.All(
            [template, WordFile.Read(WordFile.Of(template))],
            each => Assert.Equal(expected, each.Fill(new { x = value }).TextContent));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData(@"MERGEFIELD x \* Upper", @"x was read without its switch \* Upper")]
    [InlineData(@"MERGEFIELD x \# +0", @"x was read without its switch \# +0")]
    [InlineData(@"GREETINGLINE \f x", "GREETINGLINE")]
    [InlineData("AddressBlock", "ADDRESSBLOCK")]
    [InlineData("NEXT", "NEXT")]
    [InlineData("SKIPIF 1 = 1", "SKIPIF")]
    public void What_cannot_be_carried_is_named(string instruction, string warning)
    {
        Read(Field(instruction));

        Assert.Contains(warning, Assert.Single(_warnings));
    }

    [Fact]
    public void A_field_that_goes_by_a_merge_field_is_named_with_it()
    {
        var document = Read(Field($"IF </instrText></r>{Field("MERGEFIELD sex")}<r><instrText> = M Mr Ms"));

        Assert.Equal("last", document.TextContent);
        Assert.Contains("the field IF over the merge field sex", Assert.Single(_warnings));
    }

    private static string Field(string instruction) =>
        $"<r><fldChar fldCharType='begin'/></r><r><instrText xml:space='preserve'> {instruction} </instrText></r>"
        + "<r><fldChar fldCharType='separate'/><t>last</t><fldChar fldCharType='end'/></r>";

    private Document Read(string runs) => WordFile.Read(WordFile.Of($"<p>{runs}</p>"), _warnings);
}
