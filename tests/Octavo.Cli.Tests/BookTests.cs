using System.Text.Json;
using UglyToad.PdfPig;

namespace Octavo.Cli.Tests;

/// <summary>A whole book through the tool, checked by three readers that share no code with Octavo.</summary>
public sealed class BookTests(BookTests.PrintedBook book) : IClassFixture<BookTests.PrintedBook>
{
    [Fact]
    public void Qpdf_finds_no_fault() => Assert.Contains(
        "No syntax or stream encoding errors",
        new ProgramCall("qpdf", "--check", book.Pdf).Succeed().Output);

    [Fact]
    public void The_text_is_complete_and_in_order()
    {
        using var source = JsonDocument.Parse(File.ReadAllBytes(PrintedBook.Source));

        var extracted = new ProgramCall("pdftotext", "-raw", "-enc", "UTF-8", book.Pdf, "-").Succeed().Output;

        Assert.Equal(Ink(TextOf(source.RootElement.GetProperty("root"))), Ink(extracted));
    }

    [Fact]
    public void Lines_and_pages_are_those_that_the_pages_command_lists()
    {
        var json = book.Work.Octavo("pages", PrintedBook.Source, "--json").Succeed().Output;
        using var listing = JsonDocument.Parse(json);
        using var pdf = PdfDocument.Open(book.Pdf);
        var listedPages = listing.RootElement.GetProperty("pages").EnumerateArray().ToList();

        Assert.InRange(pdf.NumberOfPages, 300, 400);
        Assert.Equal(listedPages.Count, pdf.NumberOfPages);
        foreach (var (listed, page) in listedPages.Zip(pdf.GetPages()))
        {
            var lines = listed.GetProperty("lines").EnumerateArray().Where(line => Text(line).Length > 0).ToList();
            var drawn = page.Letters.GroupBy(letter => Math.Round(letter.StartBaseLine.Y, 3)).ToList();
            Assert.Equal(lines.Select(Text), drawn.Select(row => string.Concat(row.Select(l => l.Value)).Trim()));
            foreach (var (line, letters) in lines.Zip(drawn))
            {
                var (x, y, width) = (Number(line, "x"), Number(line, "y"), Number(line, "width"));
                Assert.Equal(y, page.Height - letters.Key, tolerance: 0.01);
                Assert.Equal(x, letters.First().StartBaseLine.X, tolerance: 0.01);
                Assert.Equal(x + width, letters.Last().EndBaseLine.X, tolerance: 0.05);
            }
        }

        static string Text(JsonElement line) => line.GetProperty("text").GetString()!.Trim();

        static double Number(JsonElement line, string name) => line.GetProperty(name).GetDouble();
    }

    [Theory]
    [InlineData("tr_TR.UTF-8")]
    [InlineData("de_DE.UTF-8")]
    public void The_bytes_are_the_same_in_another_locale_and_with_no_system_fonts(string locale)
    {
        File.WriteAllText(book.Work.PathOf("fonts.conf"), "<fontconfig/>");
        var convert = book.Work.Octavo("convert", PrintedBook.Source, "-", "--to", "PDF") with
        {
            Environment = new()
            {
                ["LC_ALL"] = locale,
                ["LANG"] = locale,
                ["FONTCONFIG_FILE"] = book.Work.PathOf("fonts.conf"),
            },
        };

        Assert.True(File.ReadAllBytes(book.Pdf).SequenceEqual(convert.Succeed().OutputBytes));
    }

    private static string Ink(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));

    private static string TextOf(JsonElement node) => node.TryGetProperty("children", out var children)
        ? string.Concat(children.EnumerateArray().Select(TextOf))
        : node.TryGetProperty("text", out var text) ? text.GetString()! : "";

    /// <summary>Prints the book once, when a test first asks, so that a missing corpus skips the test.</summary>
    public sealed class PrintedBook : IDisposable
    {
        public static string Source => Repository.CorpusFile("moby-dick.json");

        public string Pdf => field ??= Print();

        internal Workspace Work { get; } = new();

        public void Dispose() => Work.Dispose();

        private string Print()
        {
            Work.Octavo("convert", Source, "book.pdf").Succeed();
            return Work.PathOf("book.pdf");
        }
    }
}
