using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Octavo.Fonts;
using Octavo.Layout;
using Octavo.Templates;

namespace Octavo.Docx.Tests;

public class WritingTests
{
    internal const string Pixel =
        "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJ"
        + "AAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

    private static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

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
        ["captions"] = Doc(
                P(Captioned("The ", Bold("mill"))) with { Alignment = Alignment.Center },
                P(new ImageNode(Pixel), " and ", Captioned("second"))
                    .With(BlockFormat.Key, new() { KeepWithNext = true }),
                Table(Row(P(Captioned("in a cell")))) with { ColumnWidths = [200] },
                P("Not a picture's").With(ParagraphStyle.NameKey, "Caption"))
            .WithHeader(new(Doc(P(Captioned("logo"))))),
        ["formats taken off"] = Doc(H(1, "Bold ", Styled("not", "font-weight: normal;")))
            .With(new TextDefaults { Color = Color.FromRgb(0x203040) }),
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
        Assert.Equal(document.TextContent, WordFile.Read(file).TextContent);
        Assert.Equal(file, WordFile.Of(document));
    }

    [Fact]
    public void A_caption_is_a_paragraph_in_its_style_that_the_picture_is_kept_with()
    {
        var paragraphs = PartOf(Doc(P(Captioned("The mill")), P("after")), "document").Descendants(W + "p").ToList();

        Assert.Equal(["", "The mill", "after"], paragraphs.Select(paragraph => paragraph.Value));
        Assert.Equal([true, false, false], paragraphs.Select(each => each.Descendants(W + "keepNext").Any()));
        Assert.Equal("Caption", paragraphs[1].Descendants(W + "pStyle").Single().Attribute(W + "val")!.Value);
    }

    [Fact]
    public void A_picture_that_is_too_high_for_a_header_is_as_small_as_on_the_page()
    {
        var document = Doc(P("text")).WithHeader(new(Doc(P(new ImageNode(Pixel) { Width = 500, Height = 400 }))));

        var written = WordFile.Read(WordFile.Of(document)).Root.EveryNode().OfType<ImageNode>().Single();

        var page = document.Paginate(BundledFonts.Library).Single();
        var shown = page.Lines.SelectMany(each => each.Line.Images).Single();
        Assert.InRange(written.Width / shown.Width.Pixels, 0.98, 1.02);
        Assert.InRange(written.Height / shown.Height.Pixels, 0.98, 1.02);
    }

    [Fact]
    public void A_pictures_line_is_never_closer_than_single()
    {
        var document = Doc(P(new ImageNode(Pixel)), P("text")).With(new TextDefaults { LineHeight = 1 });

        var lines = PartOf(document, "document").Descendants(W + "spacing").Attributes(W + "line");

        Assert.Equal(["240"], lines.Select(line => line.Value));
    }

    [Fact]
    public void The_indents_of_body_text_reach_plain_paragraphs_and_no_heading()
    {
        var indent = Length.FromPoints(18);
        var document = Doc(H(1, "One"), P("text")).With(new TextDefaults { FirstLineIndent = indent });

        var blocks = WordFile.Read(WordFile.Of(document)).Root.Children;

        Assert.Equal([null, indent], blocks.Select(block => block.State.Get(BlockFormat.Key).FirstLineIndent));
    }

    [Fact]
    public void A_style_underlines_and_sets_in_capitals_and_a_run_takes_the_line_off()
    {
        var document = Doc(H(1, "lined ", Styled("bare", "text-decoration: none;")))
            .With(ParagraphStyle.Key, [new("Heading 1") { Underline = true, Capitals = true }]);

        var file = WordFile.Of(document);

        AssertValid(file);
        Assert.Equal(document, WordFile.Read(file));
    }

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

    private static ImageNode Captioned(params Node[] text) =>
        Captions.With(new ImageNode(Pixel) { Width = 80, Height = 20 }, [P(text)]);

    private static XElement PartOf(Document document, string name)
    {
        using var zip = new ZipArchive(new MemoryStream(WordFile.Of(document)));
        return XElement.Load(zip.GetEntry($"word/{name}.xml")!.Open());
    }

    internal static void AssertValid(byte[] file)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(DocumentFormat.OpenXml.FileFormatVersions.Microsoft365).Validate(package);
        Assert.Equal("", string.Join('\n', errors.Select(error => $"{error.Path?.XPath}: {error.Description}")));
    }
}
