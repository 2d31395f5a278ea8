using Octavo.Fonts;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Lines;

public class DropCapTests
{
    private static readonly string Words = string.Concat(Enumerable.Repeat(" and so the long day wore on", 30));

    [Theory]
    [InlineData("The", "Arial", 3, 3)]
    [InlineData("Once", "Georgia", 2, 2)]
    [InlineData("Quite", "Times New Roman", 5, 5)]
    [InlineData("“Just", "Cambria", 3, 3)]
    [InlineData("When", "Calibri", 3, 1)]
    [InlineData("E\u0301tant", "Inter", 4, 2)]
    public void The_ink_runs_from_the_cap_height_to_a_baseline(string word, string family, int height, int foot)
    {
        var lines = LinesOf(new DropCap(height) { BaselineLine = foot, FontFamily = family }, word + Words);
        var (top, bottom) = InkOf(lines[0]);
        var body = lines[0].Line.Runs[1];
        var capHeight = body.Size * body.Face.Metrics.CapHeight / body.Face.Metrics.UnitsPerEm;
        var raised = lines[1].Line.Height * (height - foot);

        Assert.Equal((lines[0].Baseline - capHeight - raised).Points, top, tolerance: 0.25);
        Assert.Equal(lines[foot - 1].Baseline.Points, bottom, tolerance: 0.25);
        Assert.True(top >= lines[0].Top.Points);
        Assert.All(lines.Take(foot).Skip(1), line => Assert.Equal(lines[0].X + body.X, line.X));
        Assert.Equal(lines[0].X, lines[foot].X);
    }

    [Fact]
    public void Larger_text_beside_the_cap_moves_its_foot_too()
    {
        var lines = LinesOf(new DropCap(3), "The" + Words[..120], Styled(" big", "font-size: 24pt"), Words);

        Assert.Equal(lines[2].Baseline.Points, InkOf(lines[0]).Bottom, tolerance: 0.25);
    }

    [Theory]
    [InlineData("“Well then", 1, "“W")]
    [InlineData("Well then", 2, "We")]
    [InlineData("I am", 3, "I")]
    [InlineData(" space first", 1, null)]
    [InlineData("", 1, null)]
    public void The_cap_takes_whole_graphemes_and_the_punctuation_before_them(string text, int count, string? cap)
    {
        var line = LinesOf(new DropCap { Graphemes = count }, text)[0].Line;

        Assert.Equal(cap, line.Runs.SingleOrDefault(run => run.Role == RunRole.DropCap)?.Text);
        Assert.Equal(text, line.Text);
    }

    [Fact]
    public void The_next_paragraph_clears_a_cap_that_is_deeper_than_its_own() =>
        Assert.Equal(3, Index(PagesOf(Doc(Capped("Ab"), P("next")), 20, 9)[0].Lines[1].Top));

    [Fact]
    public void The_cap_is_whole_on_one_page_wherever_the_paragraph_starts()
    {
        for (var before = 1; before <= 6; before++)
        {
            var pages = PagesOf(Doc(Numbered('a', before), Capped("The" + Words)), 20, 6);
            var (page, line) = Assert.Single(
                pages.SelectMany(page => page.Lines.Select(line => (page, line))),
                placed => placed.line.Line.Runs.Any(run => run.Role == RunRole.DropCap));

            Assert.Equal(before <= 3 ? 1 : 2, page.Number);
            Assert.InRange(Index(line.Top), 0, 3);
        }
    }

    private static ParagraphNode Capped(string text) => P(text).With(DropCap.Key, new DropCap(3));

    private static IReadOnlyList<PlacedLine> LinesOf(DropCap cap, params Node[] text) =>
        Doc(P(text).With(DropCap.Key, cap)).Paginate(BundledFonts.Library).First().Lines;

    private static (double Top, double Bottom) InkOf(PlacedLine line)
    {
        var cap = line.Line.Runs[0];
        var ink = cap.Face.Shaper.GetInk(cap.Glyphs.Span[^1].Id);
        var (baseline, scale) = ((line.Baseline - cap.Rise).Points, cap.Size.Points / cap.Face.Metrics.UnitsPerEm);
        return (baseline - (ink.Top * scale), baseline - (ink.Bottom * scale));
    }
}
