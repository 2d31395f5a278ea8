using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Printing.Tests;

public class FloatTests
{
    [Fact]
    public void A_watermark_is_drawn_and_is_no_part_of_the_structure()
    {
        var solid = new Watermark("I") { Color = Color.FromRgb(0xFF0000), Transparency = 0, IsLevel = true };

        using var pdf = new Printout(Document.FromText("Body").WithWatermark(solid));

        var plain = new ProgramCall("qpdf", "--qdf", pdf.Path, "-").Succeed().Output;
        Assert.Equal([255, 0, 0], pdf.Pixel(297, 421));
        Assert.Contains("/Subtype/Watermark", plain);
        Assert.Equal("Document P", pdf.Tags);
    }

    [Theory]
    [InlineData(false, 255)]
    [InlineData(true, 0)]
    public void An_object_lies_over_the_text_or_under_it(bool isBehind, int red)
    {
        var cover = new Shape { Fill = Color.FromRgb(0xFF0000) }.ToNode(200, 200)
            .With(Placement.Key, new(TextWrap.None) { IsBehindText = isBehind });
        var shaded = new ParagraphNode(cover).With(BlockFormat.Key, new() { Shading = Color.Black });

        using var pdf = new Printout(new Document(shaded));

        Assert.Equal(red, pdf.Pixel(100, 80)[0]);
    }
}
