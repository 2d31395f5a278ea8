using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes the document's table styles, the built-in ones that it uses, and Octavo's own look as one.</summary>
internal sealed class TableStyleWriter(Target target)
{
    private readonly List<TableStyle> _styles =
        [.. target.Document.Root.State.Get(TableStyle.Key).DistinctBy(style => style.Name.ToUpperInvariant())];

    /// <summary>Adds the style if it is new. Null is Octavo's own look.</summary>
    public string IdOf(TableStyle? style)
    {
        if (style is null)
        {
            return StyleWriter.FixedId(Word.TableStyle);
        }

        var index = _styles.FindIndex(other => ParagraphStyle.AreOneName(other.Name, style.Name));
        if (index < 0)
        {
            index = _styles.Count;
            _styles.Add(style);
        }

        // The hyphen keeps it apart from the ids of paragraph styles.
        return $"Table-{Word.Text(index + 1)}";
    }

    public List<XElement> ToXml() =>
        [Definition(IdOf(null), OwnLook()), .. _styles.Select(style => Definition(IdOf(style), style))];

    private static XElement? CellProperties(TableStylePart? part) => Group(
        "tcPr",
        part is { Region: not TableRegion.WholeTable } ? WordBorders.Write("tcBorders", part.Borders) : null,
        TableWriter.ShadingOf(part?.Shading));

    private TableStyle OwnLook()
    {
        var header = new TableStylePart(TableRegion.FirstRow)
        {
            Shading = TableFormat.HeaderShade,
            Text = new("") { Bold = true },
        };
        var whole = new TableStylePart(TableRegion.WholeTable)
        {
            Borders = new TableFormat().OwnEdges(),
            Text = new("") { Block = new() { SpaceAfter = Length.Zero } },
        };
        var stripe = new TableStylePart(TableRegion.EvenRows) { Shading = TableFormat.StripeShade };

        // In Word the line above a row takes room of its own.
        var padding = TableFormat.StandardPadding(target.Styles.BodySize);
        return new(Word.TableStyle, [whole, header, header with { Region = TableRegion.FirstColumn }, stripe])
        {
            CellPadding = padding with { Top = Length.Max(padding.Top - TableFormat.StandardBorderWidth, default) },
        };
    }

    private XElement Definition(string id, TableStyle style)
    {
        var whole = style.PartFor(TableRegion.WholeTable);
        return Element(
            "style",
            Attribute("type", "table"),
            Attribute("default", style.Name == TableStyle.Plain ? 1 : null),
            Attribute("styleId", id),
            Value("name", style.Name),
            TextOf(whole?.Text),
            Element(
                "tblPr",
                Value("tblStyleRowBandSize", Math.Clamp(style.RowsInBand, 1, 3)),
                Value("tblStyleColBandSize", Math.Clamp(style.ColumnsInBand, 1, 3)),
                WordBorders.Write("tblBorders", whole?.Borders),
                WordTables.Write("tblCellMar", style.CellPadding ?? TableStyle.StandardPadding)),
            CellProperties(whole),
            style.Parts.Where(part => part.Region != TableRegion.WholeTable).Select(part => Element(
                "tblStylePr",
                Attribute("type", WordTables.Regions[(int)part.Region]),
                TextOf(part.Text),
                CellProperties(part))));
    }

    private XElement?[] TextOf(ParagraphStyle? text) => text is null ? [] :
    [
        Group(
            "pPr",
            target.Styles.Paragraph(
                new() { SpaceAfter = text.Block.SpaceAfter, LineHeight = text.Block.LineHeight }, null, Length.Zero),
            Value("jc", StyleWriter.Justification(text.Alignment, isRightToLeft: false))),
        Group(
            "rPr",
            StyleWriter.Fonts(text.FontFamily),
            Switch("b", text.Bold),
            Switch("i", text.Italic),
            Switch("caps", text.Capitals),
            Value("color", Hex(text.Color)),
            StyleWriter.Size(text.FontSize),
            StyleWriter.Underline(text.Underline)),
    ];
}
