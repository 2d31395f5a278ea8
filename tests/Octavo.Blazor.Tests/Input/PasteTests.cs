using Octavo.Blazor.Input;
using Octavo.Layout;
using Octavo.Traversal;

namespace Octavo.Blazor.Tests.Input;

public class PasteTests
{
    private readonly Desk _desk = new(P());

    [Theory]
    [InlineData("excel", 4, 0)]
    [InlineData("sheets", 12, 1)]
    public void A_spreadsheets_figures_are_each_on_one_line_and_on_the_right(string name, int figures, int notices)
    {
        PasteCase(name);

        var texts = _desk.Document.RootRef.TextBlocks().Select(block => (ElementNode)block.Node).ToList();
        var numbers = texts.FindAll(text => text.TextContent.Any(char.IsDigit));
        Assert.Equal(texts.Select(text => text.TextContent), _desk.Lines(1, PageRegion.Body));
        Assert.Equal(Enumerable.Repeat(Alignment.Right, figures), numbers.Select(text => text.Alignment));
        Assert.Empty(_desk.Surface.Layout.GetPage(0)!.Warnings);
        Assert.Equal(notices, _desk.Problems.Count);
    }

    [Fact]
    public void A_check_list_from_Google_Docs_has_one_box_and_one_line_for_each_item()
    {
        PasteCase("docs-checklist");

        var list = _desk.Document.Root.Children.OfType<ListNode>().Single(each => each.ListType == ListType.Check);
        var items = list.Children.Cast<ListItemNode>().ToList();
        Assert.Equal([false, true], items.Select(item => item.IsChecked));
        Assert.All(items, item => Assert.IsType<TextNode>(Assert.Single(item.Children)));
    }

    [Theory]
    [InlineData("<p style='color:#fff;background:#111'>a</p>", "")]
    [InlineData("<div style='background:#0d1117'><p style='color:#58a6ff'>a</p></div>", "")]
    [InlineData("<p style='color:rgb(230, 237, 243)'>a</p>", "")]
    [InlineData("<table bgcolor=black><tr><td style='color:white'>a</table>", "")]
    [InlineData("<table><tr><td bgcolor=navy style='color:white'>a</table>", "color: white;")]
    [InlineData("<span style='color:white;background:black'>a</span>", "color: white;background-color: black;")]
    [InlineData("<p style='color:red;background:black'>a</p>", "color: red;")]
    [InlineData("<p style='color:gold'>a</p>", "color: gold;")]
    public void Text_keeps_its_colour_unless_that_needs_a_background_that_is_lost(string html, string style)
    {
        new ClipboardContent("", html, "a").PasteInto(_desk.Surface);

        Assert.Equal(style, _desk.First<TextNode>().As<TextNode>().Style);
    }

    [Theory]
    [InlineData("<p>a<img src='file:///C:/Temp/clip_image002.png'><img src='blob:https://example.com/1'></p>")]
    [InlineData("<p>a<!--[if gte vml 1]><v:shape><v:imagedata src='file:///C:/a.png'/></v:shape><![endif]--></p>")]
    public void A_picture_that_cannot_come_is_reported_once(string html)
    {
        new ClipboardContent("", html, "a").PasteInto(_desk.Surface);

        Assert.Equal("p('a|')", _desk.Seen);
        Assert.StartsWith("A picture could not be pasted", Assert.Single(_desk.Problems));
    }

    [Fact]
    public void Tab_separated_text_fills_cells_in_their_own_look()
    {
        var figure = Cell(P(Bold("0")) with { Alignment = Alignment.Right }) with { BackgroundColor = "yellow" };
        var desk = new Desk(Table(Row("a", figure)));

        new ClipboardContent("", "", "x\t1\r\ny\t2\r\n").PasteInto(desk.Surface);

        Assert.Equal(
            "table(tr(td(p('x')) td(p@Right('1'f1))) tr(td(p('y')) td(p@Right('2'f1))))", Picture.Of(desk.Document));
        var cells = desk.Document.RootRef.Descendants<TableCellNode>();
        Assert.Equal([null, "yellow", null, "yellow"], cells.Select(cell => cell.As<TableCellNode>().BackgroundColor));
    }

    [Fact]
    public void Indented_lines_stay_in_their_cell()
    {
        var desk = new Desk(Table(Row(P(), "b")));

        new ClipboardContent("", "", "\tone\n\ttwo").PasteInto(desk.Surface);

        Assert.Equal(2, desk.Document.RootRef.Descendants<TableCellNode>().Count());
    }

    private void PasteCase(string name)
    {
        var html = File.ReadAllText(Repository.PathOf($"tests/Octavo.Blazor.Tests/Cases/{name}.html"));
        new ClipboardContent("", html, "text").PasteInto(_desk.Surface);
    }
}
