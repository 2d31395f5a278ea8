using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts.Tests;

public class FontLibraryTests
{
    private static FontLibrary Fonts => BundledFonts.Library;

    [Theory]
    [InlineData(null, "Arimo", false)]
    [InlineData("ARIAL", "Arimo", false)]
    [InlineData("'Times New Roman', Times, serif", "Tinos", false)]
    [InlineData("\"No Such Font\", Calibri", "Carlito", false)]
    [InlineData("monospace", "Cousine", false)]
    [InlineData("Verdana", "Arimo", true)]
    [InlineData("EB Garamond", "Tinos", true)]
    [InlineData("Microsoft Sans Serif", "Arimo", true)]
    [InlineData("Consolas", "Cousine", true)]
    public void A_family_resolves_to_its_equivalent_or_is_substituted(string? asked, string family, bool substituted)
    {
        var match = Fonts.Resolve(asked, bold: true, italic: true);

        Assert.Equal((new(family, FaceName.Bold, true), substituted), (match.Face.Name, match.IsSubstituted));
    }

    [Theory]
    [InlineData("é", "Caladea")]
    [InlineData("Ж", "Arimo")]
    [InlineData("بِ", "Noto Sans Arabic")]
    [InlineData("ש", "Noto Sans Hebrew")]
    [InlineData("कि", "Noto Sans Devanagari")]
    [InlineData("น้ำ", "Noto Sans Thai")]
    [InlineData("👩‍👩‍👧", "Noto Emoji")]
    [InlineData("❤️", "Noto Emoji")]
    [InlineData("1️⃣", "Noto Emoji")]
    [InlineData("🇫🇷", "Noto Emoji")]
    [InlineData("♞", "Noto Sans Symbols 2")]
    [InlineData("漢", null)]
    public void A_grapheme_falls_back_to_a_face_that_has_it(string grapheme, string? family) =>
        Assert.Equal(family, Fonts.FaceFor(grapheme, Fonts.Resolve("Cambria").Face)?.Name.Family);

    [Fact]
    public void Fallback_opens_only_the_faces_that_may_help()
    {
        var opened = new List<string>();
        var fonts = new FontLibrary(FontCatalogue.Sources((name, _) =>
        {
            opened.Add(name.Family);
            return Task.FromResult(Fonts.Resolve(name.Family).Face);
        }));

        fonts.FaceFor("漢", fonts.DefaultFace);
        fonts.FaceFor("ก", fonts.DefaultFace);

        Assert.Equal(["Arimo", "Noto Sans Thai"], opened);
    }

    [Fact]
    public async Task The_default_face_stands_in_until_a_face_arrives()
    {
        var (download, tinos) = (new TaskCompletionSource<FontFace>(), Fonts.Resolve("Tinos").Face);
        var fonts = new FontLibrary(new FontSource(Fonts.DefaultFace), new(tinos.Name, () => download.Task));

        Assert.Same(Fonts.DefaultFace, fonts.Resolve("Tinos").Face);
        Assert.True(fonts.HasPending);
        var version = fonts.Version;
        download.SetResult(tinos);

        Assert.True(await fonts.LoadPendingAsync());
        Assert.NotEqual(version, fonts.Version);
        Assert.Same(tinos, fonts.Resolve("Tinos").Face);
        Assert.False(await fonts.LoadPendingAsync());
    }

    [Fact]
    public async Task A_failed_download_is_reported_and_tried_again()
    {
        var tinos = Fonts.Resolve("Tinos").Face;
        var failure = Task.FromException<FontFace>(new IOException());
        var attempts = new Queue<Task<FontFace>>([failure, Task.FromResult(tinos)]);
        var fonts = new FontLibrary(new FontSource(Fonts.DefaultFace), new(tinos.Name, attempts.Dequeue));

        fonts.Resolve("Tinos");

        await Assert.ThrowsAsync<IOException>(fonts.LoadPendingAsync);
        Assert.Same(tinos, fonts.Resolve("Tinos").Face);
    }
}
