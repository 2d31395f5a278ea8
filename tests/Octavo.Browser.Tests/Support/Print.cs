using System.Text.Json;

namespace Octavo.Browser.Tests.Support;

/// <summary>Compares what the browser drew with what the server lays out and prints.</summary>
internal static class Print
{
    private const double PixelsPerPoint = 96.0 / 72;

    /// <summary>Each page has the lines of <c>octavo pages</c>, ending within a pixel of where those do.</summary>
    /// <remarks>The tool's text has no list markers, leaders, captions or added hyphens.</remarks>
    public static async Task AssertMatchesToolAsync(this EditorPage editor, string file, bool hasMarkers = false)
    {
        var pages = JsonElement.Parse(new ProgramCall(Tool.Path, "pages", file, "--json").Succeed().Output)
            .GetProperty("pages");
        Assert.Equal(pages.GetArrayLength(), await editor.PageCountAsync());
        var worst = 0.0;
        foreach (var (index, page) in pages.EnumerateArray().Index())
        {
            var (expected, drawn) =
                (page.GetProperty("lines").EnumerateArray().ToArray(), await editor.LinesAsync(index + 1));
            string[] texts = [.. expected.Select(line => line.GetProperty("text").GetString()!.TrimEnd())];
            Assert.Equal(texts.Length, drawn.Length);
            Assert.Equal(
                texts,
                drawn.Zip(texts, (seen, text) => hasMarkers && Holds(seen.Text, text) ? text : seen.Text.TrimEnd()));
            Assert.InRange(await editor.Page.Locator("[data-page]").CountAsync(), 1, 4);

            // Only text is measured: neither a marker, nor the rule that a last tab draws.
            foreach (var (line, seen, _) in expected.Zip(drawn, texts)
                .Where(each => each.Third.Length > 0 && each.Second.Text.TrimEnd() == each.Third)
                .Where(each => !each.First.GetProperty("text").GetString()!.EndsWith('\t')))
            {
                double Pixels(string name) => line.GetProperty(name).GetDouble() * PixelsPerPoint;
                Assert.Equal(Pixels("x") + Pixels("width"), seen.Right, tolerance: 1);
                Assert.Equal(Pixels("y"), seen.Baseline, tolerance: 0.5);
                Assert.Equal(1, seen.RunTops);
                worst = Math.Max(worst, Math.Abs(Pixels("x") + Pixels("width") - seen.Right));
            }
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"The furthest line end was {worst:0.00} px from layout's.");
    }

    /// <summary>The text of each line of a page, as PdfPig finds it.</summary>
    public static string[] LinesOf(UglyToad.PdfPig.Content.Page page) =>
    [
        .. page.Letters.GroupBy(letter => Math.Round(letter.StartBaseLine.Y, 1))
            .Select(line => string.Concat(line.Select(letter => letter.Value)).TrimEnd()),
    ];

    private static bool Holds(string drawn, string text) => text.Split('\t', '\uFFFC').All(drawn.Contains);
}
