using Octavo.Fonts;
using Octavo.Images;

namespace Octavo.Layout.Tests.Floats;

public class ShapeTests
{
    private static readonly Color White = Color.FromRgb(0xFFFFFF);

    [Theory]
    [InlineData("rect", 1)]
    [InlineData("ellipse", 0.785)]
    [InlineData("roundRect", 0.988)]
    [InlineData("triangle", 0.5)]
    [InlineData("diamond", 0.5)]
    [InlineData("pie", 0.589)]
    [InlineData("rightArrow", 0.5)]
    [InlineData("upArrow", 0.5)]
    [InlineData("chevron", 0.75)]
    [InlineData("plus", 0.875)]
    [InlineData("flowChartInputOutput", 0.8)]
    public void A_preset_reaches_its_edges_and_covers_its_share_of_them(string preset, double share)
    {
        var path = Assert.Single(PathsOf(Shape.Box with { Preset = preset })).Path;

        Assert.Equal(200, path.Bounds.Width, 3);
        Assert.Equal(100, path.Bounds.Height, 3);
        Assert.Equal(share, AreaOf(path) / (200 * 100), 0.002);
    }

    [Fact]
    public void A_handle_moves_the_outline()
    {
        var path = PathsOf(new("triangle") { Fill = White, Adjustments = [new("adj", 25_000)] })[0].Path;

        Assert.Contains(path.Steps, step => step.To == new Spot(50, 0));
    }

    [Fact]
    public void An_arrows_head_ends_in_the_corner_and_its_line_before_that()
    {
        var paths = PathsOf(Shape.Arrow);

        Assert.Equal(new Spot(200, 100), paths[1].Path.Steps[0].To);
        Assert.InRange(paths[0].Path.Current.X, 192, 199);
    }

    [Fact]
    public void A_head_does_not_follow_a_leg_that_is_too_short_to_see()
    {
        var elbow = Shape.Arrow with { Preset = "bentConnector3", Adjustments = [new("adj1", 99_900)] };

        var head = PathsOf(elbow)[1].Path.Steps;

        Assert.Equal(head[1].To.Y, head[2].To.Y, 0.1);
    }

    [Fact]
    public void The_outline_for_text_lies_on_the_shape()
    {
        var outline = WrapOutline.Of(new Shape("ellipse") { Fill = Color.Black }.ToNode(200, 100));

        Assert.InRange(outline.Count, 16, 20);
        Assert.All(outline, point => Assert.Equal(0.5, double.Hypot(point.X - 0.5, point.Y - 0.5), 0.01));
    }

    [Fact]
    public void An_unknown_preset_is_a_box_and_a_warning()
    {
        var warnings = new List<LayoutWarning>();

        var page = Doc(P((Shape.Box with { Preset = "gear6" }).ToNode(200, 100)))
            .Paginate(BundledFonts.Library, null, warnings.Add).Single();

        Assert.Equal(200, page.Lines[0].Line.Images[0].Width.Pixels);
        Assert.Contains("gear6", Assert.Single(warnings).Message);
    }

    [Theory]
    [InlineData(0x102040, 0xFFFFFF)]
    [InlineData(0xFFEECC, 0x000000)]
    public void Text_without_a_colour_stands_out_from_the_fill(int fill, int ink) =>
        Assert.Equal(Color.FromRgb(ink), TextOn(new() { Fill = Color.FromRgb(fill) }).Line.Runs[0].Color);

    [Fact]
    public void Text_keeps_within_a_round_shape() =>
        Assert.Equal(29.3, (TextOn(new("ellipse")).X - TextOn(new()).X).Pixels, 1);

    [Fact]
    public void Text_moves_with_the_flip_of_its_object()
    {
        var node = Shape.Box.ToNode(200, 100, new TextBox(Doc(P("words"))) { Area = (0, 0, 0.25, 1) });
        static Length LeftOf(ImageNode node) => PageOf(node).Objects.Single().Lines[0].X;

        var flipped = node.With(PictureFormat.Key, new() { FlipHorizontal = true });

        Assert.Equal(150, (LeftOf(flipped) - LeftOf(node)).Pixels, 1);
    }

    [Fact]
    public void WordArt_is_drawn_with_glyphs()
    {
        var page = PageOf(new Shape { Words = new("DRAFT"), Fill = White }.ToNode(200, 100));

        var text = page.Lines[0].Line.Images[0].Drawing!.Leaves.OfType<DrawGlyphs>();

        Assert.Equal("DRAFT", Assert.Single(text).Line.Text);
    }

    private static Page PageOf(ImageNode node) => Doc(P(node)).Paginate(BundledFonts.Library).Single();

    private static PlacedLine TextOn(Shape shape) =>
        PageOf(shape.ToNode(200, 100, new TextBox(Doc(P("words"))))).Objects.Single().Lines.Single();

    private static List<DrawPath> PathsOf(Shape shape) =>
        [.. PageOf(shape.ToNode(200, 100)).Lines[0].Line.Images[0].Drawing!.Leaves.Cast<DrawPath>()];

    /// <summary>By the shoelace formula, with each curve cut into straight pieces.</summary>
    private static double AreaOf(PathData path)
    {
        static double Cubic(double a, double b, double c, double d, double t) =>
            (Math.Pow(1 - t, 3) * a) + (3 * t * (1 - t) * (((1 - t) * b) + (t * c))) + (t * t * t * d);

        var corners = new List<Spot>();
        foreach (var (verb, to, first, second) in path.Steps)
        {
            var from = corners.LastOrDefault();
            var shares = Enumerable.Range(1, verb == PathVerb.Curve ? 49 : 0).Select(piece => piece / 50.0);
            corners.AddRange(shares.Select(t =>
                new Spot(Cubic(from.X, first.X, second.X, to.X, t), Cubic(from.Y, first.Y, second.Y, to.Y, t))));
            corners.Add(to);
        }

        return Math.Abs(corners.Zip(corners.Skip(1), (a, b) => (a.X * b.Y) - (b.X * a.Y)).Sum()) / 2;
    }
}
