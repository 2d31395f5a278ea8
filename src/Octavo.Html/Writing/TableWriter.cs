using Octavo.Nodes;

namespace Octavo.Html.Writing;

internal sealed class TableWriter(BlockWriter blocks, Markup markup, TableStyleAttributes css)
{
    public void WriteRows(TableNode table)
    {
        void Section(string tag, IEnumerable<Node> rows) => blocks.Line(tag, () =>
        {
            markup.Literal("\n");
            foreach (var row in rows.OfType<ElementNode>())
            {
                var height = StyleAttributes.Join(("height", StyleAttributes.Pixels((row as TableRowNode)?.Height)));
                blocks.Line("tr", () => row.Children.ToList().ForEach(Cell), ("style", height));
            }
        });

        markup.Literal("\n");
        if (table.ColumnWidths is { } widths)
        {
            blocks.Line("colgroup", () => widths.ToList().ForEach(
                width =>
                    markup.Element(
                        "col", null, ("style", StyleAttributes.Join(("width", StyleAttributes.Pixels(width)))))));
        }

        // A span cannot reach out of its section.
        var headers = table.Children.TakeWhile(IsHeaderRow).ToList();
        var reachesOut = headers.Index()
            .Any(
                row =>
                    ((ElementNode)row.Item).Children.Any(
                        cell => row.Index + ((TableCellNode)cell).RowSpan > headers.Count));
        var count = reachesOut ? 0 : headers.Count;
        foreach (
            var (tag, rows) in new[] { ("thead", table.Children.Take(count)), ("tbody", table.Children.Skip(count)) })
        {
            if (rows.Any())
            {
                Section(tag, rows);
            }
        }
    }

    private static bool IsHeaderRow(Node row) => row is ElementNode { Children.Count: > 0 } cells
        && cells.Children.All(cell => cell is TableCellNode { Header: var header } && header.HasFlag(CellHeader.Row));

    private void Cell(Node node)
    {
        var cell = node as TableCellNode ?? new TableCellNode(node);
        var alignment = cell.VerticalAlignment == VerticalAlignment.Top
            ? null
            : cell.VerticalAlignment.ToString().ToLowerInvariant();
        markup.Element(
            cell.Header == CellHeader.None ? "td" : "th",
            () => blocks.Compact(cell.Children),
            ("colspan", cell.ColumnSpan > 1 ? Markup.Number(cell.ColumnSpan) : null),
            ("rowspan", cell.RowSpan > 1 ? Markup.Number(cell.RowSpan) : null),
            ("style", StyleAttributes.Join(
                [("width", StyleAttributes.Pixels(cell.Width)), .. css.OfCell(cell), ("vertical-align", alignment)])));
    }
}
