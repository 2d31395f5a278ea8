using System.Text;
using Microsoft.AspNetCore.Http;
using Octavo;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;
using Octavo.Pdf;

namespace Manual.Examples;

public class LayoutExamples : Example
{
    [Fact]
    public void Pages_are_listed()
    {
        var document = Document.Load("book.json");
        var (console, printed) = (Console.Out, new StringWriter());
        Console.SetOut(printed);

        var options = new LayoutOptions { Page = new() { Size = PageSize.A5 }, Text = new() { Justify = true } };
        foreach (var page in document.Paginate(BundledFonts.Library, options, Console.Error.WriteLine))
        {
            Console.WriteLine($"{page.Number}: {page.Lines.Count} lines");
        }

        Console.SetOut(console);
        Assert.Equal("1: 1 lines", printed.ToString().Trim());
    }

    [Fact]
    public void A_table_has_a_style_and_a_boxed_cell()
    {
        var box = BorderSet.Box(new BorderLine(Length.FromPoints(2)));
        var total = new TableCellNode("4.00").With(new CellFormat { Borders = box });
        var prices = new TableNode(new TableRowNode("Item", "Price"), new TableRowNode("Bolts", total))
            .With(new TableFormat { Style = "Banded Blue", WidthPercent = 60 });

        Assert.Contains("border: 2pt solid", new Document(prices).ToHtml());
    }

    [Fact]
    public void A_report_has_contents_a_note_and_a_footer()
    {
        var report = new Document(
                new Contents().ToNode("Contents"),
                new HeadingNode(1, "Results").With(new SectionBreak { Page = new() { Columns = 2 } }),
                new ParagraphNode("Sales rose.", new Footnote("Before tax.").ToNode()))
            .With(new PageSetup { Size = PageSize.Letter })
            .WithFooter(RunningContent.FromText("Page {page} of {pages}"));

        report.SavePdf("report.pdf");
        Assert.Contains("Before tax. Page 2 of 2", TextOfPdf("report.pdf"));
    }

    [Fact]
    public void A_book_has_a_drop_cap_and_centred_headings()
    {
        var opening = new ParagraphNode("It began to rain.").With(DropCap.Key, new DropCap(Lines: 3));
        var book = new Document(new HeadingNode(1, "One"), opening)
            .With(new TextDefaults { Justify = true, Hyphenate = true, Language = "en-GB" })
            .With(ParagraphStyle.Key, [new("Heading 1") { BreakBefore = true, Alignment = Alignment.Center }]);

        var page = Assert.Single(book.Paginate(BundledFonts.Library));
        var heading = page.Lines[0];
        Assert.Equal(page.Width.Points / 2, (heading.X + (heading.Line.Width / 2)).Points, 0.1);
    }

    [Fact]
    public void A_box_of_your_own_is_split()
    {
        var box = new FlowBox(Length.FromPoints(100)) { Top = Length.FromPoints(20), CanSplit = true };
        var pages = BoxPaginator.Paginate([box], pageHeight: Length.FromPoints(40));

        Assert.Equal([20, 40, 40], pages.Select(page => page.Pieces[0].Height.Points));
    }

    [Fact]
    public void Packages_bring_more_scripts()
    {
        var fonts = BundledFonts.Library.With(CjkFonts.Faces).With(IndicFonts.Faces); // on a server

        Assert.Empty(Document.FromText("中文 தமிழ்").Paginate(fonts).Single().Warnings);
    }

    [Fact]
    public void Fonts_are_added()
    {
        var document = Document.Load("book.json");

        var fonts = BundledFonts.Library.With(FontFiles.FromFolder("fonts")); // or FontFiles.FromStream(stream)
        document.SavePdf("report.pdf", new() { Fonts = fonts });

        Assert.Equal("Call me Ishmael.", TextOfPdf("report.pdf"));
    }

    [Fact]
    public async Task A_PDF_is_written_with_a_given_library()
    {
        var (document, fonts) = (Document.Load("book.json"), BundledFonts.Library);
        using (var stream = File.Create("book.pdf"))
        {
            await PdfWriter.WriteAsync(document, fonts, stream);
        }

        Assert.Equal("Call me Ishmael.", TextOfPdf("book.pdf"));
    }

    [Fact]
    public async Task Pages_of_HTML_are_streamed()
    {
        using var body = new MemoryStream();
        var (document, response) = (Document.Load("book.json"), new DefaultHttpContext().Response);
        response.Body = body;

        await foreach (var page in document.ToPagedHtmlAsync(BundledFonts.Library))
        {
            await response.WriteAsync(page);
        }

        Assert.Matches("(?s)data-page=\"1\".*Call me Ishmael", Encoding.UTF8.GetString(body.ToArray()));
    }
}
