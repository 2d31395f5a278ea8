using Octavo.Fonts;
using Octavo.Layout.Fonts;

namespace Octavo.Layout.Tests.Styling;

public class StyleTests
{
    [Fact]
    public void The_defaults_are_Arial_at_11_points_on_A4()
    {
        var page = PageOf(P("a"), P("b"));

        Assert.Equal(PageSize.A4, new PageSize(page.Width, page.Height));
        Assert.Equal((72, 72, 95.4), (page.Lines[0].X.Points, page.Lines[0].Top.Points, page.Lines[1].Top.Points));
        Assert.Equal((new FaceName("Arimo"), 11), (RunOf("a").Face.Name, RunOf("a").Size.Points));
    }

    [Fact]
    public void Options_win_over_the_documents_settings_one_by_one()
    {
        var state = NodeState.Empty
            .With(PageSetup.Key, new PageSetup { Size = PageSize.A5, Margins = Margins.Parse("1cm 2cm") })
            .With(TextDefaults.Key, new TextDefaults { FontFamily = "Georgia", FontSize = Length.FromPoints(9) });
        var saved = Document.Parse(Doc(new RootNode(P("a")) { State = state }).ToJson());
        var options = new LayoutOptions { Page = new() { Landscape = true }, Text = new() { FontFamily = "Calibri" } };

        var page = saved.Paginate(BundledFonts.Library, options).Single();

        var run = page.Lines[0].Line.Runs[0];
        Assert.Equal(
            "210mm 148mm 20mm Carlito 9pt",
            $"{page.Width} {page.Height} {page.Lines[0].X} {run.Face.Name.Family} {run.Size}");
    }

    [Theory]
    [InlineData("105mm", "11pt", 1.4, "left and right margins")]
    [InlineData("150mm 1mm", "11pt", 1.4, "top and bottom margins")]
    [InlineData("-1mm", "11pt", 1.4, "left margin is negative")]
    [InlineData("1in", "0", 1.4, "font size")]
    [InlineData("1in", "11pt", double.NaN, "line height")]
    public void Impossible_settings_are_refused_by_name(string margins, string size, double lineHeight, string cause)
    {
        var options = new LayoutOptions
        {
            Page = new() { Margins = Margins.Parse(margins) },
            Text = new() { FontSize = Length.Parse(size), LineHeight = lineHeight },
        };

        Assert.Contains(cause, Assert.Throws<LayoutException>(() => Doc().Paginate(Grid.Library, options)).Message);
    }

    [Fact]
    public void Every_format_bit_shows()
    {
        Line LineOf(TextFormat format) => PageOf(P(new TextNode("it's a Way", format))).Lines[0].Line;

        Assert.Equal(new FaceName("Arimo", 700, true), LineOf(TextFormat.Bold | TextFormat.Italic).Runs[0].Face.Name);
        Assert.True(Assert.Single(LineOf(TextFormat.Underline).Decorations).Y > Length.Zero);
        Assert.True(Assert.Single(LineOf(TextFormat.Strikethrough).Decorations).Y < Length.Zero);
        Assert.Equal("Cousine", LineOf(TextFormat.Code).Runs[0].Face.Name.Family);
        Assert.True(LineOf(TextFormat.Subscript).Runs[0] is { Rise.Emu: < 0, Size.Points: < 11 });
        Assert.True(LineOf(TextFormat.Superscript).Runs[0] is { Rise.Emu: > 0, Size.Points: < 11 });
        Assert.Equal(LineOf(TextFormat.None).Width, Assert.Single(LineOf(TextFormat.Highlight).Backgrounds).Width);
        Assert.Equal("it's a way", LineOf(TextFormat.Lowercase).Text);
        Assert.Equal("IT'S A WAY", LineOf(TextFormat.Uppercase).Text);
        Assert.Equal("It's A Way", LineOf(TextFormat.Capitalize).Text);
    }

    [Theory]
    [InlineData("font-size: 20px", "Arimo 400 15pt #000000")]
    [InlineData("FONT-SIZE:2em;color:RED !important", "Arimo 400 22pt #ff0000")]
    [InlineData("font-family: 'Nope', \"Times New Roman\"; font-weight: 600", "Tinos 700 11pt #000000")]
    [InlineData("font-size: 1e9pt; color: nonsense; ;:; font-weight: heavy", "Arimo 400 11pt #000000")]
    [InlineData("font-size: NaN%; font-family: inherit", "Arimo 400 11pt #000000")]
    [InlineData("font-size: 9999pt", "Arimo 400 1000pt #000000")]
    public void Inline_css_applies_where_it_is_understood(string css, string expected)
    {
        var run = RunOf(Styled("a", css));

        Assert.Equal(expected, $"{run.Face.Name.Family} {run.Face.Name.Weight} {run.Size} {run.Color}");
    }

    [Fact]
    public void A_substituted_family_is_named_once()
    {
        var paragraph = P(Styled("a", "font-family: Papyrus"));

        Assert.Contains("Papyrus", Assert.Single(PageOf(paragraph, paragraph).Warnings).Message);
    }

    [Fact]
    public void A_link_keeps_its_address_and_one_unbroken_underline()
    {
        var line = PageOf(P(Link("https://example.com", "a", Tab, "b"))).Lines[0].Line;

        Assert.All(line.Runs, run => Assert.Equal("https://example.com", run.Link));
        Assert.Equal(line.Width, Assert.Single(line.Decorations).Width);
    }

    [Fact]
    public void A_quote_has_a_bar_on_each_page_at_the_side_where_its_lines_start()
    {
        var pages = Grid.PagesOf(Doc(Quote("a\nb\nc\nd\ne"), Quote("א")), 10, 3);

        Assert.Equal(
            [(0, 30), (0, 20), (9.775, 10)],
            pages.SelectMany(page => page.Fills).Select(bar => (Math.Round(Grid.Index(bar.X), 3), bar.Height.Points)));
    }

    [Fact]
    public void The_deepest_indent_leaves_room_for_text() =>
        Assert.Equal("     abcd", Grid.Picture(Doc(P("abcd") with { Indent = 1_000_000 }), 10));

    private static Page PageOf(params Node[] blocks) => Doc(blocks).Paginate(BundledFonts.Library).First();

    private static GlyphRun RunOf(Node text) => PageOf(P(text)).Lines[0].Line.Runs[0];
}
