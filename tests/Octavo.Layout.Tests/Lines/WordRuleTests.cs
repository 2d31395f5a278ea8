using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Lines;

/// <summary>The rules by which a document from Word is set. A character of the test font is 10 points wide.</summary>
public class WordRuleTests
{
    private static readonly Length Em = Grid.Cell;
    private static readonly FixedLines OneCell = new(Em);

    [Theory]
    [InlineData("Calibri", 1, 12.21, 9.52)]
    [InlineData("Cambria", 1.15, 13.48, 9.5)]
    [InlineData("Arial", 0.8, 9.2, 7.08)]
    public void A_line_is_that_of_the_named_font(string family, double lines, double height, double ascent)
    {
        var line = LinesOf(P(Styled("a", $"font-family: {family};")).With(new BlockFormat { LineHeight = lines }))[0];

        Assert.Equal(height, line.Line.Height.Points, 2);
        Assert.Equal(ascent, line.Line.Ascent.Points, 2);
    }

    [Fact]
    public void Large_text_raises_a_least_height_but_no_exact_one_and_spaces_raise_none()
    {
        const string Large = "font-family: Arial; font-size: 20pt;";
        var lines = LinesOf(
            P(Styled("a", Large)).With(new BlockFormat { FixedLines = OneCell }),
            P(Styled("a", Large)).With(new BlockFormat { FixedLines = OneCell with { IsExact = false } }),
            P(Styled("a", "font-family: Arial;"), Styled(" \t", Large), Styled("b", "font-family: Arial;")));

        Assert.Equal([10, 23, 11.5], lines.Select(line => Math.Round(line.Line.Height.Points, 1)));
    }

    [Fact]
    public void The_leading_of_a_last_line_need_not_fit()
    {
        var block = P("a", Br, "b").With(new BlockFormat { LineHeight = 2 });

        Assert.Single(PagesBy(new(), 3.5, block));
    }

    [Theory]
    [InlineData(false, false, 4)]
    [InlineData(true, false, 6)]
    [InlineData(true, true, 1)]
    public void Spaces_add_up_or_go_as_the_document_says(bool adds, bool isContextual, double top)
    {
        var format = new BlockFormat { SpaceAfter = Em * 3L, ContextualSpacing = isContextual, FixedLines = OneCell };
        var second = P("b").With(format with { SpaceBefore = Em * 2L });

        var page = PagesBy(new() { AddsSpacing = adds }, 20, P("a").With(format), second)[0];

        Assert.Equal(top, Index(page.Lines[1].Top));
    }

    [Theory]
    [InlineData(15)]
    [InlineData(14)]
    public void Space_before_stays_at_the_start_but_not_after_a_break(int mode)
    {
        var block = P("a").With(new BlockFormat { SpaceBefore = Em * 2L });

        var pages = PagesBy(new(mode), 20, block, new PageBreakNode(), block);

        Assert.Equal([2, 0], pages.Select(page => Index(page.Lines[0].Top)));
    }

    [Fact]
    public void Tab_stops_count_from_the_margin_and_an_indent_may_be_negative()
    {
        var rules = new WordRules { TabInterval = Em * 5L };
        var own = new BlockFormat { StartIndent = Em * 2L, TabStops = [new(Em * 6L)] };

        var page = PagesBy(rules, 20, P("a\tb\tc").With(own), P("d").With(new BlockFormat { StartIndent = -Em }))[0];

        Assert.Equal(
            [2, 6, 10, -1], page.Lines.SelectMany(line => line.Line.Runs.Select(run => Index(line.X + run.X))));
    }

    [Fact]
    public void A_line_does_not_break_after_a_slash() =>
        Assert.Equal(["0123456789 ", "abcd/efghij"], LinesOf(P("0123456789 abcd/efghij")).Select(TextOf));

    [Theory]
    [InlineData(15, 1)]
    [InlineData(14, 2)]
    public void A_justified_line_shrinks_its_spaces_since_mode_15(int mode, int lines)
    {
        var page = PagesBy(new(mode), 20, P("a b c d e f g h i jkl") with { Alignment = Alignment.Justify })[0];

        Assert.Equal(lines, page.Lines.Count);
        Assert.Equal(20, Math.Round(page.Lines[0].Line.Width.Points / 10, 2));
    }

    [Fact]
    public void Like_paragraphs_share_a_box_in_which_automatic_text_is_white_on_black()
    {
        var line = new BorderLine(Em) { Color = Color.FromRgb(0xFF0000) };
        var format = new BlockFormat
        {
            FixedLines = OneCell,
            Shading = Color.Black,
            Borders = new() { Top = line, Bottom = line },
        };
        var green = P(Styled("b", "color: #00ff00;"));

        var page = PagesBy(new(), 20, P("a").With(format), green.With(format), P("c"))[0];

        Assert.Equal([1, 2, 4], page.Lines.Select(each => Index(each.Top)));
        Assert.Equal([(0, 4), (0, 1), (3, 1)], page.Fills.Select(fill => (Index(fill.Y), fill.Height.Points / 10)));
        Assert.Equal(["#ffffff", "#00ff00", "#000000"], page.Lines.Select(each => $"{each.Line.Runs[0].Color}"));
    }

