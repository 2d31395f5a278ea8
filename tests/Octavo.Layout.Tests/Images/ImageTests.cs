using Octavo.Images;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Images;

public class ImageTests
{
    [Theory]
    [InlineData(40, 20, 0, 0, 3, 1.5)]
    [InlineData(40, 20, 80, 0, 6, 3)]
    [InlineData(40, 20, 0, 40, 6, 3)]
    [InlineData(4000, 1000, 0, 0, 20, 5)]
    [InlineData(100, 980, 0, 0, 1, 9.8)]
    public void An_image_keeps_its_proportions_and_scales_down_to_the_page(
        int pixelsAcross, int pixelsDown, int width, int height, double columns, double lines)
    {
        var node = new ImageNode(Gif(pixelsAcross, pixelsDown)) { Width = width, Height = height };
        var page = Assert.Single(PagesOf(Doc(P(node)), 20, 10));
        var image = Assert.Single(page.Lines[0].Line.Images);

        Assert.Equal(columns, image.Width.Points / 10, tolerance: 0.001);
        Assert.Equal(lines, image.Height.Points / 10, tolerance: 0.001);
        Assert.Empty(page.Warnings);
    }

    [Fact]
    public void An_inline_image_takes_its_room_in_the_line() =>
        Assert.Equal("a   b", Picture(Doc(P("a", new ImageNode(Gif(40, 20)), "b")), 20));

    [Theory]
    [InlineData("photo.png", "outside the document")]
    [InlineData("data:image/png;base64,AAAA", "not a whole PNG")]
    [InlineData("data:image/png;base64,@", "not a whole PNG")]
    public void An_image_that_cannot_be_had_shows_its_alt_text_and_says_why(string source, string cause)
    {
        var page = PagesOf(Doc(P(new ImageNode(source, "A cat"))), 20, 10)[0];

        Assert.Equal("A cat", Assert.Single(page.Lines[0].Line.Runs).Text);
        Assert.Contains(cause, Assert.Single(page.Warnings).Message);
    }

    [Fact]
    public void A_huge_image_is_refused_by_an_export_and_is_a_box_on_the_screen()
    {
        var document = Doc(P(new ImageNode(Gif(10_001, 10_000), "A cat")));

        var page = new DocumentLayout(document, Library, Options(20, 10)).GetPage(0)!;

        Assert.Equal("A cat", Assert.Single(page.Lines[0].Line.Runs).Text);
        Assert.Contains("MaxImagePixels", Assert.Single(page.Warnings).Message);
        Assert.Contains("MaxImagePixels", Assert.Throws<LayoutException>(() => PagesOf(document, 20, 10)).Message);
    }

    [Fact]
    public void A_playground_caption_is_set_below_its_image()
    {
        var document = Document.Parse($$"""
            {"root": {"type": "root", "children": [{"type": "paragraph", "children": [{"type": "image",
              "src": "{{Gif(40, 20)}}", "showCaption": true, "caption": {"editorState": {{Doc(P("Our cat")).ToJson()}} }
            }]}]} }
            """);
        var line = PagesOf(document, 20, 10)[0].Lines[0].Line;
        var caption = Assert.Single(line.Runs);

        Assert.Equal(("Our cat", RunRole.Caption), (caption.Text, caption.Role));
        Assert.InRange(-caption.Rise.Emu, caption.Size.Emu, (line.Height - line.Ascent).Emu);
    }

    [Fact]
    public void A_header_cut_short_anywhere_is_refused_without_an_exception()
    {
        byte[] jpeg =
        [
            0xFF, 0xD8, 0xFF, 0xE1, 0, 30, .. "Exif\0\0MM"u8, 0, 42, 0, 0, 0, 8,
                0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0,
            0xFF, 0xC0, 0, 8, 8, 0, 20, 0, 40, 3,
        ];

        Assert.True(ImageHeaders.Read(jpeg) is { Orientation: 6, Width: 20, Height: 40 });
        Assert.All(Enumerable.Range(0, jpeg.Length), length => Assert.Null(ImageHeaders.Read(jpeg[..length])));
    }

    /// <summary>A header with no pixels, which is all that layout may read.</summary>
    public static string Gif(int width, int height) => "data:image/gif;base64," + Convert.ToBase64String(
        [.. "GIF89a"u8, (byte)width, (byte)(width >> 8), (byte)height, (byte)(height >> 8), 0, 0, 0, 0x3B]);
}
