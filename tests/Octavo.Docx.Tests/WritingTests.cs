using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Templates;

namespace Octavo.Docx.Tests;

public class WritingTests
{
    private const string Pixel =
        "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJ"
        + "AAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

    private static readonly Dictionary<string, Document> Documents = new()
    {
        ["empty"] = Doc(P()),
        ["blocks"] = Doc(
            H(1, "One"),
            H(4, "Four"),
            Quote("Said"),
            Hr,
            new PageBreakNode(),
            Code("a", Br, Tab, "b"),
            P()),
        ["formats"] = Doc(
            P(
                Bold("b"),
                Italic(" i "),
                new TextNode("u", TextFormat.Underline | TextFormat.Strikethrough | TextFormat.Superscript),
                new TextNode("c", TextFormat.Code | TextFormat.Highlight),
                Styled("s", "color: #aa0000;background-color: #eeeeee;font-family: Georgia;font-size: 14pt;"),
                "<&> שלום 😀")),
        ["links"] = Doc(P(Link("https://a.example/?a=1&b=2", "web ", Bold("page")), " ", Link("#one", "here"))),
        ["paragraphs"] = Doc(
            P("a") with { Alignment = Alignment.Center, Indent = 2 },
            P("b") with { Alignment = Alignment.Right, Direction = Direction.RightToLeft },
            P("c").With(BlockFormat.BreakBeforeKey, true).With(BlockFormat.Key, new()
            {
                SpaceBefore = Length.FromPoints(12),
                FirstLineIndent = Length.FromPoints(18),
                KeepWithNext = true,
                KeepTogether = true,
                LineHeight = 2,
                Language = "de",
                TabStops = [new(Length.FromPoints(200), TabAlignment.Right, TabLeader.Dots)],
            }),
            P("“Call me Ishmael.").With(DropCap.Key, new DropCap(3))),
        ["linked sections"] = Doc(
                P("a"),
                P("b").With(new SectionBreak { Header = RunningContent.FromText("Annex") }),
                P("c").With(new SectionBreak { IsLinked = true }))
            .WithHeader(RunningContent.FromText("Main")),
        ["next styles"] = Doc(P("a").With(ParagraphStyle.NameKey, "Question"))
            .With(ParagraphStyle.Key, [new("Question") { Next = "Answer" }, new("Answer") { Next = "Normal" }]),
        ["lists"] = Doc(
            Ol("a", Ul("b", Ol("c") with { Numbering = ListNumbering.LowerLetters }), "d") with { Start = 4 },
            P("between"),
            List(ListType.Check, Li("done") with { IsChecked = true }, "open")),
        ["tables"] = Doc(
            Table(
                Row(Cell(P("h")) with { Header = CellHeader.Row, ColumnSpan = 2 }),
                Row(Cell(P("a")) with { RowSpan = 2, BackgroundColor = "#ffeecc" }, P("b")),
                Row(Cell(Table(Row(P("inner")))))) with
            { ColumnWidths = [100, 200] },
            Table(Row(P("next")))),
        ["tokens"] = Doc(P(
            "a",
            new Footnote(Doc(P("Note ", Italic("one")), P("More"))).ToNode(),
            new Variable("customer.name").ToNode(),
            OptionalSegment.Create(" of ", new Variable("city").ToNode()))),
        ["images"] = Doc(P(new ImageNode(Pixel, "a dot"), new ImageNode(Pixel, "wide") { Width = 80, Height = 20 })),
        ["pages"] = Doc(
            P("Contents").With(Contents.Key, new Contents(2)),
            H(1, "Wide").With(new SectionBreak { Page = new() { Landscape = true, Columns = 2 } }))
            .With(new PageSetup { Size = PageSize.A5, Margins = Margins.Parse("20mm") })
            .With(RunningContent.FooterKey, RunningContent.FromText("{page} of {pages}") with { Even = Doc(P("even")) })
            .With(RunningContent.HeaderKey, new RunningContent(Doc(P("usual"))) { First = Doc(P("first")) })
            .With(TextDefaults.Key, new() { FontFamily = "Cambria", FontSize = Length.FromPoints(12), Justify = true })
            .With(DocumentInfo.Key, new() { Title = "Title" }),
    };

    public static TheoryData<string> Names => [.. Documents.Keys];

    public static TheoryData<string> Samples => ["contract", "report", "chapter", "multilingual"];

    [Theory]
    [MemberData(nameof(Names))]
    public void What_Word_can_hold_is_valid_and_reads_back_equal(string name)
    {
        var file = WordFile.Of(Documents[name]);

        AssertValid(file);
        Assert.Equal(Documents[name], WordFile.Read(file));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_is_valid_and_keeps_its_text(string name)
    {
        var document = Document.Load(Repository.PathOf($"samples/{name}.json"));
        var file = WordFile.Of(document);

        AssertValid(file);
        Assert.Equal(document.TextContent, Regex.Replace(WordFile.Read(file).TextContent, "\nFigure 1.*", ""));
        Assert.Equal(file, WordFile.Of(document));
    }

    [Fact]
    public void A_caption_follows_its_image() => Assert.Contains(
        "\nFigure 1", WordFile.Read(WordFile.Of(Document.Load(Repository.PathOf("samples/report.json")))).TextContent);

    [Fact]
    public void Characters_that_XML_forbids_do_not_spoil_the_file()
    {
        var file = WordFile.Of(Doc(H(1, "a\u0001b\uFFFF"), P(Link("https://a.example/a b\u0002", "c\r\nd\te"))));

        AssertValid(file);
        Assert.Equal("ab\n\nc\nd\te", WordFile.Read(file).TextContent);
    }

    [Fact]
    public void LibreOffice_shows_the_same_text_of_the_book_on_as_many_pages()
    {
        var book = Document.Load(Repository.CorpusFile("moby-dick.json"));
        using var folder = new ScratchFolder();
        book.SaveDocx(folder.PathOf("book.docx"));

        var profile = $"-env:UserInstallation={new Uri(folder.PathOf("profile"))}";
        var office = new ProgramCall("soffice", profile, "--headless", "--convert-to", "pdf", "book.docx");
        Assert.Equal(0, (office with { Folder = folder.Path }).Run().ExitCode);

        var shown = new ProgramCall("pdftotext", "-raw", folder.PathOf("book.pdf"), "-").Succeed();
        static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit));
        Assert.Equal(Letters(book.TextContent), Letters(shown.Output));
        var (theirs, ours) = (shown.OutputBytes.Count((byte)'\f'), book.Paginate(BundledFonts.Library).Count());
        TestContext.Current.SendDiagnosticMessage($"LibreOffice has {theirs} pages, and Octavo {ours}.");
        Assert.InRange(theirs / (double)ours, 0.95, 1.05);
    }

    private static void AssertValid(byte[] file)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(DocumentFormat.OpenXml.FileFormatVersions.Microsoft365).Validate(package);
        Assert.Equal("", string.Join('\n', errors.Select(error => $"{error.Path?.XPath}: {error.Description}")));
    }
}
