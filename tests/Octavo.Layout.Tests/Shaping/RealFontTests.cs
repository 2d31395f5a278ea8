using Octavo.Fonts;
using Octavo.Layout.Fonts;
using Octavo.Layout.Itemising;
using Octavo.Layout.Shaping;

namespace Octavo.Layout.Tests.Shaping;

public class RealFontTests
{
    private const string Kerned = "A Ya. To AVA, W. A. Yates’s office of T. P. A. staff—affluent “Way” Y r. L 11 V ";

    public static TheoryData<string> Families => ["Arimo", "Tinos", "Carlito", "Caladea", "Gelasio", "Inter"];

    [Theory]
    [MemberData(nameof(Families))]
    public void Cached_words_break_lines_just_as_shaping_whole_lines_would(string family)
    {
        var text = string.Concat(Enumerable.Repeat(Kerned.Replace('—', ' '), 20));
        for (var points = 100; points < 400; points += 7)
        {
            var width = Length.FromPoints(points);
            var options = new LayoutOptions
            {
                Page = new() { Size = new(width, Length.FromInches(100)), Margins = new(Length.Zero) },
                Text = new() { FontFamily = family },
            };

            var lines = Doc(P(text)).Paginate(BundledFonts.Library, options).Single().Lines
                .Select(line => line.Line).ToArray();

            foreach (var (line, next) in lines.Zip(lines.Skip(1)))
            {
                var run = Assert.Single(line.Runs);
                Assert.Equal(WidthOf(run, line.Text.TrimEnd()), line.Width);
                Assert.True(line.Width <= width, $"'{line.Text}' is too wide.");
                var longer = line.Text + next.Text.Split(' ')[0];
                Assert.True(WidthOf(run, longer) > width, $"'{line.Text}' has room for more.");
            }
        }
    }

    [Fact]
    public void Justified_lines_are_flush_and_carry_their_spacing_on_the_runs()
    {
        var document = Doc(P(Kerned, Bold(Kerned), Kerned, Italic(Kerned), Kerned));
        var options = new LayoutOptions { Text = new() { Justify = true } };

        var lines = document.Paginate(BundledFonts.Library, options).Single().Lines;

        Assert.All(lines.SkipLast(1), line => Assert.Equal(451.28, line.Line.Width.Points, 0.01));
        Assert.All(lines[^1].Line.Runs, run => Assert.Equal(Length.Zero, run.WordSpacing));
        Assert.All(
            lines.SelectMany(line => line.Line.Runs),
            run => Assert.Equal(WidthOf(run, run.Text) + (run.WordSpacing * run.Text.Count(' '.Equals)), run.Width));
    }

    [Theory]
    [InlineData("مرحبا بالعالم", "Noto Sans Arabic")]
    [InlineData("नमस्ते दुनिया", "Noto Sans Devanagari")]
    [InlineData("สวัสดี ชาวโลก", "Noto Sans Thai")]
    [InlineData("👩‍👩‍👧🐋", "Noto Emoji")]
    public void A_phrase_falls_back_as_one_run(string phrase, string family)
    {
        var page = Doc(P($"Say {phrase} now")).Paginate(BundledFonts.Library).Single();

        var run = Assert.Single(page.Lines[0].Line.Runs, run => run.Face.Name.Family == family);
        Assert.Equal(phrase, run.Text.TrimEnd());
        Assert.DoesNotContain(run.Glyphs.ToArray(), glyph => glyph.Id == 0);
        Assert.Empty(page.Warnings);
    }

    [Fact]
    public void A_character_that_no_font_has_is_a_visible_box_and_a_warning()
    {
        var page = Doc(P("a鯨b鯨")).Paginate(BundledFonts.Library).Single();

        var run = page.Lines[0].Line.Runs[1];
        Assert.True(run.IsMissing);
        Assert.NotEqual(default, run.Face.Shaper.GetInk(Assert.Single(run.Glyphs.ToArray()).Id));
        Assert.Matches(@"鯨.*U\+9BE8.*--fonts", Assert.Single(page.Warnings).Message);
    }

    [Fact]
    public void A_book_in_a_missing_script_gives_one_warning()
    {
        var warnings = new List<LayoutWarning>();
        var text = string.Concat(Enumerable.Range(0x4E00, 9000).Select(code => (char)code));

        var pages = Doc(P(text)).Paginate(BundledFonts.Library, onWarning: warnings.Add).ToList();

        Assert.True(pages.Count > 2);
        Assert.Matches(@"characters '一' \(U\+4E00\), .*U\+4E07\) and others, so", Assert.Single(warnings).Message);
    }

    [Fact]
    public void The_warning_comes_also_to_a_caller_who_takes_only_the_first_page()
    {
        var warnings = new List<LayoutWarning>();
        var document = Doc(P("鯨"), P("海鯨"), new PageBreakNode(), P("船"));

        _ = document.Paginate(BundledFonts.Library, onWarning: warnings.Add).First();

        Assert.Contains("'鯨' (U+9BE8), '海' (U+6D77), so", Assert.Single(warnings).Message);
    }

    [Fact]
    public void Warnings_of_one_kind_do_not_flood_the_caller()
    {
        var warnings = new List<LayoutWarning>();
        var document = Doc(P([.. Enumerable.Range(0, 500).Select(number => Styled("a", $"font-family: F{number}"))]));

        var page = document.Paginate(BundledFonts.Library, onWarning: warnings.Add).Single();

        Assert.Equal((500, 21), (page.Warnings.Count, warnings.Count));
        Assert.EndsWith("left out.", warnings[^1].Message);
    }

    [Fact]
    public void The_word_cache_is_bounded_and_never_wrong()
    {
        var cache = new WordCache(capacity: 300);
        for (var number = 0; number < 2000; number++)
        {
            cache.Add(font: 1, $"w{number}", number);

            Assert.True(cache.TryGet(font: 1, $"w{number}", out var width) && width == number);
            Assert.False(cache.TryGet(font: 2, $"w{number}", out _));
            Assert.InRange(cache.Count, 1, 300);
        }
    }

    private static Length WidthOf(GlyphRun run, string text)
    {
        var glyphs = new GlyphBuffer();
        run.Face.Shaper.Shape(text, new ShapeOptions(Item.Latin), glyphs);
        return run.Size * glyphs.Glyphs.ToArray().Sum(glyph => glyph.Advance) / run.Face.Metrics.UnitsPerEm;
    }
}
