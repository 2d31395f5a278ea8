using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Octavo.Fonts;
using Octavo.Layout;

namespace Octavo.Docx.Tests;

public class TableTests
{
    private const string Defaults = """
        <docDefaults><rPrDefault><rPr><rFonts ascii='Arial'/><sz val='22'/></rPr></rPrDefault>
        <pPrDefault><pPr><spacing after='200'/></pPr></pPrDefault></docDefaults>
        <style type='table' styleId='Base'><name val='Base'/><pPr><spacing after='0'/></pPr><rPr><sz val='16'/></rPr>
        </style>
        <style type='table' styleId='T'><name val='Mine'/><basedOn val='Base'/>
        <tblStylePr type='firstRow'><rPr><b/><smallCaps/></rPr><tcPr><shd fill='112233'/></tcPr></tblStylePr></style>
        <style type='paragraph' styleId='Same'><name val='Same'/><basedOn val='Normal'/>
        <pPr><spacing after='200'/></pPr></style>
        """;

    private const string Normal = "<style type='paragraph' default='1' styleId='Normal'><name val='Normal'/>";

    private static readonly BorderLine Thick = new(Length.FromPoints(3)) { Style = LineStyle.Dashed };

    [Theory]
    [InlineData("", "", 0)]
    [InlineData("<pPr><spacing after='100'/></pPr>", "", 5)]
    [InlineData("", "<pStyle val='Same'/>", 10)]
    [InlineData("", "<spacing after='200'/>", 10)]
    public void A_table_style_wins_over_the_defaults_and_gives_way_to_the_paragraphs(
        string ofNormal, string ofParagraph, double gap)
    {
        var cell = $"<tc><p><pPr>{ofParagraph}</pPr><r><t>a</t></r></p><p><r><t>b</t></r></p></tc>";
        var file = WordFile.Of(
            $"<tbl><tblPr><tblStyle val='T'/></tblPr><tr>{cell}</tr></tbl>",
            ("styles", $"{Defaults}{Normal}{ofNormal}</style>"));

        var lines = PagesOf(WordFile.Read(file))[0].Lines;

        Assert.Equal(gap, (lines[1].Top - lines[0].Top - lines[0].Line.Height).Points, 2);
        Assert.Equal(8 * 1.15, lines[1].Line.Height.Points, 1);
    }

    [Fact]
    public void A_style_is_kept_whole_and_what_it_cannot_hold_goes_on_the_text()
    {
        const string Row = "<tr><tc><p><r><t>a</t></r></p></tc></tr>";
        var file = WordFile.Of(
            $"<tbl><tblPr><tblStyle val='T'/><tblLook val='0620'/></tblPr>{Row}{Row}</tbl>",
            ("styles", $"{Defaults}{Normal}</style>"));

        var root = WordFile.Read(file).Root;

        var header = Assert.Single(root.State.Get(TableStyle.Key)).Parts[1];
        var format = root.Children[0].State.Get(TableFormat.Key);
        var texts = root.EveryNode().OfType<TextNode>().ToList();
        Assert.Equal((Color.FromRgb(0x112233), true), (header.Shading, header.Text!.Bold));
        Assert.Equal(("Mine", TableStyleOptions.FirstRow), (format.Style, format.StyleOptions));
        Assert.False(format.RepeatHeader);
        Assert.Equal([true, false], texts.Select(text => text.Style.Contains("small-caps")));
        Assert.All(texts, text => Assert.Equal(TextFormat.None, text.Format));
    }

    [Theory]
    [InlineData(1500, 4500, 100, 300)]
    [InlineData(3000, 3000, 50, 350)]
    public void Words_own_grid_stands_and_another_programs_gives_way_to_the_cells(
        int first, int second, double firstPixels, double secondPixels)
    {
        var table = Read(
            $"<tblGrid><gridCol w='{first}'/><gridCol w='{second}'/></tblGrid><tr>"
            + "<tc><tcPr><tcW w='750' type='dxa'/></tcPr><p/></tc><tc><tcPr><tcW w='5250'/></tcPr><p/></tc></tr>");

        Assert.Equal([firstPixels, secondPixels], table.ColumnWidths!);
    }

    [Fact]
    public void The_empty_paragraph_after_a_nested_table_is_no_block()
    {
        var table = Read("<tr><tc><tbl><tr><tc><p><r><t>a</t></r></p></tc></tr></tbl><p/></tc></tr>");

        Assert.Equal("table(tr(td(table(tr(td(p('a')))))))", Picture.Of(Doc(table)));
    }

