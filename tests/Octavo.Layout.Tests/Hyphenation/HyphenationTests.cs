using Octavo.Fonts;
using Octavo.Layout.Hyphenation;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Hyphenation;

public class HyphenationTests
{
    private static readonly PatternFiles Patterns = BundledFonts.Library.Patterns!;

    [Theory]
    [InlineData("en-US", "hy-phen-ation")]
    [InlineData("en", "as-so-ciate")]
    [InlineData("en", "project")]
    [InlineData("en-GB", "con-sid-er-able")]
    [InlineData("de-AT", "Sil-ben-tren-nung")]
    [InlineData("fr", "bi-blio-thèque")]
    [InlineData("es", "bi-blio-teca")]
    [InlineData("it", "bi-blio-teca")]
    [InlineData("pt-BR", "com-pu-ta-dor")]
    public async Task Words_divide_by_their_language(string language, string divided)
    {
        var hyphenator = await Patterns.Named(PatternFiles.NameFor(language)!).OpenAsync();
        var word = divided.Replace("-", "");

        Assert.Equal(
            divided, Enumerable.Reverse(hyphenator.BreaksIn(word)).Aggregate(word, (text, at) => text.Insert(at, "-")));
    }

    [Theory]
    [InlineData("a hyphenation b", "a hyphen-/ation b")]
    [InlineData("a HYPHENATION b", "a/HYPHENATIO/N b")]
    [InlineData("a hy\u00ADphenation b", "a hy-/phenation/b")]
    [InlineData("see a program", "see a/program")]
    public void A_line_ends_with_as_much_of_a_plain_word_as_fits(string text, string lines) =>
        Assert.Equal(lines, Picture(Hyphenated(text, "en").Paginate(LibraryWith(Patterns), Options(10, 9))));

    [Fact]
    public void A_language_without_patterns_is_named() => Assert.Contains(
        "'cy'", Assert.Single(Hyphenated("a", "cy").Paginate(LibraryWith(Patterns)).First().Warnings).Message);

    [Fact]
    public async Task Patterns_that_arrive_late_are_taken_in()
    {
        var download = new TaskCompletionSource<byte[]>();
        var fonts = LibraryWith(new PatternFiles(_ => download.Task));
        var layout = new DocumentLayout(Hyphenated("a bbbbbcccc d", "en"), fonts, Options(10, 9));
        Assert.Equal("a/bbbbbcccc/d", Picture([layout.GetPage(0)!]));

        download.SetResult("bc 010"u8.ToArray());
        Assert.True(await fonts.LoadPendingAsync());
        layout.Update(layout.Document);

        Assert.Equal("a bbbbb-/cccc d", Picture([layout.GetPage(0)!]));
    }

    private static FontLibrary LibraryWith(PatternFiles patterns) =>
        new(new FontSource(Library.DefaultFace)) { Patterns = patterns };

    private static Document Hyphenated(string text, string language) =>
        Doc(P(text)).With(new TextDefaults { Hyphenate = true, Language = language });
}
