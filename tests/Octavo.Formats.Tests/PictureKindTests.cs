using System.IO.Compression;
using static Octavo.Testing.SampleDrawings;

namespace Octavo.Formats.Tests;

public class PictureKindTests
{
    [Theory]
    [InlineData("svg", "png svg", "svg+xml")]
    [InlineData("emf", "emf", "x-emf")]
    [InlineData("wmf", "wmf", "x-wmf")]
    [InlineData("bmp", "bmp", "bmp")]
    [InlineData("webp", "png", "png")]
    [InlineData("tiff", "png", "png")]
    public void Word_gets_files_that_it_can_show(string kind, string parts, string readBack)
    {
        var file = Format.Docx.Write(Doc(P(Node(ByKind[kind]))));

        using var zip = new ZipArchive(new MemoryStream(file));
        var media = zip.Entries.Where(entry => entry.FullName.Contains("media/")).Select(entry => entry.Name[^3..]);
        Assert.Equal(parts, string.Join(' ', media.Order()));
        Assert.StartsWith($"data:image/{readBack};", PictureIn(Format.Docx.Read(file)).Source);
    }

    [Theory]
    [InlineData("emf", "svg+xml")]
    [InlineData("wmf", "svg+xml")]
    [InlineData("tiff", "png")]
    public void Browsers_get_files_that_they_can_show(string kind, string mediaType) => Assert.All(
        [Format.Html, Format.Markdown],
        format => Assert.StartsWith(
            $"data:image/{mediaType};", PictureIn(format.Read(format.Write(Doc(P(Node(ByKind[kind])))))).Source));

    [Theory]
    [InlineData(2, 0, true, 0.1, 0)]
    [InlineData(3, 180, false, 0.1, 0)]
    [InlineData(6, 90, false, 0, 0.1)]
    [InlineData(7, 90, true, 0, 0.1)]
    public void Word_is_told_to_turn_a_photograph(byte orientation, int angle, bool flips, double right, double bottom)
    {
        byte[] exif = [.. "Exif\0\0II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0];
        byte[] jpeg = [0xFF, 0xD8, 0xFF, 0xE1, 0, 30, .. exif, 0xFF, 0xC0, 0, 8, 8, 0, 8, 0, 16, 1, 0xFF, 0xD9];
        var photo = Node(jpeg).With(PictureFormat.Key, new() { Crop = new(Left: 0.1) }) with { Height = 50 };

        var read = PictureIn(Format.Docx.Read(Format.Docx.Write(Doc(P(photo)))));

        Assert.Equal(
            new PictureFormat { Rotation = angle, FlipHorizontal = flips, Crop = new(Right: right, Bottom: bottom) },
            read.State.Get(PictureFormat.Key));
        Assert.Equal(angle == 90 ? (50, 96) : (96, 50), (read.Width, read.Height));
        Assert.Equal(1, Convert.FromBase64String(read.Source.Split(',')[1])[30]);
    }

    [Fact]
    public void An_svg_inside_a_page_becomes_a_picture_with_nothing_that_could_run()
    {
        var picture = PictureIn(Document.FromHtml("""
            <svg width=120 height=60 onload="run()"><title>Logo</title><script>run()</script>
            <a href="javascript:run()"><rect width=9 height=9 onclick="run()"/></a></svg>
            """));

        var file = System.Text.Encoding.UTF8.GetString(Convert.FromBase64String(picture.Source.Split(',')[1]));
        Assert.Equal((120, 60, "Logo"), (picture.Width, picture.Height, picture.AltText));
        Assert.Single(System.Xml.Linq.XElement.Parse(file).Descendants("{http://www.w3.org/2000/svg}rect"));
        Assert.DoesNotContain("run()", file);
    }

    private static ImageNode PictureIn(Document document) =>
        Assert.IsType<ImageNode>(((ElementNode)document.Root.Children[0]).Children[0]);
}
