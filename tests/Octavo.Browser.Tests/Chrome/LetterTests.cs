using Octavo.Traversal;
using UglyToad.PdfPig;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class LetterTests(Chromium chromium, Tabs tabs)
{
    [Theory]
    [InlineData(Mode.WebAssembly)]
    [InlineData(Mode.Server)]
    public async Task A_letter_is_written_with_the_mouse(Mode mode)
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P()), mode);
        await editor.PickAsync("block", "Heading 1");
        await editor.TypeAsync("Offer\n");
        await editor.Tool("bullets").ClickAsync();
        await editor.TypeAsync("Paper\nInk\n");
        await editor.Tool("bullets").ClickAsync();
        await editor.Tool("page-break").ClickAsync();

        await editor.Tool("table").ClickAsync();
        await editor.Button("Rows: 2, columns: 2").ClickAsync();
        await editor.ExpectReturnAsync();
        await editor.TypeWithTabsAsync("Item\tPrice\tInk\t12");
        await editor.ScrollToAsync(2);
        var (x, y) = await editor.FindAsync("12");
        await editor.Page.Mouse.ClickAsync(x, y + 120);
        await editor.Tool("page-break").ClickAsync();

        await editor.Tool("image").ClickAsync();
        await editor.Field("Picture file").SetInputFilesAsync(Png);
        await editor.Field("Alternative text").FillAsync("Our logo");
        await editor.Button("Insert").ClickAsync();
        await editor.ExpectReturnAsync();
        await editor.TypeAsync("Yours");

        await editor.PickAsync("running", "Edit footer");
        await editor.TypeAsync("Example Ltd");
        await editor.PickAsync("running", "Page numbers in the footer");

        await AssertLetterAsync(editor);
    }

    [Theory]
    [InlineData(Mode.WebAssembly)]
    [InlineData(Mode.Server)]
    public async Task The_same_letter_is_written_with_the_keyboard_alone(Mode mode)
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P()), mode);
        await editor.TypeAsync("# Offer\n- Paper\nInk\n\n");
        await editor.PressAsync("Control+Enter");

        await editor.TypeAsync("/table\n");
        await editor.ExpectPopupAsync();
        await editor.PressAsync("ArrowRight", "ArrowDown", "Enter");
        await editor.ExpectReturnAsync();
        await editor.TypeWithTabsAsync("Item\tPrice\tInk\t12");
        await editor.PressAsync("Control+End", "Control+Enter");

        await editor.TypeAsync("/ima\n");
        await editor.ExpectPopupAsync();
        var chooser = await editor.Page.RunAndWaitForFileChooserAsync(() => editor.Page.Keyboard.PressAsync("Space"));
        await chooser.SetFilesAsync(Png);
        await editor.TypeWithTabsAsync("\tOur logo\n");
        await editor.ExpectReturnAsync();
        await editor.TypeAsync("Yours");

        foreach (var (item, text) in new[] { ("Edit footer", "Example Ltd"), ("Page numbers in the footer", "") })
        {
            await editor.UseByKeyboardAsync("running");
            await editor.ExpectPopupAsync();
            await editor.ReachAsync(editor.Item(item), "ArrowDown");
            await editor.PressAsync("Enter");
            await editor.ExpectReturnAsync();
            await editor.TypeAsync(text);
        }

        await AssertLetterAsync(editor);
    }

    private static async Task AssertLetterAsync(EditorPage editor)
    {
        var letter = await editor.DocumentAsync();
        Assert.Equal(
            """
            h1('Offer') ul(li('Paper') li('Ink')) page-break
            table(tr(th1(p('Item')) th1(p('Price'))) tr(td(p('Ink')) td(p('12')))) page-break p(image 'Yours')
            """.ReplaceLineEndings(" "),
            Picture.Of(letter).Replace(" p()", ""));
        Assert.Equal("Our logo", ((ImageNode)letter.RootRef.Descendants<ImageNode>().Single().Node).AltText);

        using var pdf = PdfDocument.Open(await editor.DownloadAsync("PDF"));
        Assert.Equal(3, pdf.NumberOfPages);
        Assert.All(pdf.GetPages(), page =>
            Assert.Equal(["Example Ltd", $"Page {page.Number} of 3"], Print.LinesOf(page)[^2..]));
        Assert.Single(pdf.GetPage(3).GetImages());
    }
}