    [Theory]
    [InlineData("letter-spacing: 5pt;", 3)]
    [InlineData("font-stretch: 50%;", 1)]
    [InlineData("font-variant: small-caps;", 1.8)]
    [InlineData("display: none;", 0)]
    public void Text_takes_the_room_that_its_CSS_asks_for(string css, double cells) =>
        Assert.Equal(cells + 1, LinesOf(P(Styled("Ab", css), "c"))[0].Line.Width.Points / 10, 3);

    [Fact]
    public void A_hidden_paragraph_takes_neither_room_nor_number()
    {
        var hidden = P(Styled("x", "display: none;")).Numbered(1).With(new BlockFormat { IsHidden = true });

        var lines = LinesOf(hidden, P("a").Numbered(1));

        Assert.Equal(["", "1.a"], lines.Select(TextOf));
        Assert.Equal(0, Index(lines[1].Top));
    }

    [Fact]
    public void A_list_has_the_indents_and_bullets_of_its_scheme()
    {
        NumberingScheme scheme = new(
            "own", [new("–") { Format = NumberFormat.Bullet, StartIndent = Em * 5L, FirstLineIndent = Em * -2L }]);
        var document = Doc(Ul("a").With(BlockNumber.Key, new(scheme))).With(NumberingScheme.Key, [scheme]);

        var line = PagesOf(document.With(WordRules.Key, new()), 20, 20)[0].Lines[0];

        Assert.Equal([("–", 3), ("a", 5)], line.Line.Runs.Select(run => (run.Text, Index(line.X + run.X))));
    }

    [Fact]
    public void Incremental_layout_equals_full_layout()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new RandomReports(seed);
            var editor = new Editor().Open(random.Document(8).With(WordRules.Key, new(12 + (seed % 4))));
            var options = random.Options();
            var layout = new DocumentLayout(editor.Document, Library, options);
            for (var edit = 0; edit < 12; edit++)
            {
                editor.Update(random.Edit);
                editor.Update(tx => Restyle(tx, random));
                layout.Update(editor.Document);

                var expected = Describe(editor.Document.Paginate(Library, options));
                Assert.True(expected.SequenceEqual(Describe(layout.Finish())), $"Seed {seed}, edit {edit}.");
            }
        }
    }

    [Fact]
    public void A_rule_takes_the_room_of_an_empty_paragraph()
    {
        var format = new BlockFormat { SpaceAfter = Em * 3L };

        var ruled = LinesOf(new HorizontalRuleNode().With(format), P("b"));

        Assert.Equal(LinesOf(P().With(format), P("b"))[^1].Top, ruled[^1].Top);
    }

    [Theory]
    [InlineData("Arial", 13.3)]
    [InlineData("MS Gothic", 13)]
    public void A_dingbat_that_a_font_for_text_lacks_has_the_line_of_the_font_for_symbols(string family, double height)
    {
        var document = Doc(P(Styled("a\u274F", $"font-family: {family}; font-size: 10pt;")))
            .With(TextDefaults.Key, new() { LineHeight = 1 })
            .With(WordRules.Key, new());

        var line = document.Paginate(Octavo.Fonts.BundledFonts.Library).Single().Lines[0].Line;

        Assert.Equal(height, line.Height.Points, 1);
    }

    [Fact]
    public void The_outer_cells_of_a_spaced_table_have_room_for_their_words()
    {
        var table = Table(Row("aaa", "bb")).With(new TableFormat { Fit = ColumnFit.Contents, CellSpacing = Em / 5 });

        Assert.Equal(["aaa", "bb"], LinesOf(table).Select(TextOf));
    }

    private static void Restyle(Transaction tx, RandomReports random) =>
        tx.Find(random.Point(tx.Document).Key)?.Closest<ParagraphNode>()?.SetState(BlockFormat.Key, new()
        {
            SpaceBefore = Em * (long)random.Next(0, 3),
            LineHeight = random.Next(2, 5) / 2.0,
            ContextualSpacing = random.Next(0, 2) == 0,
            Borders = random.Next(0, 2) == 0 ? BorderSet.Box(new(Em / 4)) : null,
        });

    private static IEnumerable<string> Describe(IEnumerable<Page> pages) => pages.SelectMany(page => page.Lines
        .Select(line => $"{line.X.Emu} {line.Baseline.Emu} {TextOf(line)}")
        .Append(string.Concat(page.Fills)));

    private static string TextOf(PlacedLine line) =>
        line.Line.Text.EndsWith(' ') ? line.Line.Text : string.Concat(line.Line.Runs.Select(run => run.Text));

    private static IReadOnlyList<PlacedLine> LinesOf(params Node[] blocks) => PagesBy(new(), 40, blocks)[0].Lines;

    private static List<Page> PagesBy(WordRules rules, double lines, params Node[] blocks) =>
        PagesOf(Doc(blocks).With(WordRules.Key, rules), 20, lines);
}
