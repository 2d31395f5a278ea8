using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;
using static Octavo.Testing.Build;
using static Octavo.Testing.SampleDrawings;

namespace Octavo.Printing.Tests;

/// <summary>Each picture is an inch square at the top left of the body.</summary>
public class DrawingTests
{
    public static TheoryData<string> Kinds => [.. ByKind.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_kind_is_drawn_upright_and_its_text_can_be_found(string kind)
    {
        using var pdf = Print(Node(ByKind[kind]));

        Assert.Equal("rbbb", CornersOf(pdf));
        Assert.Equal(kind is "svg" or "emf" or "wmf" ? "Words" : "", pdf.Text.Trim());
        Assert.Empty(pdf.Warnings);
    }

    [Fact]
    public void An_svg_stays_vectors()
    {
        using var pdf = Print(Node(ByKind["svg"]));

        Assert.Empty(SizesOfImages(pdf));
    }

    [Theory]
    [InlineData(90, false, false, "brbb")]
    [InlineData(0, true, false, "brbb")]
    [InlineData(0, false, true, "bbrb")]
    [InlineData(90, true, false, "bbbr")]
    public void A_picture_is_flipped_and_then_turned(int angle, bool across, bool down, string corners)
    {
        var format = new PictureFormat { Rotation = angle, FlipHorizontal = across, FlipVertical = down };
        using var pdf = Print(Node(ByKind["bmp"]).With(PictureFormat.Key, format));

        Assert.Equal(corners, CornersOf(pdf));
    }

    [Fact]
    public void A_border_is_outside_and_a_transparent_picture_shows_the_paper()
    {
        var format = new PictureFormat { Border = new(Length.FromPoints(6)), Transparency = 0.5 };
        using var pdf = Print(Node(ByKind["bmp"]).With(PictureFormat.Key, format));

        Assert.Equal([0, 0, 0], pdf.Pixel(75, 100));
        Assert.Equal([0, 0, 0], pdf.Pixel(153, 100));
        Assert.InRange(pdf.Pixel(85, 85)[1], 125, 130);
    }

    [Fact]
    public void Pixels_that_are_cropped_away_are_not_in_the_file()
    {
        using var pdf = Print(Node(ByKind["bmp"]).With(PictureFormat.Key, new() { Crop = new(0, 0, 0.5, 0.75) }));

        Assert.Equal(["8x4"], SizesOfImages(pdf));
        Assert.Equal("rrrr", CornersOf(pdf));
    }

    [Fact]
    public void Text_that_is_cropped_away_is_not_in_the_file()
    {
        var picture = Node(Svg("<text y='20'>Shown</text><text y='80'>Secret</text>"));
        using var pdf = Print(picture.With(PictureFormat.Key, new() { Crop = new(Bottom: 0.5) }));

        Assert.Equal("Shown", pdf.Text.Trim());
    }

    [Fact]
    public void A_gradient_fades_with_its_stops()
    {
        using var pdf = Print(Node(Svg("""
            <linearGradient id="a"><stop stop-color="red"/><stop offset="1" stop-color="red" stop-opacity="0"/>
            </linearGradient><rect width="96" height="96" fill="url(#a)"/>
            """)));

        Assert.Equal("rwrw", CornersOf(pdf));
    }

    [Theory]
    [InlineData("<image href='photo.png' width='9' height='9'/>", "without pictures that are outside the file")]
    [InlineData("<script>run()</script>", "without scripts")]
    [InlineData("<rect width='9' height='9' filter='url(#a)'/>", "without filters")]
    [InlineData("<g id='a'><use href='#a'/></g>", "without parts")]
    [InlineData("<g>", "damaged SVG")]
    public void What_is_not_drawn_is_named(string content, string warning)
    {
        using var pdf = Print(Node(Svg(content)));

        Assert.Contains(warning, Assert.Single(pdf.Warnings).Message);
    }

    [Fact]
    public void An_entity_reads_no_file()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("own.txt"), "Secret");
        var start = $"<!DOCTYPE svg [<!ENTITY a SYSTEM '{new Uri(folder.PathOf("own.txt"))}'>]>";

        using var pdf = Print(Node([.. System.Text.Encoding.UTF8.GetBytes(start), .. Svg("<text y='20'>&a;</text>")]));

        Assert.DoesNotContain("Secret", pdf.Text);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_file_that_is_cut_short_is_a_box_with_its_description(string kind)
    {
        using var pdf = Print(Node(ByKind[kind][..(ByKind[kind].Length * 2 / 3)]));

        Assert.Equal("Quarters", pdf.Text.Trim());
        Assert.Contains($"damaged {kind.ToUpperInvariant()}", Assert.Single(pdf.Warnings).Message);
    }

    [Fact]
    public void Parts_that_repeat_without_end_and_too_many_pixels_are_refused()
    {
        var doubling = Enumerable.Range(0, 40)
            .Select(level => $"<g id='a{level}'><use href='#a{level + 1}'/><use href='#a{level + 1}'/></g>");
        var few = new PrintOptions { Layout = new() { MaxImagePixels = 1000 } };

        var repeats = Assert.Throws<LayoutException>(() => Print(Node(Svg(string.Concat(doubling)))));
        var pixels = Assert.Throws<LayoutException>(() => Doc(P(Node(ByKind["webp"]))).SavePdf(Stream.Null, few));

        Assert.Contains("fixed limit", repeats.Message);
        Assert.Contains("MaxImagePixels", pixels.Message);
    }

    private static Printout Print(ImageNode picture) => new(Doc(P(picture)));

    private static IEnumerable<string> SizesOfImages(Printout pdf) => pdf.Run("pdfimages", "-list").Split('\n')
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .Where(fields => fields is [_, _, "image", ..])
        .Select(fields => $"{fields[3]}x{fields[4]}");

    private static string CornersOf(Printout pdf) => string.Concat(
        new[] { pdf.Pixel(80, 80), pdf.Pixel(136, 80), pdf.Pixel(80, 136), pdf.Pixel(136, 136) }
            .Select(pixel => pixel switch
            {
                [> 200, > 200, > 200] => 'w',
                [> 200, < 99, < 99] => 'r',
                [< 99, < 99, > 200] => 'b',
                _ => '?',
            }));
}
