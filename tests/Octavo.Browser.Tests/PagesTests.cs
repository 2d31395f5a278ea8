using UglyToad.PdfPig;

namespace Octavo.Browser.Tests;

public class PagesTests(Chromium chromium)
{
    [Fact]
    public async Task The_book_has_the_lines_and_pages_that_the_tool_gives_it()
    {
        var book = Repository.CorpusFile("moby-dick.json");
        using var site = new Site(book);
        await using var editor = await chromium.VisitAsync(site);

        await editor.AssertMatchesToolAsync(book);
    }

    [Fact]
    public async Task Formats_fonts_and_scripts_are_drawn_as_wide_as_layout_measured_them()
    {
        using var folder = new ScratchFolder();
        var words = string.Concat(Enumerable.Repeat("AVATAR To the office, Y. A waffle ", 8));
        var document = Doc(
            H(1, "Title"),
            P(words, Bold(words), Italic(words), Tab, "after a tab"),
            P(
                Styled(words, "font-family: Calibri; font-size: 9pt;"),
                Styled(words, "font-family: Georgia;")) with
            { Alignment = Alignment.Justify },
            P("שלום (12) עולם and مرحبا بالعالم ", "नमस्ते น้ำ 🙂 end"),
            P("مرحبا بالعالم 42") with { Direction = Direction.RightToLeft },
            Quote(words));
        document.Save(folder.PathOf("mixed.json"));
        await using var editor = await chromium.OpenAsync(document);

        await editor.AssertMatchesToolAsync(folder.PathOf("mixed.json"));
    }

    [Fact]
    public async Task Text_typed_in_mid_document_flows_on_and_back_and_prints_as_it_is_shown()
    {
        var text = string.Concat(Enumerable.Range(0, 3000).Select(number => $"word{number} "));
        var document = Doc([.. text.Chunk(2500).Select(part => P(new string(part).Trim()))]);
        await using var editor = await chromium.OpenAsync(document);
        var (third, fourth) = (await editor.TextAsync(3), await editor.TextAsync(4));
        await editor.ScrollToAsync(3);
        await editor.ClickBeforeAsync(third[5]);

        const string Typed =
            "Typed in the middle of the document, and long enough to need a whole line of its own and more. ";
        await editor.TypeAsync(Typed);
        await editor.PressAsync("Enter", "Enter");
        var moved = await editor.TextAsync(4);
        Assert.Contains(third[^1].Split(' ')[^1], string.Join(' ', moved).Split(' '));
        Assert.StartsWith("Typed in the middle", (await editor.TextAsync(3))[5]);

        var bytes = await editor.DownloadAsync("PDF");
        using (var pdf = PdfDocument.Open(bytes))
        {
            Assert.Equal(await editor.PageCountAsync(), pdf.NumberOfPages);
            foreach (var page in pdf.GetPages())
            {
                Assert.Equal((await editor.TextAsync(page.Number)).Where(line => line != ""), Print.LinesOf(page));
            }
        }

        await editor.PressAsync([.. Enumerable.Repeat("Backspace", Typed.Length + 2)]);
        Assert.Equal(third, await editor.TextAsync(3));
        Assert.Equal(fourth, await editor.TextAsync(4));

        // A slow machine may have divided the deleting into several steps.
        while (!(await editor.TextAsync(4)).SequenceEqual(moved))
        {
            await editor.Button("Undo").ClickAsync();
            await editor.SettleAsync();
        }

        while (await editor.Button("Undo").IsEnabledAsync())
        {
            await editor.PressAsync("Control+z");
        }

        Assert.Equal(document, await editor.DocumentAsync());
        Assert.Equal(fourth, await editor.TextAsync(4));
    }

    [Fact]
    public async Task A_last_page_comes_with_its_first_line_and_goes_with_it()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("one")));
        await editor.PressAsync("End");
        while (await editor.PageCountAsync() == 1)
        {
            await editor.PressAsync("Enter");
        }

        await Assertions.Expect(editor.Status).ToContainTextAsync("Page 2 of 2");
        await Assertions.Expect(editor.Page.Locator(".octavo-caret")).ToBeInViewportAsync();
        await editor.PressAsync("Backspace");
        await Assertions.Expect(editor.Status).ToContainTextAsync("Page 1 of 1");
    }

    [Fact]
    public async Task The_sample_has_several_pages_and_downloads_as_a_sound_PDF()
    {
        using var folder = new ScratchFolder();
        await using var editor = await chromium.VisitAsync(chromium.Site);

        await File.WriteAllBytesAsync(folder.PathOf("sample.pdf"), await editor.DownloadAsync("PDF"));

        Assert.InRange(await editor.PageCountAsync(), 3, 10);
        new ProgramCall("qpdf", "--check", folder.PathOf("sample.pdf")).Succeed();
    }

    [Fact]
    public async Task A_bad_file_is_named_with_its_fault_and_the_document_stays()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("kept")));

        await editor.OpenFileAsync("cut.json", """{"root":{"children":[""");

        await Assertions.Expect(editor.Page.GetByRole(AriaRole.Alert))
            .ToContainTextAsync("cut.json: line 1, column 22: the file ends");
        Assert.Equal(["kept"], await editor.TextAsync(1));
    }
}
