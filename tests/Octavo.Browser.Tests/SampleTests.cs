using System.Text.Json;

namespace Octavo.Browser.Tests;

public class SampleTests(Chromium chromium)
{
    [Fact]
    public async Task The_chapter_is_hyphenated_and_set_around_its_drop_caps_as_the_tool_sets_it()
    {
        var path = Repository.PathOf("samples/chapter.json");
        var pages = JsonElement.Parse(new ProgramCall(Tool.Path, "pages", path, "--json").Succeed().Output);
        await using var editor = await chromium.OpenAsync(Document.Load(path));

        foreach (var (index, page) in pages.GetProperty("pages").EnumerateArray().Index())
        {
            var expected = page.GetProperty("lines").EnumerateArray().ToArray();
            var drawn = await editor.LinesAsync(index + 1);
            Assert.Contains(drawn, line => line.Text.EndsWith('-'));
            Assert.Equal(
                expected.Select(line => line.GetProperty("text").GetString()!.TrimEnd(' ', '-')),
                drawn.Select(line => line.Text.TrimEnd(' ', '-')));
            foreach (var (line, seen) in expected.Zip(drawn).Where(pair => pair.Second.Text.Length > 0))
            {
                var right = line.GetProperty("x").GetDouble() + line.GetProperty("width").GetDouble();
                Assert.Equal(right * 96 / 72, seen.Right, tolerance: 1);
            }
        }
    }

    [Fact]
    public async Task An_image_and_list_markers_are_drawn()
    {
        var figure = Document.Load(Repository.PathOf("samples/report.json")).Root.Children
            .First(block => block is ParagraphNode { Children: [ImageNode] });
        await using var editor = await chromium.OpenAsync(Doc(figure, Ol("one"), Ul("two")));
        var image = editor.Page.GetByAltText("Bar chart");

        Assert.Equal(1260, await image.EvaluateAsync<int>("image => image.decode().then(() => image.naturalWidth)"));
        Assert.Equal(560, (await image.BoundingBoxAsync())!.Width, tolerance: 0.1);
        Assert.Equal(["1.one", "•two"], (await editor.TextAsync(1))[1..]);
    }
}
