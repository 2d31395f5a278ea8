using UglyToad.PdfPig;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class FileTests(Chromium chromium, Tabs tabs)
{
    [Theory]
    [InlineData("Word", "docx")]
    [InlineData("HTML", "html")]
    [InlineData("Markdown", "md")]
    [InlineData("Text", "txt")]
    public async Task A_download_opens_again(string format, string extension)
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P($"Grüße as {format}")));
        var file = await editor.DownloadAsync(format);
        await editor.OpenFileAsync("other.txt", "Something else");

        var chooser = await editor.Page.RunAndWaitForFileChooserAsync(() => editor.Tool("open").ClickAsync());
        await chooser.SetFilesAsync(new FilePayload { Name = $"again.{extension}", MimeType = "", Buffer = file });

        await Expect(editor.Page.Locator("[data-line]")).ToHaveTextAsync([$"Grüße as {format}"]);
    }

    [Fact]
    public async Task The_writer_is_told_what_a_download_leaves_out()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P(Styled("red", "color: red"))));

        await editor.DownloadAsync("Markdown");

        await Expect(editor.Page.Locator(".octavo-notice")).ToContainTextAsync("test.md");
    }

    [Fact]
    public async Task Ctrl_P_hands_the_browser_a_PDF_of_every_page()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("first"), new PageBreakNode(), P("second")));

        // Headless Chromium has no print dialog, so it gets a download until it is given a stand-in for one.
        var download = await editor.Page.RunAndWaitForDownloadAsync(() => editor.Tool("print").ClickAsync());
        Assert.Equal("test.pdf", download.SuggestedFilename);
        await Expect(editor.Tool("print")).ToBeEnabledAsync();
        await editor.Page.EvaluateAsync("""
            () => {
                Object.defineProperty(navigator, 'userAgent', { value: 'Chrome' });
                window.printed = new Promise(done => document.addEventListener('load', ({ target }) => {
                    if (target.matches('iframe')) target.contentWindow.print = () => done(fetch(target.src));
                }, { capture: true }));
            }
            """);

        await editor.PressAsync("Control+P");

        await editor.Page.Locator("iframe").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        var printed = await editor.Page.EvaluateAsync<int[]>(
            "async () => [...new Uint8Array(await (await window.printed).arrayBuffer())]");
        using var pdf = PdfDocument.Open([.. printed.Select(each => (byte)each)]);
        Assert.Equal(["first", "second"], pdf.GetPages().SelectMany(Print.LinesOf));
    }

    [Fact]
    public async Task The_static_site_makes_a_PDF_with_no_server()
    {
        await using var site = await tabs.ShowAsync(chromium, "Editor");

        using var pdf = PdfDocument.Open(await site.DownloadAsync("PDF"));

        await Expect(site.Status).ToContainTextAsync($"of {pdf.NumberOfPages}");
        Assert.True(pdf.GetPage(1).Letters.Count > 500);
    }
}
