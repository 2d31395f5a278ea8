using Octavo.Docx.Vocabulary;
using Octavo.Editing;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes a table. A cell that spans rows is repeated in each of them as one that continues it.</summary>
internal sealed class TableWriter
{
    private const double LargestPixels = 2000;

    private readonly StoryWriter _story;
    private readonly TableNode _table;
    private readonly TableGrid _grid;
    private readonly TableCascade _cascade;
    private readonly Length _indent;
    private readonly int _headerRows;
    private readonly Length[] _widths;

    public TableWriter(StoryWriter story, TableNode table)
    {
        _story = story;
        _table = table;
        _grid = new TableGrid(table);
        story.Target.CountFillers(_grid);
        _cascade = new(table, story.Target.Styles.Sheet, _grid.ColumnCount, story.Target.Styles.BodySize);
        _indent = (Format.Indent ?? Length.Zero) + (table.State.Get(BlockFormat.Key).StartIndent ?? Length.Zero);
        _headerRows = Math.Min(TableFormatting.HeaderRowsOf(table), _grid.RowCount);
        _widths = Widths();
    }

    private TableFormat Format => _cascade.Format;

    private bool HasWidths =>
        _table.ColumnWidths is { } widths && widths.Count >= _grid.ColumnCount && widths.All(width => width > 0);

    /// <summary>A transparent colour takes a style's shading off.</summary>
    public static XElement? ShadingOf(Color? color) => color is { A: 0 }
        ? Element("shd", Attribute("val", "clear"), Attribute("color", "auto"), Attribute("fill", "auto"))
        : Shading(color);

    public XElement Write()
    {
        var rows = new List<XElement>();
        var open = new List<(TableCellNode Cell, GridArea Area)>();
        for (var row = 0; row < _grid.RowCount; row++)
        {
            open.RemoveAll(each => each.Area.Bottom <= row);
            open = [.. open.Concat(_grid.CellsStartingIn(row)).OrderBy(each => each.Area.Left)];
            rows.Add(Row(row, Filled(open, row)));
        }

        var columns = _widths.Select(width => Element("gridCol", Twips("w", width)));
        return Element("tbl", Properties(), Element("tblGrid", columns), rows);
    }

    private static XElement Width(string name, string type, double amount = 0) =>
        Element(name, Attribute("w", (int)Math.Round(amount)), Attribute("type", type));

    /// <summary>Gives a paragraph a switch that Word has for paragraphs alone, and not for rows.</summary>
    private static void Add(XElement paragraph, string name)
    {
        if (paragraph.Child("pPr") is null)
        {
            paragraph.AddFirst(Element("pPr"));
        }

        var properties = paragraph.Child("pPr")!;
        properties.Child(name)?.Remove();
        string[] earlier = name == "keepNext" ? ["pStyle"] : ["pStyle", "keepNext", "keepLines"];
        if (properties.Elements().LastOrDefault(each => earlier.Contains(each.Name.LocalName)) is { } before)
        {
            before.AddAfterSelf(Element(name));
        }
        else
        {
            properties.AddFirst(Element(name));
        }
    }

    /// <summary>As on the page, a table that is too wide is scaled unless it may pass the margin.</summary>
    private Length[] Widths()
    {
        var count = Math.Max(1, _grid.ColumnCount);
        var room = Format.WidthShare is { } share ? _story.Width * share : _story.Width - _indent;
        room = Length.Max(room, Length.FromPoints(10));
        if (!HasWidths || _grid.ColumnCount == 0)
        {
            return [.. Enumerable.Repeat(room / count, count)];
        }

        var pixels = _table.ColumnWidths!.Take(count).Select(width => Math.Min(width, LargestPixels)).ToList();
        var isScaled = Format.Fit is null && (Format.WidthShare is not null || pixels.Sum() > room.Pixels);
        var scale = isScaled ? room.Pixels / pixels.Sum() : 1;
        return [.. pixels.Select(width => Length.FromPixels(width * scale))];
    }

    private XElement Properties()
    {
        var fillsPage = Format.Fit is null && !HasWidths;
        var total = _widths.Sum(Word.Twips);
        if (Format is { Fit: ColumnFit.Flexible, Width: { Emu: > 0 } limit })
        {
            total = Math.Min(total, Word.Twips(limit));
        }

        var width = (Format.WidthShare ?? (fillsPage ? 1 : null)) is { } share
            ? Width("tblW", "pct", share * 100 * WordTables.UnitsPerPercent)
            : Format.Fit is null or ColumnFit.Flexible && HasWidths ? Width("tblW", "dxa", total)
            : Width("tblW", "auto");
        var isFixed = Format.Fit is null or ColumnFit.Fixed && HasWidths;
        var edges = Format.OwnEdges();
        edges = _cascade.Style is null && edges == new TableFormat().OwnEdges() ? null : edges;
        var side = _table.Alignment switch
        {
            Alignment.Start => "left",
            Alignment.End => "right",
            Alignment.Justify => null,
            var alignment => StyleWriter.Justification(alignment, _story.IsRightToLeft),
        };
        return Element(
            "tblPr",
            Value("tblStyle", _story.Target.TableStyles.IdOf(_cascade.Style)),
            Flag("bidiVisual", _story.IsRightToLeft),
            width,
            Value("jc", side),
            WordTables.Write("tblCellSpacing", _cascade.Spacing > Length.Zero ? _cascade.Spacing / 2 : null),
            WordTables.Write("tblInd", _indent == Length.Zero ? null : _indent),
            WordBorders.Write("tblBorders", edges),
            isFixed ? Element("tblLayout", Attribute("type", "fixed")) : null,
            WordTables.Write("tblCellMar", Format.CellPadding is null ? null : _cascade.Padding),
            WordTables.WriteOptions(_cascade.Style is null ? OwnOptions() : Format.ShownOptions),
            Value("tblCaption", Format.Title),
            Value("tblDescription", Format.Description));
    }

