using System.Text;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using static Octavo.Testing.Build;

namespace Octavo.Fonts.Tests;

public class ScriptTests
{
    private static readonly FontLibrary Fonts = BundledFonts.Library.With([.. CjkFonts.Faces, .. IndicFonts.Faces]);

    [Theory]
    [InlineData("zh", "直骨。", "SC")]
    [InlineData("zh-Hans-HK", "直骨。", "SC")]
    [InlineData("zh-TW", "直骨。", "TC")]
    [InlineData("ZH_hant", "直骨。", "TC")]
    [InlineData("ja-JP", "直骨。", "JP")]
    [InlineData("ko", "直骨。", "KR")]
    [InlineData(null, "直骨。", "SC")]
    [InlineData("en", "直骨です。", "JP")]
    [InlineData(null, "直骨 한국어", "KR")]
    [InlineData(null, "直骨ㄅㄆ", "TC")]
    [InlineData("zh", "한국어", "KR")]
    [InlineData(null, "বাংলা ক্ষুদ্র", "Bengali")]
    [InlineData(null, "ਪੰਜਾਬੀ", "Gurmukhi")]
    [InlineData(null, "ગુજરાતી", "Gujarati")]
    [InlineData(null, "ଓଡ଼ିଆ", "Oriya")]
    [InlineData(null, "தமிழ் மொழி", "Tamil")]
    [InlineData(null, "తెలుగు", "Telugu")]
    [InlineData(null, "ಕನ್ನಡ", "Kannada")]
    [InlineData(null, "മലയാളം", "Malayalam")]
    [InlineData(null, "සිංහල ශ්‍රී", "Sinhala")]
    [InlineData(null, "∀∃∈⊂∮⩽⟨𝔸", "Math")]
    public void Text_is_drawn_in_the_face_for_its_script_and_language(string? language, string text, string family)
    {
        var page = Doc(P(text)).With(new TextDefaults { Language = language }).Paginate(Fonts).Single();

        Assert.Empty(page.Warnings);
        Assert.All(RunsOf(page), run => Assert.Equal($"Noto Sans {family}", run.Face.Name.Family));
        Assert.DoesNotContain(RunsOf(page).SelectMany(run => run.Glyphs.ToArray()), glyph => glyph.Id == 0);
    }

    [Fact]
    public void Every_mathematical_operator_and_arrow_has_a_bundled_font()
    {
        var fonts = BundledFonts.Library;

        Assert.DoesNotContain(
            Enumerable.Range(0x2190, 0x170).Concat(Enumerable.Range(0x2A00, 0x100)).Select(char.ConvertFromUtf32),
            sign => fonts.FaceFor(sign, fonts.DefaultFace) is null);
    }

    [Fact]
    public async Task Each_listed_face_is_what_its_list_says()
    {
        foreach (var source in CjkFonts.Faces.Concat(IndicFonts.Faces))
        {
            Assert.Equal(source.Name, (await source.Face.OpenAsync()).File!.ReadName());
        }
    }

    [Fact]
    public async Task The_users_own_font_is_fallen_back_on_before_those_of_the_packages()
    {
        var korean = await CjkFonts.Faces[^1].Face.OpenAsync();
        var own = new FontSource(new FontFace(korean.File!, new("Mine"), korean.Shaper));

        var fonts = Fonts.With(own);

        Assert.Equal("Mine", fonts.FaceFor("直", fonts.DefaultFace, "ja")!.Name.Family);
    }

    [Fact]
    public void The_users_own_font_replaces_a_packages_of_that_name_in_whichever_order()
    {
        var own = FontFiles.FromStream(new MemoryStream(Fonts.Resolve("Noto Sans Tamil").Face.File!.Bytes));

        var face = BundledFonts.Library.With(own).With(IndicFonts.Faces).Resolve("Noto Sans Tamil", bold: true).Face;

        Assert.Equal(new("Noto Sans Tamil"), face.Name);
    }

    [Fact]
    public void Only_a_style_that_the_face_lacks_is_synthesised_and_no_width_changes()
    {
        var bold = RunsOf(Doc(P(Bold("a漢த"))).Paginate(Fonts).Single());
        var italic = RunsOf(Doc(P(Italic("a漢த"))).Paginate(Fonts).Single());
        var plain = RunsOf(Doc(P("a漢த")).Paginate(Fonts).Single());

        Assert.Equal([Synthesis.None, Synthesis.Bold, Synthesis.None], bold.Select(run => run.Synthesis));
        Assert.Equal([Synthesis.None, Synthesis.Italic, Synthesis.Italic], italic.Select(run => run.Synthesis));
        Assert.All(plain, run => Assert.Equal(Synthesis.None, run.Synthesis));
        Assert.Equal((plain[1].Width, plain[1].Width), (bold[1].Width, italic[1].Width));
    }

    [Theory]
    [InlineData("<html>")]
    [InlineData("{}")]
    [InlineData("""[{"family": "A", "weight": 400, "file": "a.ttf"}]""")]
    [InlineData("""[{"family": "A", "weight": 400, "file": "a.ttf", "ranges": "a-z"}]""")]
    public void A_list_that_is_malformed_is_refused(string json) => Assert.Throws<InvalidDataException>(
        () => FontList.Read(Encoding.UTF8.GetBytes(json), (_, _) => throw new InvalidOperationException()));

    private static IReadOnlyList<GlyphRun> RunsOf(Page page) => page.Lines.Single().Line.Runs;
}
