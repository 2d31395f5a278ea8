using Octavo;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;

namespace Manual.Examples;

public class FloatExamples : Example
{
    [Fact]
    public void Objects_float_and_pages_have_a_watermark()
    {
        var logo = Shape.Box.ToNode(120, 60).With(Placement.Key, new(TextWrap.None)
        {
            Across = new(FloatBase.Margins, Alignment: FloatAlignment.End),
            Down = new(FloatBase.Page, Length.FromPoints(20)),
        });
        var aside = new ParagraphNode("Text flows round this.")
            .With(Placement.Key, Placement.At(FloatAlignment.Start) with { Width = Length.FromPoints(120) });
        var document = new Document(aside, new ParagraphNode(logo, "The body.")).WithWatermark(new("DRAFT"));

        var lines = document.Paginate(BundledFonts.Library).Single().Lines;

        Assert.Equal(lines[0].Top, lines[^1].Top);
        Assert.True(lines[^1].X > lines[0].X + Length.FromPoints(120));
    }
}
