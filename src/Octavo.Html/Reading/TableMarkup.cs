using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Octavo.Formatting;
using Octavo.Nodes;
using VerticalAlignment = Octavo.Nodes.VerticalAlignment;

namespace Octavo.Html.Reading;

/// <summary>Reads a table's grid. <paramref name="contentOf"/> reads what is in a cell.</summary>
internal sealed class TableMarkup(StyleRules styles, Func<IElement, Look, Node[]> contentOf)
{
    // What a share of a table's width comes to. Only the proportions count.
    private const double PixelsPerPercent = 6;

    private bool _readsFormats;
    private bool _speaksOfBorders;

    public TableNode Read(IHtmlTableElement table, Declarations css, Look look)
    {
        // A spreadsheet says that its cells have no lines, though it shows a grid.
        _readsFormats = !SpreadsheetTable.IsOne(table);
        var result = ReadGrid(table, css, look);
        if (!_readsFormats)
        {
            return result;
        }

        var shares = result.ColumnWidths is null ? SharesOf(table) : null;
        var percent = Percent(table, css) ?? (shares is null ? null : 100);
        var gap = CssValues.Distance(css.Keyword("border-spacing").Split(' ')[0], look.FontSize);
        var isStyled = table.HasAttribute("data-table-style");
        var format = new TableFormat
        {
            Style = isStyled ? TableStyle.Plain : null,
            Borders = _speaksOfBorders && !isStyled ? TableBorders.None : null,
            Edges = CellMarkup.BordersOf(css, look),
            CellSpacing = gap > Length.Zero && css.Keyword("border-collapse") != "collapse" ? gap : null,
            Indent = CssValues.Distance(css.Keyword("margin-inline-start"), look.FontSize),
            WidthPercent = percent == 100 && (shares ?? result.ColumnWidths) is null ? null : percent,
            Title = table.GetAttribute("aria-label"),
            Description = table.GetAttribute("title") ?? table.GetAttribute("summary"),
        };
        return CellMarkup.WithSharedFormat((result with { ColumnWidths = shares ?? result.ColumnWidths }).With(format));
    }

    private static double? Percent(IElement element, Declarations css) =>
        (css.GetValueOrDefault("width") ?? element.GetAttribute("width")) is [.. var number, '%']
        && CssValues.Number(number) is > 0 and <= 100 and var percent
            ? percent
            : null;

    /// <summary>The columns' widths in percent, from the first row if need be. The others share the rest.</summary>
    private ValueList<double>? SharesOf(IHtmlTableElement table)
    {
        var columns = table.Children.Where(child => child.LocalName == "colgroup").SelectMany(group => group.Children);
        var holders = (columns.Any() ? columns : table.Rows.Take(1).SelectMany(row => row.Cells)).ToList();
        var shares = holders.ConvertAll(holder => Percent(holder, styles.For(holder)));
        var spans = holders.Exists(holder =>
            (ListMarkup.Number(holder, "span") ?? ListMarkup.Number(holder, "colspan")) > 1);
        if (spans || shares.TrueForAll(share => share is null))
        {
            return null;
        }

        var rest = (100 - shares.Sum()!.Value) / Math.Max(1, shares.Count(share => share is null));
        return rest < 1 && shares.Contains(null)
            ? null
            : [.. shares.Select(share => (share ?? rest) * PixelsPerPercent)];
    }

    private TableNode ReadGrid(IHtmlTableElement table, Declarations css, Look look)
    {
        var columns = table.Children.Where(child => child.LocalName == "colgroup").SelectMany(group => group.Children);
        var widths = columns
            .SelectMany(column => Enumerable.Repeat(
                Pixels(column, styles.For(column), "width"),
                Math.Clamp(ListMarkup.Number(column, "span") ?? 1, 1, TableGrid.MaxColumnSpan)))
            .Take(Math.Max(columns.Count(), TableGrid.MaxColumnSpan))
            .ToList();
        var sections = table.Rows.GroupBy(row => row.ParentElement!).Select(rows => rows.ToList()).ToList();
        var hasCorner = sections is [.., [.., { Cells: [{ LocalName: "th" }, .., { LocalName: "td" }] }]];
        var inside = look with { Alignment = Alignment.None };
        var directives = RowDirectives.In(table);
        var rows = sections.SelectMany(section => section.SelectMany((row, index) => directives[row]
            .Select(DirectiveRow)
            .Append(Row(row, Within(row.ParentElement!, inside), new Place(section.Count - index, hasCorner)))));
        return new TableNode([.. rows, .. directives[null].Select(DirectiveRow)])
        {
            ColumnWidths = widths.Count > 0 && widths.TrueForAll(width => width > 0)
                ? [.. widths.Select(width => width!.Value)]
                : null,
            Alignment = css.Keyword("margin-left") == "auto"
                ? css.Keyword("margin-right") == "auto" ? Alignment.Center : Alignment.Right
                : Look.AlignmentOf(table, []) ?? Alignment.None,
            Direction = look.Direction == Direction.RightToLeft ? look.Direction : Direction.Auto,
        };
    }

