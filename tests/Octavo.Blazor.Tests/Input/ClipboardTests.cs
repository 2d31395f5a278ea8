using System.Text.Json;
using Octavo.Blazor.Input;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Tests.Input;

public class ClipboardTests
{
    [Fact]
    public void A_copy_has_three_forms_and_pastes_as_it_was()
    {
        var document = Doc(H(1, "Title"), P(Token("{{x}}"), Bold("b")), Table(Row("c", "d")), P("end"));
        var (source, target) = (new Desk(document), new Desk(P()));
        source.Press("Ctrl+A");

        var content = ClipboardContent.OfSelection(source.Surface)!;
        content.PasteInto(target.Surface);

        Assert.Equal(document, target.Document);
        Assert.Equal("Title\n{{x}}b\nc\td\nend", content.Text);
        Assert.StartsWith("<h1>Title</h1>", content.Html);
        Assert.Equal("Octavo", JsonElement.Parse(content.Lexical).GetProperty("namespace").GetString());
    }

    [Fact]
    public void Lexicals_inline_nodes_join_the_text()
    {
        var desk = new Desk(P("ab"));
        desk.Press("ArrowRight");

        new ClipboardContent("""{"namespace":"Other","nodes":[{"type":"text","text":"x","format":1}]}""", "", "x")
            .PasteInto(desk.Surface);

        Assert.Equal("p('a' 'x|'f1 'b')", desk.Seen);
    }

    [Theory]
    [InlineData("{\"nodes\":[", 1)]
    [InlineData("[]", 0)]
    [InlineData("{\"nodes\":[]}", 0)]
    public void A_form_that_cannot_be_read_gives_way_to_the_next(string lexical, int problems)
    {
        var desk = new Desk(P());

        new ClipboardContent(lexical, "<i>x</i>", "x").PasteInto(desk.Surface);

        Assert.Equal((Doc(P(Italic("x"))), problems), (desk.Document, desk.Problems.Count));
    }

    [Fact]
    public void Cells_overwrite_cells_and_the_table_grows()
    {
        var desk = new Desk(Table(Row("a", "b"), Row("c", "d")));
        desk.Press("Ctrl+End");

        new ClipboardContent("", "<table><tr><td>1<td>2<tr><td>3<td>4</table>", "").PasteInto(desk.Surface);

        Assert.Equal(Doc(Table(Row("a", "b", P()), Row("c", "1", "2"), Row(P(), "3", "4"))), desk.Document);
    }

    [Fact]
    public void A_merged_cell_takes_all_that_is_pasted_on_it()
    {
        var desk = new Desk(Table(Row(Cell("a") with { ColumnSpan = 2 }), Row("b", "c")));

        new ClipboardContent("", "<table><tr><td>1<td>2</table>", "").PasteInto(desk.Surface);

        Assert.Equal(Doc(Table(Row(Cell(P("1"), P("2")) with { ColumnSpan = 2 }), Row("b", "c"))), desk.Document);
    }

    [Fact]
    public void Plain_text_takes_the_look_of_its_place()
    {
        var desk = new Desk(H(2));
        desk.Press("Ctrl+I");

        new ClipboardContent("", "", "x\ny").PasteInto(desk.Surface);

        Assert.Equal("h2('x'f2) p('y|'f2)", desk.Seen);
    }

    [Fact]
    public async Task An_uploaded_picture_is_stored_by_address_and_drawn_from_its_bytes()
    {
        var desk = new Desk(P());
        desk.View.Options = new() { UploadImage = image => Task.FromResult($"/{image.MediaType}/{image.FileName}") };

        Assert.True(await desk.View.InsertImageAsync(new MemoryStream(SamplePicture.Png), "chart.png"));

        Assert.Equal(Doc(P(new ImageNode("/image/png/chart.png", "chart"))), desk.Document);
        Assert.Equal(1260, Pictures(desk).Single().File!.Width);
    }

    [Fact]
    public async Task A_picture_at_an_address_appears_once_the_host_has_loaded_it()
    {
        var desk = new Desk(P(new ImageNode("/chart.png")));
        Assert.Empty(Pictures(desk));

        await desk.Surface.Pages.LoadImagesAsync(
            new() { LoadImage = _ => Task.FromResult<byte[]?>(SamplePicture.Png) });

        Assert.Single(Pictures(desk));
    }

    [Fact]
    public async Task A_file_that_is_no_picture_and_a_failed_upload_are_named()
    {
        var desk = new Desk(P("kept"));
        desk.View.Options = desk.View.Options with { UploadImage = _ => throw new IOException("The disk is full.") };

        Assert.False(await desk.View.InsertImageAsync(new MemoryStream("text"u8.ToArray()), "notes.txt"));
        Assert.False(await desk.View.InsertImageAsync(new MemoryStream(SamplePicture.Png), "chart.png"));

        Assert.StartsWith("notes.txt is not a whole PNG", desk.Problems[0]);
        Assert.Equal("chart.png could not be stored or fetched: The disk is full.", desk.Problems[1]);
        Assert.Equal(Doc(P("kept")), desk.Document);
    }

    private static IEnumerable<LineImage> Pictures(Desk desk) =>
        desk.Surface.Layout.GetPage(0)!.Lines.SelectMany(placed => placed.Line.Images);
}
