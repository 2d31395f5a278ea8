namespace Octavo.Server.Tests;

public sealed class FontTests : IDisposable
{
    private static readonly Document Letter =
        new([new ParagraphNode(new TextNode("Letter 中文") { Style = $"font-family: {OwnFont.Family};" })]);

    private readonly ScratchFolder _data = new();
    private readonly ScratchFolder _fonts = new();

    public FontTests() => File.WriteAllBytes(_fonts.PathOf("own.ttf"), OwnFont.Bytes);

    [Fact]
    public async Task An_export_that_was_cached_with_other_fonts_is_made_again()
    {
        string route;
        using (var plain = new Running("serve", "--data", _data.Path))
        {
            route = $"{await plain.Client().CreateAsync(Letter)}/export?format=pdf";
            Assert.Equal(["Arimo", "NotoSansSC"], FontsIn(await plain.Client().GetAsync(route)));
        }

        using var server = new Running("serve", "--data", _data.Path, "--fonts", _fonts.Path);
        var client = server.Client();

        Assert.Equal([OwnFont.Family, "NotoSansSC"], FontsIn(await client.GetAsync(route)));
        var font = await client.GetAsync($"font?face={OwnFont.Family} 400");
        Assert.Equal(OwnFont.Bytes, font.Bytes);
        (await server.Client(("If-None-Match", font.Tag!)).SendAsync("GET", "font?face=Housing 400")).Expect(304);
        (await client.SendAsync("GET", "font?face=Other")).Expect(404);
    }

    [Fact]
    public async Task A_worker_prints_with_its_fonts()
    {
        using var server = new Running("serve", "--workers", "0", "--data", _data.Path);
        using var worker = new Running("worker", "--data", _data.Path, "--fonts", _fonts.Path);
        var client = server.Client();

        var job = await client.RunAsync("export", new { format = "pdf" }, await client.CreateAsync(Letter));

        Assert.Equal([OwnFont.Family, "NotoSansSC"], FontsIn(await client.GetAsync($"jobs/{job["id"]}/output")));
    }

    [Theory]
    [InlineData("serve")]
    [InlineData("worker")]
    public void A_folder_without_fonts_is_refused(string command)
    {
        var result = new ProgramCall(Tool.Path, command, "--data", _data.Path, "--fonts", _data.Path).Run();

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("the folder has no .ttf", result.Error);
    }

    public void Dispose()
    {
        _data.Dispose();
        _fonts.Dispose();
    }

    private static IEnumerable<string> FontsIn(Answer pdf) =>
        new ProgramCall("pdffonts", "-") { Input = pdf.Bytes }.Succeed().Output.Split('\n')
            .Where(line => line.Contains('+'))
            .Select(line => line.Split('+', '-')[1]);
}