    [Theory]
    [InlineData("", "<tcBorders><tl2br val='single'/></tcBorders>", "diagonal")]
    [InlineData("", "<tcFitText/>", "tcFitText")]
    [InlineData("", "<novelty/>", "novelty")]
    public void What_cannot_be_shown_is_named_with_its_table(string ofTable, string ofCell, string name)
    {
        var warnings = new List<string>();

        Read($"<tblPr>{ofTable}</tblPr><tr><tc><tcPr>{ofCell}</tcPr><p><r><t>Prices</t></r></p></tc></tr>", warnings);

        Assert.Matches($"begins \"Prices\".*{name}", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("Banded Blue")]
    public void Every_setting_is_valid_in_Word_and_comes_back(string? style)
    {
        var cell = new CellFormat
        {
            Borders = new() { Top = Thick, End = BorderLine.None },
            Padding = new(Length.FromPoints(4)),
            Rotation = TextRotation.Up,
            AvoidsWrapping = true,
            CollapsesWhenEmpty = true,
        };
        var row = new RowFormat { HasExactHeight = true, KeepWithNext = style is null };
        var format = new TableFormat
        {
            Style = style,
            StyleOptions = style is null ? null : TableStyleOptions.LastRow,
            CellSpacing = Length.FromPoints(2),
            Indent = Length.FromPoints(-9),
            WidthPercent = 80,
            Fit = ColumnFit.Contents,
            Title = "Prices",
        };
        var table = Table(
                Row(Cell("a").With(cell), Cell(P("b"), P("c"))).With(row) with { Height = 40 },
                Row(Cell(P()).With(new CellFormat { IsGap = true }), "d")
                    .With(BlockFormat.Key, new() { KeepTogether = true }))
            .With(format);
        table = table with { ColumnWidths = [100, 200] };
        var document = Doc(table, P("z"));

        var file = WordFile.Of(document);

        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var validator = new OpenXmlValidator(DocumentFormat.OpenXml.FileFormatVersions.Office2013);
        Assert.Empty(validator.Validate(package).Select(error => error.Description));
        Assert.Equal(document.ToJson(), WordFile.Read(file).ToJson());
    }

    [Fact]
    public void A_table_wider_than_the_page_is_scaled_as_on_the_page()
    {
        var document = Doc(Table(Row("a", "b")) with { ColumnWidths = [400, 800] });

        var back = WordFile.Read(WordFile.Of(document));

        Assert.Equal(601.7, ((TableNode)back.Root.Children[0]).ColumnWidths!.Sum(), 0.2);
        Assert.Equal(PagesOf(document)[0].Lines[1].X.Points, PagesOf(back)[0].Lines[1].X.Points, 0.1);
    }

    [Fact]
    public void A_new_table_in_a_document_from_Word_has_rows_as_high_as_its_text_and_padding()
    {
        var document = Doc(Table(Row("a"), Row("b"))).With(WordRules.Key, new());

        var lines = PagesOf(document)[0].Lines;

        Assert.Equal(11 * 0.6, (lines[1].Top - lines[0].Top - lines[0].Line.Height).Points, 2);
    }

    [Fact]
    public void A_note_from_Word_whose_paragraph_has_no_style_is_written()
    {
        var file = WordFile.Of(
            "<p><r><footnoteReference id='1'/></r></p>",
            ("footnotes", "<footnote id='1'><p><r><t>Note</t></r></p></footnote>"));

        var back = WordFile.Read(WordFile.Of(WordFile.Read(file)));

        var note = back.Root.EveryNode().Select(node => node.State.Get(Footnote.Key)).OfType<Footnote>().Single();
        Assert.Equal("Note", note.Content.TextContent);
    }

    [Fact]
    public void A_picture_is_no_larger_than_its_cell_or_its_page()
    {
        var picture = new ImageNode("https://a.example/a.png") { Width = 400, Height = 4000 };
        var table = Table(Row(P(picture with { Height = 400 })))
            .With(new TableFormat { CellPadding = new(Length.Zero) });

        var back = WordFile.Read(WordFile.Of(Doc(table with { ColumnWidths = [100] }, P(picture))));

        var heights = back.Root.EveryNode().OfType<ImageNode>().Select(image => Math.Round(image.Height));
        Assert.Equal([100, 927], heights);
    }

    private static List<Page> PagesOf(Document document) => [.. document.Paginate(BundledFonts.Library)];

    private static TableNode Read(string content, List<string>? warnings = null) =>
        (TableNode)WordFile.Read(WordFile.Of($"<tbl>{content}</tbl>"), warnings).Root.Children[0];
}