    /// <summary>A size in CSS pixels, from the style or else from the attribute.</summary>
    public static double? Pixels(IElement element, Declarations css, string name) =>
        (Length.TryParse(css.Keyword(name), out var length)
            ? length.Pixels
            : CssValues.Number(element.GetAttribute(name)?.Replace("px", "") ?? "")) is > 0 and var pixels
            ? Math.Round(pixels, 2)
            : null;

    private static TableRowNode DirectiveRow(string directives) =>
        new(new TableCellNode(new ParagraphNode(directives)));

    /// <summary>The colour as a browser gives it to Lexical.</summary>
    private static string? Shading(IElement element, Declarations css) =>
        Color.TryParse(css.GetValueOrDefault("background-color") ?? element.GetAttribute("bgcolor"), out var color)
            && color.A > 0
            ? color.A < byte.MaxValue
                ? $"{color}"
                : FormattableString.Invariant($"rgb({color.R}, {color.G}, {color.B})")
            : null;

    // As Lexical has it: the head of a row by its scope is a row header, and the corner belongs to both.
    private static CellHeader HeaderOf(IHtmlTableCellElement cell, bool isInHeaderRow, bool hasCorner)
    {
        if (!isInHeaderRow)
        {
            return cell.LocalName != "th"
                ? CellHeader.None
                : cell.GetAttribute("scope") == "row" ? CellHeader.Row
                : CellHeader.Column;
        }

        return hasCorner && cell.PreviousElementSibling is null ? CellHeader.Row | CellHeader.Column : CellHeader.Row;
    }

    private Look Within(IElement element, Look look) =>
        element is IHtmlTableElement ? look : look.Inside(element, styles.For(element), isBlock: true);

    private TableRowNode Row(IHtmlTableRowElement row, Look look, Place place)
    {
        var css = styles.For(row);
        var isHeader = row.ParentElement!.LocalName == "thead"
            || row.Cells.All(cell => cell.LocalName == "th" && cell.GetAttribute("scope") != "row");
        var cells = row.Cells.Select(cell => Cell(cell, Within(row, look), isHeader, Shading(row, css), place));
        return new TableRowNode([.. cells]) { Height = Pixels(row, css, "height") };
    }

    private TableCellNode Cell(
        IHtmlTableCellElement cell, Look look, bool isInHeaderRow, string? rowShading, Place place)
    {
        var css = styles.For(cell);
        var alignment = css.GetValueOrDefault("vertical-align") ?? cell.GetAttribute("valign");
        var blocks = contentOf(cell, look.Inside(cell, css, isBlock: true));
        var rowSpan = ListMarkup.Number(cell, "rowspan");
        _speaksOfBorders |= CellMarkup.SpeaksOfBorders(css);
        return new TableCellNode(blocks.Length > 0 ? blocks : [new ParagraphNode()])
        {
            Header = HeaderOf(cell, isInHeaderRow, place.HasCorner),
            ColumnSpan = Math.Max(1, ListMarkup.Number(cell, "colspan") ?? 1),

            // Zero reaches to the end of the section.
            RowSpan = rowSpan == 0 ? place.RowsLeft : Math.Max(1, rowSpan ?? 1),
            BackgroundColor = Shading(cell, css) ?? rowShading,
            Width = Pixels(cell, css, "width"),
            VerticalAlignment = alignment?.ToLowerInvariant() switch
            {
                "middle" => VerticalAlignment.Middle,
                "bottom" => VerticalAlignment.Bottom,
                _ => VerticalAlignment.Top,
            },
        }.With(_readsFormats ? CellMarkup.FormatOf(css, look) : new());
    }

    /// <param name="RowsLeft">In the row's section, itself included.</param>
    /// <param name="HasCorner">Whether the table's rows have heads, as well as its columns.</param>
    private readonly record struct Place(int RowsLeft, bool HasCorner);
}
