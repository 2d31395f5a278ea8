using Octavo.Formatting;

namespace Octavo.Html.Tests;

public class FloatTests
{
    [Theory]
    [InlineData("style='float: right; margin: 0 0 8px 16px'", FloatAlignment.End, 16)]
    [InlineData("class='side'", FloatAlignment.Start, 12)]
    [InlineData("align='RIGHT' hspace='5'", FloatAlignment.End, 5)]
    public void A_floated_picture_has_text_beside_it(string attributes, FloatAlignment side, double leftPixels)
    {
        var document = Document.FromHtml($"<style>.side {{ float: left }}</style><p><img src='a.png' {attributes}>b");

        var placement = document.RootRef.FirstLeaf.Node.State.Get(Placement.Key)!;

        Assert.Equal((TextWrap.Square, side), (placement.Wrap, placement.Across.Alignment));
        Assert.Equal(leftPixels, placement.Distance.Left.Pixels);
    }

    [Fact]
    public void A_floated_figure_is_a_frame_but_a_floated_column_is_not()
    {
        var document = Document.FromHtml("""
            <figure style="float: right"><img src="a.png" width="200"><figcaption>Mill</figcaption></figure>
            <div style="float: left; width: 400px"><p>One</p><p>Two</p></div>
            """);

        Assert.Equal(
            [200, 200, null, null],
            document.Root.Children.Select(block => block.State.Get(Placement.Key)?.Width?.Pixels));
    }

    [Fact]
    public void Placements_come_back_exactly_and_nothing_is_positioned_over_the_page()
    {
        var behind = new Placement(TextWrap.None) { Down = new(FloatBase.Page, Length.FromPoints(9)), Order = 3 };
        var side = Placement.At(FloatAlignment.End);
        var document = Doc(
            P(new ImageNode("a.png").With(Placement.Key, behind), "text"),
            P("one").With(Placement.Key, side),
            P("two").With(Placement.Key, side),
            Table(Row("cell")).With(Placement.Key, side with { Order = 1 }),
            P("after"));
        static IEnumerable<Placement?> PlacementsIn(Document each) => each.Root.Children
            .Prepend(each.RootRef.FirstLeaf.Node).Select(node => node.State.Get(Placement.Key));

        var html = document.ToHtml();

        Assert.Equal(PlacementsIn(document), PlacementsIn(Document.FromHtml(html)));
        Assert.Equal(2, html.AsSpan().Count("float: right"));
        Assert.DoesNotContain("position", html);
    }
}
