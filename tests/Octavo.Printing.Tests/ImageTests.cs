using Octavo.Formatting;
using Octavo.Nodes;
using static Octavo.Testing.Build;

namespace Octavo.Printing.Tests;

/// <summary>Each picture is 16 by 8 pixels, red in its top left quarter and blue or clear elsewhere.</summary>
public class ImageTests
{
    private const string Palette =
        "iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAMAAADHqI+lAAAABlBMVEX/AAAAAP9sof2OAAAAFklEQVQI12NggAJGKGAgQ4ARDZAhAAAV"
        + "SABhn2VJCQAAAABJRU5ErkJggg==";

    private const string TrueColour =
        "iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAIAAAB/FOjAAAAAIUlEQVQY02P8z4AdMDJgl2FiIBHQXgMjA8N/kjQMQj8AAL/rAw1IK3Mh"
        + "AAAAAElFTkSuQmCC";

    private const string Interlaced =
        "iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAIAAAEIE9hWAAAAPUlEQVQY05XOQQrAQAxC0Zfe/87pIhRmMVLiJsJHo4Y2p4wBNbY0bsTB"
        + "P+9E/hOPoFiVEx2rlk3rTUnrDy/CFhEFzE8HCgAAAABJRU5ErkJggg==";

    private const string Transparent =
        "iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAYAAADwdn+XAAAAJklEQVQoz2P8z8DwnwEPYGT4z4hPnomBQjDwBjASCIIh4AWKDQAA/3gE"
        + "DdP0FfkAAAAASUVORK5CYII=";

    private const string Gif =
        "R0lGODlhEAAIAPAAAP8AAAAA/yH5BAAAAAAALAAAAAAQAAgAAAIQhG+hq4jM3IFLJoqz3rznAgA7";

    private const string Jpeg =
        "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAA0JCgsKCA0LCgsODg0PEyAVExISEyccHhcgLikxMC4pLSwzOko+MzZGNywtQFdBRkxOUlNS"
        + "Mj5aYVpQYEpRUk//2wBDAQ4ODhMREyYVFSZPNS01T09PT09PT09PT09PT09PT09PT09PT09PT09PT09PT09PT09PT09PT09PT09PT09P"
        + "T0//wAARCAAIABADAREAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAABAb/xAAYEAACAwAAAAAAAAAAAAAAAAAAFWOi4f/EABUBAQEA"
        + "AAAAAAAAAAAAAAAAAAUG/8QAGREAAgMBAAAAAAAAAAAAAAAAABZjouHi/9oADAMBAAIRAxEAPwCRYxWwYU5q9DzNFbABYkqf/9k=";

    [Theory]
    [InlineData(Palette, "rbbb")]
    [InlineData(TrueColour, "rbbb")]
    [InlineData(Interlaced, "rbbb")]
    [InlineData(Transparent, "rwww")]
    [InlineData(Gif, "rbbb")]
    public void Each_kind_is_drawn_and_stored_once(string base64, string corners)
    {
        var bytes = Convert.FromBase64String(base64);
        using var pdf = new Printout(Doc(P(Image(bytes)), P(Image(bytes))));
        var drawn = pdf.Run("pdfimages", "-list").Split('\n')
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields is [_, _, "image", ..]).Select(fields => fields[10]).ToList();

        Assert.Equal(corners, CornersOf(pdf));
        Assert.Equal([drawn[0], drawn[0]], drawn);
        Assert.Contains("u:Quarters", pdf.Run("qpdf", "--json"));
    }

    [Theory]
    [InlineData(1, "rbbb")]
    [InlineData(2, "brbb")]
    [InlineData(3, "bbbr")]
    [InlineData(4, "bbrb")]
    [InlineData(5, "rbbb")]
    [InlineData(6, "brbb")]
    [InlineData(7, "bbbr")]
    [InlineData(8, "bbrb")]
    public void A_photograph_is_turned_upright(byte orientation, string corners)
    {
        byte[] exif = [.. "Exif\0\0II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0];
        byte[] jpeg = [0xFF, 0xD8, 0xFF, 0xE1, 0, 30, .. exif, .. Convert.FromBase64String(Jpeg)[2..]];
        using var pdf = new Printout(Doc(P(Image(jpeg))));

        Assert.Equal(corners, CornersOf(pdf));
    }

    [Fact]
    public void Only_the_kept_part_of_a_turned_photograph_is_stored()
    {
        byte[] exif = [.. "Exif\0\0II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, 6, 0, 0, 0];
        byte[] jpeg = [0xFF, 0xD8, 0xFF, 0xE1, 0, 30, .. exif, .. Convert.FromBase64String(Jpeg)[2..]];
        var format = new PictureFormat { Crop = new(Left: 0.5, Bottom: 0.5) };
        using var pdf = new Printout(Doc(P(Image(jpeg).With(PictureFormat.Key, format))));

        Assert.Equal("rrrr", CornersOf(pdf));
        Assert.Matches(@"image +8 +4 .* jpeg", pdf.Run("pdfimages", "-list"));
    }

    [Fact]
    public void Damaged_pixels_are_refused_with_the_cause()
    {
        var bytes = Convert.FromBase64String(Transparent);
        bytes.AsSpan(bytes.AsSpan().IndexOf("IDAT"u8) + 4, 8).Fill(0xFF);

        var error = Assert.Throws<InvalidDataException>(() => Doc(P(Image(bytes))).SavePdf(Stream.Null));
        Assert.Contains("16 by 8 pixels) is damaged", error.Message);
    }

    [Fact]
    public void A_folder_gives_only_the_files_below_it()
    {
        using var scratch = new ScratchFolder();
        Directory.CreateDirectory(scratch.PathOf("home/art"));
        File.WriteAllBytes(scratch.PathOf("home/art/a b.png"), [1]);
        File.WriteAllBytes(scratch.PathOf("outside.png"), [2]);
        Directory.CreateSymbolicLink(scratch.PathOf("home/up"), scratch.Path);
        var folder = new ImageFolder(scratch.PathOf("home"));

        Assert.All(["art/a b.png", "./art/a%20b.png", @"art\a b.png"], path => Assert.Equal([1], folder.Read(path)));
        Assert.All(
            ["../outside.png", "%2E%2E/outside.png", "up/outside.png", scratch.PathOf("outside.png"), "art", ""],
            path => Assert.Null(folder.Read(path)));
    }

    private static ImageNode Image(byte[] bytes) =>
        new("data:;base64," + Convert.ToBase64String(bytes), "Quarters") { Width = 96, Height = 96 };

    /// <summary>The colours of an inch square at the top left of the body, row by row.</summary>
    private static string CornersOf(Printout pdf) => string.Concat(
        new[] { pdf.Pixel(80, 80), pdf.Pixel(136, 80), pdf.Pixel(80, 136), pdf.Pixel(136, 136) }
            .Select(pixel => pixel switch { [> 200, > 200, > 200] => 'w', [> 150, _, _] => 'r', _ => 'b' }));
}
