using Octavo.Layout.Fonts;

namespace Octavo.Fonts.Tests;

public class FontFilesTests
{
    private static byte[] Gelasio => BundledFonts.Library.Resolve("Gelasio", bold: true).Face.File!.Bytes;

    [Fact]
    public void A_folder_is_searched_to_any_depth_and_its_faces_replace_bundled_ones()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("static"));
        File.WriteAllBytes(folder.PathOf("static/Mine.TTF"), Gelasio);
        File.WriteAllText(folder.PathOf("OFL.txt"), "not a font");

        var face = BundledFonts.Library.With(FontFiles.FromFolder(folder.Path)).Resolve("Gelasio", bold: true).Face;

        Assert.Equal(new("Gelasio", FaceName.Bold), face.Name);
        Assert.NotSame(BundledFonts.Library.Resolve("Gelasio", bold: true).Face, face);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(5000)]
    public void A_truncated_font_is_refused_by_name(int length)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf("cut.ttf"), Gelasio[..length]);

        var error = Assert.Throws<InvalidDataException>(() => FontFiles.FromFolder(folder.Path));

        Assert.Contains("cut.ttf cannot be used as a font: it is cut short", error.Message);
    }

    [Fact]
    public void A_web_font_of_the_first_format_is_refused_with_advice()
    {
        var error = Assert.Throws<InvalidDataException>(() => FontFiles.FromStream(new MemoryStream([.. "wOFF"u8])));

        Assert.Contains("WOFF", error.Message);
    }
}
