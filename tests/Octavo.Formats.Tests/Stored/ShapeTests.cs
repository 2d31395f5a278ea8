using Octavo.Traversal;

namespace Octavo.Formats.Tests.Stored;

/// <summary>The second release's stored form of shapes.</summary>
public class ShapeTests
{
    private static readonly Shape[] Stored =
    [
        .. Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-shapes.json"))
            .RootRef.Descendants<ImageNode>().Select(each => each.Node.State.Get(Shape.Key)!),
    ];

    private static readonly Color Ink = Color.FromRgb(0x203040);

    [Fact]
    public void A_preset_has_its_handles_its_fill_and_its_line() => Assert.Equal(
        new Shape("roundRect")
        {
            Adjustments = [new("adj", 25_000)],
            Fill = Color.FromRgb(0xFFEECC),
            Line = new(Ink, Length.FromPoints(2))
            {
                Dash = ShapeDash.Dash,
                Start = ArrowHead.Oval,
                End = ArrowHead.Triangle,
            },
        },
        Stored[0]);

    [Fact]
    public void A_gradient_is_read() => Assert.Equal(
        new([new(0, Color.FromRgb(0xFFFFFF)), new(1, Ink)], 45) { IsRadial = true }, Stored[1].Gradient);

    [Fact]
    public void An_outline_of_its_own_is_read_and_written_again()
    {
        var json = new Document(new RootNode(new ParagraphNode(Stored[1].ToNode(10, 10)))).ToJson();

        Assert.Contains("""[{"data":"M 0 0 L 1 0 L 0.5 1 Z","filled":false,"stroked":false}]""", json);
    }

    [Fact]
    public void Stretched_words_are_read() =>
        Assert.Equal(new WordArt("DRAFT", "Georgia") { IsBold = true, IsItalic = true }, Stored[2].Words);
}
