namespace Octavo.Layout.Tests.Formatting;

public class StoredPageTests
{
    [Fact]
    public void Sections_headers_notes_contents_and_table_formats_are_read_back_as_written()
    {
        var running = RunningContent.FromText("{page} of {pages}") with
        {
            First = Doc(),
            Even = Doc(P("e")),
            Pages = [new(3, Doc(P("3")))],
        };
        var page = new PageSetup
        {
            Size = PageSize.A5,
            Columns = 2,
            ColumnGap = Grid.Cell,
            FirstNumber = 0,
            Numbering = ListNumbering.UpperRoman,
        };
        var section = new SectionBreak { Page = page, Footer = running, IsContinuous = true };
        var format = new TableFormat
        {
            Borders = TableBorders.Rows,
            BorderColor = Color.Black,
            CellPadding = new(Grid.Cell),
            RepeatHeader = false,
        };
        var document = Doc(
            P(new Footnote("n").ToNode()).With(section), new Contents(2).ToNode("t"), Table(Row("a")).With(format));

        var root = Document.Parse(document.WithHeader(running).ToJson()).Root;

        Assert.Equal(running, root.State.Get(RunningContent.HeaderKey));
        Assert.Equal(section, root.Children[0].State.Get(SectionBreak.Key));
        Assert.Equal(new Footnote("n"), ((ElementNode)root.Children[0]).Children[0].State.Get(Footnote.Key));
        Assert.Equal(new Contents(2), root.Children[1].State.Get(Contents.Key));
        Assert.Equal(format, root.Children[2].State.Get(TableFormat.Key));
    }

    [Theory]
    [InlineData("7")]
    [InlineData("null")]
    [InlineData("\"x\"")]
    [InlineData("[]")]
    [InlineData(
        """{"default": 7, "content": {"root": 1}, "2": "x", "columns": 1e999, "header": [], "depth": -1, "borders": 3}""")]
    public void Malformed_values_lose_no_text(string value)
    {
        string[] names = ["page", "header", "footer", "section", "footnote", "pageField", "contents", "table"];
        var state = "\"$\": {\"octavo\": {" + string.Join(',', names.Select(name => $"\"{name}\": {value}")) + "}}";
        var document = Document.Parse($$$"""
            {"root": {"type": "root", {{{state}}}, "children": [
              {"type": "paragraph", {{{state}}}, "children": [{"type": "text", "text": "a", {{{state}}} }]}]}}
            """);

        Assert.Equal("a", Grid.Picture(document, 9));
    }

    [Fact]
    public void An_edited_header_replaces_only_the_variant_that_it_came_from()
    {
        var same = Doc(P("a"));
        var editor = new Editor().Open(Doc(P()).WithHeader(new(same) { First = same }));

        editor.Update(tx => tx.Root.Stories[1].FirstLeaf.SetText("b"));

        var header = editor.Document.Root.State.Get(RunningContent.HeaderKey);
        Assert.Equal(new RunningContent(same) { First = Doc(P("b")) }, header);
    }
}
