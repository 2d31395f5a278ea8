using Octavo;

namespace Manual.Examples;

public class FileExamples : Example
{
    [Fact]
    public void Lexical_JSON_becomes_HTML()
    {
        var html = Document.Load("samples/report.json").ToHtml();

        Assert.Contains("<table", html);
    }

    [Fact]
    public void The_sample_proposal_is_filled_and_printed()
    {
        var data = new
        {
            id = "00017",
            date = new DateOnly(2026, 3, 2),
            customer = new { name = "Example Ltd", town = "Northfield" },
            items = new[] { new { name = "Survey", days = 4, price = 2400 } },
            support = true,
            total = 2400,
        };
        Document.Load("samples/proposal.json").Fill(data).SavePdf("proposal.pdf");

        Assert.Contains("Survey 4 2,400.00", TextOfPdf("proposal.pdf"));
    }

    [Fact]
    public void The_first_screen_makes_a_PDF()
    {
        var document = Document.Load("samples/proposal.json");
        var data = new { customer = new { name = "Example Ltd" } };
        document.Fill(data, new() { BlankMissing = true }).SavePdf("proposal.pdf");

        Assert.Contains("Example Ltd", TextOfPdf("proposal.pdf"));
    }

    [Fact]
    public void A_template_is_filled()
    {
        var template = Document.FromText("For {{customer.name}}: {{total}}");
        var filled = template.Fill(new { customer = new { name = "Example Ltd" }, total = 1200 });

        Assert.Equal("For Example Ltd: 1200", filled.TextContent);
    }

    [Fact]
    public void The_sample_report_is_printed()
    {
        Document.Load("samples/report.json").SavePdf("report.pdf");

        Assert.Contains("Contents", TextOfPdf("report.pdf"));
    }

    [Fact]
    public void Formats_are_converted_by_path()
    {
        Document.Load("book.json").SaveDocx("book.docx");
        Document.LoadDocx("book.docx").SaveMarkdown("book.md", Console.Error.WriteLine);

        Document.LoadMarkdown("book.md").SaveHtml("book.html");
        Document.LoadHtml("book.html").SaveText("book.txt");
        Assert.Equal("Call me Ishmael.", Document.LoadText("book.txt").TextContent);
    }
}
