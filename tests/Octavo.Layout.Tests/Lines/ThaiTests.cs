using Octavo.Fonts;
using Octavo.Layout.Unicode;

namespace Octavo.Layout.Tests.Lines;

public class ThaiTests
{
    private const string Sentence = "ภาษา|ไทย|เป็น|ภาษา|ที่|มี|ระดับ|เสียง|ของ|คำ|แน่นอน|หรือ|วรรณยุกต์";

    [Theory]
    [InlineData(Sentence)]
    [InlineData("ฉัน|ไป|โรงเรียน (ทุก|วัน) abcแมว")]
    [InlineData("เด็กๆ|ชอบ|ขนม")]
    [InlineData("เขา|ชื่อ|ฏฆฑฒ|ครับ")]
    [InlineData("ก")]
    public async Task Words_are_found_between_the_letters(string divided)
    {
        var text = divided.Replace("|", "");

        var breaks = (await BundledFonts.Library.ThaiWords!.OpenAsync()).BreaksIn(text);

        Assert.Equal(divided, string.Concat(text.Select((letter, at) => breaks[at] ? $"|{letter}" : $"{letter}")));
    }

    [Fact]
    public async Task No_letters_whatever_are_parted_from_their_vowels_and_marks()
    {
        var words = await BundledFonts.Library.ThaiWords!.OpenAsync();
        var random = new Random(1);
        var text = string.Concat(Enumerable.Range(0, 20_000).Select(_ => (char)random.Next(0xE00, 0xE50)));

        var breaks = words.BreaksIn(text);

        Assert.All(
            Enumerable.Range(0, text.Length).Where(at => breaks[at]),
            at => Assert.DoesNotMatch(@"^([เแโใไ].|.[\p{Mn}ะาำๆ])$", text.Substring(at - 1, 2)));
    }

    [Fact]
    public void Lines_break_between_words_at_every_width()
    {
        var words = Sentence.Split('|');
        var starts = Enumerable.Range(0, words.Length).Select(index => string.Concat(words[index..])).ToList();
        for (var points = 60; points < 240; points += 3)
        {
            var lines = LinesOf(BundledFonts.Library, points);

            Assert.True(lines.Length > 1);
            Assert.All(Enumerable.Range(0, lines.Length), at => Assert.Contains(string.Concat(lines[at..]), starts));
        }
    }

    [Fact]
    public async Task The_dictionary_is_fetched_only_for_Thai_and_lines_break_again_when_it_arrives()
    {
        var download = new TaskCompletionSource<ThaiWords>();
        var fonts = new FontLibrary(BundledFonts.Library.Sources) { ThaiWords = new(() => download.Task) };
        _ = Doc(P("Latin עברית")).Paginate(fonts).Single();
        Assert.False(fonts.HasPending);

        Assert.NotEqual(LinesOf(BundledFonts.Library, 75), LinesOf(fonts, 75));
        download.SetResult(await BundledFonts.Library.ThaiWords!.OpenAsync());

        Assert.True(await fonts.LoadPendingAsync());
        Assert.Equal(LinesOf(BundledFonts.Library, 75), LinesOf(fonts, 75));
    }

    private static string[] LinesOf(FontLibrary fonts, int points)
    {
        var size = new PageSize(Length.FromPoints(points), Length.FromInches(9));
        var page = new PageSetup { Size = size, Margins = new(default) };
        var pages = Doc(P(Sentence.Replace("|", ""))).With(page).Paginate(fonts);
        return [.. pages.Single().Lines.Select(line => line.Line.Text)];
    }
}
