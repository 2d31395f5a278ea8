using Octavo.Browser.Tests.Chrome;
using Octavo.Formatting;

namespace Octavo.Browser.Tests.Surface;

public sealed class FontTests(Chromium chromium) : IDisposable
{
    private const string Chinese = "这是一个比较长的句子，用来检查换行的位置是否正确；「标点」不应该出现在行首。";
    private const string Thai = "ภาษาไทยเป็นภาษาที่มีระดับเสียงของคำแน่นอนหรือวรรณยุกต์เช่นเดียวกับภาษาจีน";

    private readonly ScratchFolder _folder = new();

    [Fact]
    public async Task The_editor_fetches_only_the_fonts_that_its_text_needs_and_breaks_lines_as_the_tool_does()
    {
        using var fonts = new ScratchFolder();
        await File.WriteAllBytesAsync(fonts.PathOf("own.woff2"), OwnFont.ToWoff2(OwnFont.Bytes));
        var file = _folder.PathOf("first.json");
        Doc(P("iiiiiiiiii")).Save(file);
        using var site = new Site(file, "--fonts", fonts.Path);
        await using var editor = await chromium.VisitAsync(site);
        await editor.Page.EvaluateAsync("() => performance.clearResourceTimings()");

        await editor.PressAsync("Control+a");
        await editor.PickAsync("font", OwnFont.Family);
        await ExpectFetchedAsync(editor, "Housing 400");
        var line = (await editor.LinesAsync(1))[0];
        Assert.Equal(10 * 0.6 * Length.FromPoints(11).Pixels, line.Right - line.Left, tolerance: 0.5);

        Doc(P(Chinese, Bold(Chinese), Italic(Chinese)), P(Thai + Thai + Thai), P("தமிழ் மொழி")).Save(file);
        await editor.OpenFileAsync("scripts.json", await File.ReadAllTextAsync(file));
        await ExpectFetchedAsync(
            editor, "Arimo_400Regular_Italic.ttf", "Arimo_700Bold.ttf", "Housing 400", "Noto Sans SC 400",
            "Noto Sans Tamil 400", "NotoSansThai_400Regular.ttf", "thai-words.txt");

        await editor.AssertMatchesToolAsync(file);
        await File.WriteAllBytesAsync(_folder.PathOf("browser.pdf"), await editor.DownloadAsync("PDF"));
        new ProgramCall(Tool.Path, "convert", file, _folder.PathOf("tool.pdf")).Succeed();
        Assert.Equal(PictureOf("tool.pdf"), PictureOf("browser.pdf"));
    }

    public void Dispose() => _folder.Dispose();

    private static async Task ExpectFetchedAsync(EditorPage editor, params string[] names)
    {
        const string Fetched = """
            performance.getEntriesByType('resource')
                .flatMap(({ name }) => decodeURIComponent(name).match(/(?<=fonts\/|face=).*/) ?? []).sort()
            """;
        await editor.Page.WaitForFunctionAsync($"count => {Fetched}.length >= count", names.Length);
        await editor.SettleAsync();
        Assert.Equal(names, await editor.Page.EvaluateAsync<string[]>($"() => {Fetched}"));
    }

    private byte[] PictureOf(string pdf) =>
        new ProgramCall("pdftoppm", "-r", "72", "-gray", _folder.PathOf(pdf)).Succeed().OutputBytes;
}
