using System.Text;
using System.Xml.Linq;
using Octavo.Formatting;
using Octavo.Templates;

namespace Octavo.Html.Tests.Writing;

public class ExportTests
{
    [Fact]
    public void The_markup_is_semantic_and_takes_a_theme()
    {
        var theme = new Dictionary<string, string> { ["p"] = "prose", ["strong"] = "loud" };

        var html = Doc(
            H(2, "A"),
            P("b ", Bold("c")),
            Ol("d", Ul("e")),
            Table(Row(Cell("f") with { Header = CellHeader.Row }), Row("g")))
            .ToHtml(new HtmlOptions { Theme = theme });

        Assert.Equal(
            """<h2>A</h2><p class="prose">b <strong class="loud">c</strong></p><ol><li>d<ul><li>e</li></ul></li></ol>"""
            + "<table><thead><tr><th>f</th></tr></thead><tbody><tr><td>g</td></tr></tbody></table>",
            html.Replace("\n", ""));
    }

    [Fact]
    public void A_page_is_well_formed_and_reads_back_equal()
    {
        var document = Doc(
                H(1, "Title ", Styled("not bold", "font-weight: normal;")) with { Alignment = Alignment.Center },
                P(" two  spaces", Tab, Styled("red", "color: red;font-size: 14pt;"), Br) with { Indent = 2 },
                P(),
                P(
                    new TextNode("all", (TextFormat)0b10_1101_1111),
                    Link("/a?b=1&c", "link"),
                    new ImageNode("a.png", "\"alt\"") { Width = 20 }),
                P(
                    new Variable("a.b").ToNode(),
                    OptionalSegment.Create("x"),
                    new MentionNode("Ada"),
                    new Footnote("Note").ToNode()),
                P("שלום")
                    .With(BlockFormat.BreakBeforeKey, true)
                    .With(ParagraphStyle.NameKey, "Caption") with
                { Direction = Direction.RightToLeft },
                Quote("one"),
                Quote(P("a"), Ul("b")) with { HoldsBlocks = true },
                Code(Br, Tab, "a < b", Br) with { Language = "cs" },
                Ol(Ul("deep"), "a ", Ul("b"), "c") with { Start = 3, Numbering = ListNumbering.UpperRoman },
                List(ListType.Check, Li("done") with { IsChecked = true }, Li()),
                Hr,
                new PageBreakNode(),
                Table(
                    Row(
                        Cell("a") with { RowSpan = 2, Header = CellHeader.Column },
                        Cell(H(3, "b"), P("c")) with { BackgroundColor = "rgb(1, 2, 3)" }),
                    Row(Cell(P())))
                    with
                { ColumnWidths = [80, 120.5], Alignment = Alignment.Center })
            .With(new PageSetup { Size = PageSize.Letter })
            .With(new TextDefaults { FontFamily = "Georgia", Language = "en-GB" })
            .WithFooter(RunningContent.FromText("Page {page}"));
        var (stream, warnings) = (new MemoryStream(), new List<string>());

        document.SaveHtml(stream, new HtmlOptions { OnWarning = warnings.Add });

        var html = Encoding.UTF8.GetString(stream.ToArray());
        Assert.Equal("html", XDocument.Parse(html).Root!.Name);
        Assert.Equal(Picture.Of(document), Picture.Of(Document.FromHtml(html)));
        Assert.All(
            document.Root.Children.Zip(Document.FromHtml(html).Root.Children),
            pair => Assert.Equal(pair.First, pair.Second));
        Assert.Equal(document, Document.FromHtml(html));
        Assert.Equal(["HTML without pages cannot hold page numbers, so they show as {page} and {pages}"], warnings);
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        const string Attack = "\"'></style><script>run()</script>\u0001";
        var warnings = new List<string>();
        var document = Doc(
                P(Styled(Attack, $"color: red; position: fixed; background-color: url(run()); font-family: {Attack}")),
                P(
                    Link("JavaScript:run()", "a"),
                    Link(Attack, "b") with { Title = Attack },
                    new ImageNode("vbscript:run()", "c")),
                Code("x") with { Language = Attack })
            .With(new TextDefaults { FontFamily = Attack, Language = Attack })
            .With(ParagraphStyle.Key, [new ParagraphStyle(Attack) { FontFamily = Attack }]);
        var stream = new MemoryStream();

        document.SaveHtml(stream, new HtmlOptions { OnWarning = warnings.Add });

        var page = XDocument.Parse(Encoding.UTF8.GetString(stream.ToArray()));
        Assert.Empty(page.Descendants("script"));
        Assert.Equal("color: red;", Assert.Single(page.Descendants().Attributes("style")).Value);
        Assert.Equal("b", Assert.Single(page.Descendants("a")).Value);
        Assert.Equal(2, warnings.Count);
    }
}
