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

        await editor.PressAsync("Control+P");

        var printed = await editor.Page.Locator("iframe.octavo-print").EvaluateAsync<int[]>("""
            async frame => {
                const bytes = [...new Uint8Array(await (await fetch(frame.src)).arrayBuffer())];
                return bytes;
            }
            """);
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