    private TableStyleOptions OwnOptions()
    {
        var firstColumn = _grid.Cells.Where(each => each.Area.Left == 0 && each.Area.Top >= _headerRows).ToList();
        var hasHeaderColumn =
            firstColumn.Count > 0 && firstColumn.TrueForAll(each => each.Cell.Header != CellHeader.None);
        var hasHeaderRow = _grid.Cells is [var first, ..] && _headerRows > 0 && first.Cell.Header != CellHeader.None;
        return (hasHeaderRow ? TableStyleOptions.FirstRow : 0)
            | (hasHeaderColumn ? TableStyleOptions.FirstColumn : 0)
            | (_table.HasRowStriping ? TableStyleOptions.BandedRows : 0);
    }

    /// <summary>A place that no cell covers gets an empty one, which in a table with a style is a gap.</summary>
    private List<(TableCellNode Cell, GridArea Area)> Filled(List<(TableCellNode Cell, GridArea Area)> cells, int row)
    {
        var empty = new TableCellNode(new ParagraphNode()).With(new CellFormat { IsGap = _cascade.Style is not null });
        var filled = new List<(TableCellNode Cell, GridArea Area)>();
        for (var (column, next) = (0, 0); column < _widths.Length || next < cells.Count; column = filled[^1].Area.Right)
        {
            var isCovered = next < cells.Count && cells[next].Area.Left <= column;
            filled.Add(isCovered ? cells[next++] : (empty, new GridArea(row, column, row + 1, column + 1)));
        }

        return filled;
    }

    private XElement Row(int row, List<(TableCellNode Cell, GridArea Area)> cells)
    {
        static bool IsShown((TableCellNode Cell, GridArea Area) each) =>
            !CellFormat.LeavesGap(each.Cell) || each.Cell.RowSpan > 1;

        cells = cells.Exists(IsShown) ? cells[cells.FindIndex(IsShown)..(cells.FindLastIndex(IsShown) + 1)] : cells;
        var (before, after) = (cells[0].Area.Left, _widths.Length - cells[^1].Area.Right);
        var node = _table.Children[row];
        var format = node.State.Get(RowFormat.Key);
        var about = Group(
            "trPr",
            Value("gridBefore", before > 0 ? before : null),
            Value("gridAfter", after > 0 ? after : null),
            WordTables.Write("wBefore", before > 0 ? WidthOf(0, before) : null),
            WordTables.Write("wAfter", after > 0 ? WidthOf(_widths.Length - after, _widths.Length) : null),
            Flag("cantSplit", node.State.Get(BlockFormat.Key).KeepTogether == true),
            node is TableRowNode { Height: > 0 and var height }
                ? Element(
                    "trHeight",
                    Twips("val", Length.FromPixels(Math.Min(height, LargestPixels))),
                    Attribute("hRule", format.HasExactHeight ? "exact" : null))
                : null,
            Flag("tblHeader", row < _headerRows && Format.RepeatHeader != false));
        var element = Element("tr", about, cells.Select(each => Cell(each.Cell, each.Area, row)));
        var paragraphs = element.Children("tc").SelectMany(cell => cell.Children("p")).ToList();
        if (format.KeepWithNext)
        {
            paragraphs.ForEach(paragraph => Add(paragraph, "keepNext"));
        }

        if (node.State.Get(BlockFormat.BreakBeforeKey) == true)
        {
            Add(paragraphs[0], "pageBreakBefore");
        }

        return element;
    }

    private Length WidthOf(int left, int right) => new(_widths[left..right].Sum(each => each.Emu));

    private XElement Cell(TableCellNode cell, GridArea area, int row)
    {
        var format = cell.State.Get(CellFormat.Key);
        var width = WidthOf(area.Left, area.Right);
        var padding = _cascade.Of(cell, area).Padding;
        var borders = CellFormat.LeavesGap(cell) ? BorderSet.Box(BorderLine.None) : format.Borders;
        var about = Element(
            "tcPr",
            HasWidths ? WordTables.Write("tcW", width) : Width("tcW", "auto"),
            Value("gridSpan", area.Right - area.Left > 1 ? area.Right - area.Left : null),
            area.Bottom - area.Top > 1 ? Value("vMerge", area.Top == row ? "restart" : "continue") : null,
            WordBorders.Write("tcBorders", borders),
            ShadingOf(ColorOf(cell.BackgroundColor)),
            Flag("noWrap", format.AvoidsWrapping),
            WordTables.Write("tcMar", format.Padding is null ? null : padding),
            Value(
                "textDirection",
                format.Rotation switch { TextRotation.Up => "btLr", TextRotation.Down => "tbRl", _ => null }),
            Value(
                "vAlign",
                cell.VerticalAlignment switch
                {
                    VerticalAlignment.Middle => "center",
                    VerticalAlignment.Bottom => "bottom",
                    _ => null,
                }),
            Flag("hideMark", format.CollapsesWhenEmpty));
        var inside = _story with { Width = Length.Max(width - padding.Left - padding.Right, Length.FromPoints(10)) };
        var content = area.Top == row ? inside.Write(cell.Children) : [Element("p")];
        if (_cascade.Style is null && _story.Target.Document.Root.State.Get(WordRules.Key) is null)
        {
            OwnCellSpacing.Add(content, _story.Target.Styles.BodySpacing);
        }

        return Element("tc", about, content);
    }
}
