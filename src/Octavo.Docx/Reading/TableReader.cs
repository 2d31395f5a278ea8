using System.Globalization;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads a table, whose merged cells Word stores as cells that continue others.</summary>
internal sealed class TableReader(Source source, Func<XElement, Node[]> contentOf)
{
    /// <summary>Null for a table with no cells.</summary>
    public TableNode? Read(XElement table)
    {
        var own = table.Child("tblPr");
        var styles = source.Styles.Chain(own.Child("tblStyle").Get());
        var isOurs = source.Styles.NameOf(own.Child("tblStyle").Get()) == Word.TableStyle;
        bool Emphasises(string part, int bit)
        {
            var (look, type) = (own.Child("tblLook"), part == "firstColumn" ? "firstCol" : part);
            var isOn = look.Get(part) is { } flag
                ? Word.IsOn(flag)
                : int.TryParse(look.Get(), NumberStyles.HexNumber, null, out var bits) && (bits & bit) != 0;
            return isOn && styles.Any(style => style.Children("tblStylePr").Any(each => each.Get("type") == type));
        }

        var rows = ReadRows(table, Emphasises("firstRow", 0x20), isOurs && Emphasises("firstColumn", 0x80));
        var widths = table.Child("tblGrid").Children("gridCol").Select(column => Pixels(column.Get("w")) ?? 0).ToList();
        var isSized =
            own.Child("tblLayout").Get("type") == "fixed"
            || table.All("tcW").Any(width => width.Get("type") is not "auto");
        var properties = styles.Aggregate(Properties.None, (sum, style) => sum.With(style.Child("tblPr"))).With(own);
        var result = new TableNode([.. rows])
        {
            ColumnWidths = isSized && widths.Count > 0 && widths.TrueForAll(width => width > 0) ? [.. widths] : null,
            Alignment = Looks.AlignmentOf(properties),
            Direction = properties.IsOn("bidiVisual") == true ? Direction.RightToLeft : Direction.Auto,
            HasRowStriping = isOurs && own.Child("tblLook").Get("noHBand") == "0",
        }.With(FormatOf(table, properties, isOurs));
        return !source.Options.Admits(result) ? throw new DocumentFormatException(source.Options.TooManyCells)
            : rows.Exists(row => row.Children.Count > 0) ? result
            : null;
    }

    private static double? Pixels(string? twips) =>
        Word.Distance(twips) is { } length ? Math.Round(length.Pixels, 2) : null;

    private static TableFormat FormatOf(XElement table, Properties properties, bool isOurs)
    {
        static bool IsDrawn(string? line) => line is not (null or "nil" or "none");
        bool Has(string side) => IsDrawn(properties[$"tblBorders.{side}"]);
        var line = table.Child("tblPr").Child("tblBorders")?.Elements().FirstOrDefault(side => IsDrawn(side.Get()));
        var inCells = table.All("tcBorders").Any(cell => cell.Elements().Any(side => IsDrawn(side.Get())));
        var margins = table.Child("tblPr").Child("tblCellMar");
        Length? Margin(string side) => Word.Distance(margins.Child(side).Get("w"));
        return new TableFormat
        {
            Borders = Has("insideV") || inCells ? null
                : Has("insideH") ? TableBorders.Rows
                : Has("left") || Has("start") ? TableBorders.Outer
                : Has("top") || Has("bottom") ? TableBorders.Rows
                : TableBorders.None,
            BorderWidth = Word.Number(line.Get("sz")) is > 0 and not 4 and var eighths
                ? Length.FromPoints(eighths / 8.0)
                : null,
            BorderColor = Looks.ColorOf(line.Get("color")) is { } color && color != Word.GridColor ? color : null,
            CellPadding = (Margin("top"), Margin("right"), Margin("bottom"), Margin("left"))
                is ({ } top, { } right, { } bottom, { } left)
                ? new Margins(top, right, bottom, left)
                : null,
            RepeatHeader =
                isOurs
                && table.Child("tblPr").Child("tblLook").Get("firstRow") == "1"
                && !table.All("tblHeader").Any()
                    ? false
                    : null,
        };
    }

    private List<TableRowNode> ReadRows(XElement table, bool hasHeaderRow, bool hasHeaderColumn)
    {
        var rows = new List<(List<TableCellNode> Cells, double? Height)>();

        // For each column, the cell that a continuation there would extend.
        var above = new Dictionary<long, (List<TableCellNode> Row, int Index)>();
        foreach (var row in source.Accepted(table).Where(each => each.Name.LocalName == "tr"))
        {
            var about = row.Child("trPr");
            if (about.Child("del") is not null)
            {
                source.WarnOfTrackedChanges();
                continue;
            }

            var isHeader = about.Child("tblHeader").IsOn() == true || (hasHeaderRow && rows.Count == 0);
            var (cells, next) = (new List<TableCellNode>(), new Dictionary<long, (List<TableCellNode>, int)>());
            long column = Math.Max(0, Word.Number(about.Child("gridBefore").Get()) ?? 0);
            cells.AddRange(column > 0 ? [new TableCellNode(new ParagraphNode()) { ColumnSpan = (int)column }] : []);
            foreach (var element in source.Accepted(row).Where(each => each.Name.LocalName == "tc"))
            {
                var header = (isHeader ? CellHeader.Row : 0) | (hasHeaderColumn && column == 0 ? CellHeader.Column : 0);
                var cell = ReadCell(element) with { Header = header };
                bool Continues(string merge) =>
                    element.Child("tcPr").Child(merge) is { } mark && mark.Get() != "restart";
                if (Continues("vMerge") && above.TryGetValue(column, out var start))
                {
                    start.Row[start.Index] = Joined(start.Row[start.Index], cell) with
                    {
                        RowSpan = start.Row[start.Index].RowSpan + 1,
                    };
                    next[column] = start;
                }
                else if (Continues("hMerge") && cells.Count > 0)
                {
                    cells[^1] = Joined(cells[^1], cell) with { ColumnSpan = cells[^1].ColumnSpan + 1 };
                }
                else
                {
                    next[column] = (cells, cells.Count);
                    cells.Add(cell);
                }

                column += cell.ColumnSpan;
            }

            rows.Add((cells, Pixels(about.Child("trHeight").Get()) is > 0 and var height ? height : null));
            above = next;
        }

        return rows.ConvertAll(row => new TableRowNode([.. row.Cells]) { Height = row.Height });
    }

    // Word does not show text in a cell that continues another, but it is text all the same.
    private static TableCellNode Joined(TableCellNode first, TableCellNode next) =>
        string.IsNullOrWhiteSpace(next.TextContent)
            ? first
            : first with
            {
                Children = first.Children.Splice(first.Children.Count, 0, [.. next.Children]),
            };

    private TableCellNode ReadCell(XElement cell)
    {
        var about = cell.Child("tcPr");
        var blocks = contentOf(cell);
        return new TableCellNode(blocks.Length > 0 ? blocks : [new ParagraphNode()])
        {
            ColumnSpan = Math.Max(1, Word.Number(about.Child("gridSpan").Get()) ?? 1),
            BackgroundColor = Looks.ColorOf(about.Child("shd").Get("fill"))?.ToString(),
            VerticalAlignment = about.Child("vAlign").Get() switch
            {
                "center" => VerticalAlignment.Middle,
                "bottom" => VerticalAlignment.Bottom,
                _ => VerticalAlignment.Top,
            },
        };
    }
}
