using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes a table. A cell that spans rows is repeated in each of them as one that continues it.</summary>
internal sealed class TableWriter(StoryWriter story)
{
    public XElement Write(TableNode table)
    {
        var (grid, format) = (new TableGrid(table), table.State.Get(TableFormat.Key));
        story.Target.CountFillers(grid);
        var columns = Math.Max(1, grid.ColumnCount);
        var isFixed = table.ColumnWidths?.Count == columns && table.ColumnWidths.All(width => width > 0);
        var widths = Enumerable
            .Range(0, columns)
            .Select(column =>
                isFixed ? Length.FromPixels(Math.Min(table.ColumnWidths![column], 2000)) : story.Width / columns)
            .ToArray();
        var headerRows = Enumerable
            .Range(0, grid.RowCount)
            .TakeWhile(row =>
                grid.CellsStartingIn(row) is [_, ..] cells
                && cells.TrueForAll(each => each.Cell.Header.HasFlag(CellHeader.Row)))
            .Count();
        var firstColumn = grid.Cells.Where(each => each.Area.Left == 0 && each.Area.Top >= headerRows).ToList();
        var hasHeaderColumn =
            firstColumn.Count > 0 && firstColumn.TrueForAll(each => each.Cell.Header != CellHeader.None);

        var rows = new List<XElement>();
        var open = new List<(TableCellNode Cell, GridArea Area)>();
        for (var row = 0; row < grid.RowCount; row++)
        {
            open =
            [
                .. open.Where(each => each.Area.Bottom > row)
                    .Concat(grid.CellsStartingIn(row))
                    .OrderBy(each => each.Area.Left),
            ];
            var height = (table.Children[row] as TableRowNode)?.Height;
            var about = Group(
                "trPr",
                height > 0 ? Element("trHeight", Twips("val", Length.FromPixels(Math.Min(height.Value, 2000)))) : null,
                Flag("tblHeader", row < headerRows && format.RepeatHeader != false));
            rows.Add(Element("tr", about, Cells(open, row, widths, isFixed)));
        }

        var hasOwnBorders = (format.Borders, format.BorderWidth, format.BorderColor) is not (null, null, null);
        return Element(
            "tbl",
            Element(
                "tblPr",
                Value("tblStyle", StyleWriter.FixedId(Word.TableStyle)),
                Flag("bidiVisual", story.IsRightToLeft),
                Element(
                    "tblW",
                    isFixed ? Attribute("w", widths.Sum(Word.Twips)) : Attribute("w", 5000),
                    Attribute("type", isFixed ? "dxa" : "pct")),
                Value(
                    "jc",
                    table.Alignment switch
                    {
                        Alignment.Center => "center",
                        Alignment.Right or Alignment.End => "right",
                        Alignment.Left => "left",
                        _ => null,
                    }),
                hasOwnBorders
                    ? StyleWriter.Borders(format.Borders ?? TableBorders.All, format.BorderWidth, format.BorderColor)
                    : null,
                isFixed ? Element("tblLayout", Attribute("type", "fixed")) : null,
                format.CellPadding is { } padding ? StyleWriter.CellMargins(padding) : null,
                Look(headerRows > 0, hasHeaderColumn, table.HasRowStriping)),
            Element("tblGrid", widths.Select(width => Element("gridCol", Twips("w", width)))),
            rows);
    }

    // Older readers know only the bits, and without them emphasise the first row and column.
    private static XElement Look(bool hasHeaderRow, bool hasHeaderColumn, bool isStriped) => Element(
        "tblLook",
        Attribute("val", $"{(hasHeaderRow ? 0x20 : 0) | (hasHeaderColumn ? 0x80 : 0) | (isStriped ? 0 : 0x200):X4}"),
        Attribute("firstRow", hasHeaderRow ? 1 : 0),
        Attribute("firstColumn", hasHeaderColumn ? 1 : 0),
        Attribute("noHBand", isStriped ? 0 : 1));

    private List<XElement> Cells(
        List<(TableCellNode Cell, GridArea Area)> cells,
        int row,
        Length[] widths,
        bool isFixed)
    {
        var elements = new List<XElement>();
        for (var (column, next) = (0, 0); column < widths.Length || next < cells.Count;)
        {
            // A place that no cell covers gets an empty one.
            var (cell, area) = next < cells.Count && cells[next].Area.Left <= column
                ? cells[next++]
                : (new TableCellNode(new ParagraphNode()), new GridArea(row, column, row + 1, column + 1));
            var width = new Length(widths[area.Left..area.Right].Sum(each => each.Emu));
            var about = Element(
                "tcPr",
                Element(
                    "tcW",
                    isFixed ? Twips("w", width) : Attribute("w", 0),
                    Attribute("type", isFixed ? "dxa" : "auto")),
                Value("gridSpan", area.Right - area.Left > 1 ? area.Right - area.Left : null),
                area.Bottom - area.Top > 1 ? Value("vMerge", area.Top == row ? "restart" : "continue") : null,
                Shading(ColorOf(cell.BackgroundColor)),
                Value(
                    "vAlign",
                    cell.VerticalAlignment switch
                    {
                        VerticalAlignment.Middle => "center",
                        VerticalAlignment.Bottom => "bottom",
                        _ => null,
                    }));
            elements.Add(
                Element(
                    "tc",
                    about,
                    area.Top == row ? (story with { Width = width }).Write(cell.Children) : Element("p")));
            column = area.Right;
        }

        return elements;
    }
}
