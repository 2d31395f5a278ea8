namespace Octavo.Formats.Tests.Stored;

/// <summary>The second release's stored form of a picture's format.</summary>
public class PictureTests
{
    private static readonly Document Stored =
        Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-pictures.json"));

    private static readonly PictureFormat Expected = new()
    {
        Crop = new(0.1, 0.2, 0.3, -0.4),
        Rotation = 30,
        FlipHorizontal = true,
        FlipVertical = true,
        Border = new(Length.FromPoints(2)) { Style = LineStyle.Dashed, Color = Color.FromRgb(0x102030) },
        Transparency = 0.25,
    };

    [Fact]
    public void The_format_is_read() => Assert.Equal(Expected, PictureIn(Stored).State.Get(PictureFormat.Key));

    [Theory]
    [InlineData("json")]
    [InlineData("docx")]
    [InlineData("html")]
    public void It_comes_back_from_a_file(string name)
    {
        var format = Format.All.First(each => each.Extension == "." + name);

        var picture = PictureIn(format.Read(format.Write(Stored)));

        Assert.Equal(Expected, picture.State.Get(PictureFormat.Key));
        Assert.Equal((80, 40, "Square"), (picture.Width, picture.Height, picture.AltText));
        Assert.StartsWith("data:image/svg+xml", picture.Source);
    }

    [Fact]
    public void Markdown_says_that_it_is_lost()
    {
        var warnings = new List<string>();

        Stored.SaveMarkdown(Stream.Null, warnings.Add);

        Assert.Contains("the crops, turns, borders and transparency of pictures", Assert.Single(warnings));
    }

    private static ImageNode PictureIn(Document document) =>
        Assert.IsType<ImageNode>(((ElementNode)document.Root.Children[0]).Children[0]);
}
