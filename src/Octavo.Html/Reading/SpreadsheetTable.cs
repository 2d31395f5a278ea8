using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>
/// Sizes a table from a spreadsheet so that no figure is broken. Its widths are for cells with almost no padding, on a
/// sheet that has no edge. No fonts are at hand here, so text is measured generously by its kinds of character.
/// </summary>
internal static class SpreadsheetTable
{
    private const double SidePadding = 3;
    private const double StandardWidth = 80;
    private const double SmallestScale = 0.5;

    public static bool IsOne(IElement table) =>
        table.HasAttribute("data-sheets-root") || table.Closest("google-sheets-html-origin") is not null
        || table.Owner!.QuerySelector("meta[name=ProgId][content^=Excel]") is not null
        || table.QuerySelector("td[sdval], td[data-sheets-value]") is not null;

    /// <summary>Columns widen for their words. If that is too much for the room, the text is made smaller.</summary>
    /// <param name="table">The table as it was read.</param>
    /// <param name="room">In CSS pixels.</param>
    /// <param name="warn">Hears that the text was made smaller.</param>
    public static TableNode Fit(TableNode table, double room, Action<string> warn)
    {
        var grid = new TableGrid(table);
        var words = new double[grid.ColumnCount];
        foreach (var (cell, area) in grid.Cells.Where(each => each.Cell.ColumnSpan == 1))
        {
            words[area.Left] = Math.Max(words[area.Left], WidestWord(cell));
        }

        var roomForText = room - (2 * SidePadding * words.Length);
        var scale = Math.Clamp(Math.Floor(roomForText / Math.Max(words.Sum(), 1) * 20) / 20, SmallestScale, 1);
        if (scale < 1)
        {
            warn("a table was wider than the page, so its text was made smaller");
            table = (TableNode)Scaled(table, scale);
        }

        // Each column has what its words need, and as much of the rest of its own width as there is room for.
        var needed = Array.ConvertAll(words, width => (width * scale) + (2 * SidePadding));
        var given = table.ColumnWidths;
        var wanted = needed.Select((least, column) =>
            Math.Max((column < given?.Count ? given[column] : StandardWidth) - least, 0)).ToArray();
        var share = Math.Clamp((room - needed.Sum()) / Math.Max(wanted.Sum(), 1), 0, 1);
        var widths = needed.Zip(wanted, (least, more) => Math.Floor((least + (more * share)) * 100) / 100);
        var (above, beside) = (Length.FromPixels(2), Length.FromPixels(SidePadding));
        var format = new TableFormat { CellPadding = new Margins(above, beside, above, beside) };
        return (table with { ColumnWidths = [.. widths] }).With(TableFormat.Key, format);
    }

    private static double WidestWord(Node node) => node switch
    {
        TextNode run => run.Text.Split(' ').Max(word => word.Sum(EmsOf)) * SizeOf(run).Pixels
            * (run.Format.HasFlag(TextFormat.Bold) ? 1.06 : 1),
        ElementNode element => element.Children.Select(WidestWord).DefaultIfEmpty().Max(),
        _ => 0,
    };

    // A little more than Arial's, which is the widest of the spreadsheets' usual fonts.
    private static double EmsOf(char character) => character switch
    {
        '.' or ',' or ':' or '/' or '\'' or '\u00A0' or 'i' or 'j' or 'l' or 't' or 'f' or 'I' => 0.3,
        '-' or '(' or ')' or 'r' => 0.36,
        '%' or 'm' or 'w' or 'M' or 'W' => 0.92,
        >= '\u2E80' => 1,
        _ => char.IsUpper(character) ? 0.75 : 0.58,
    };

    private static Length SizeOf(TextNode run) =>
        Length.TryParse(InlineStyle.Get(run.Style, "font-size"), out var size) ? size : TextDefaults.StandardFontSize;

    private static Node Scaled(Node node, double scale) => node switch
    {
        TextNode run => run with
        {
            Style = InlineStyle.Set(
                run.Style, "font-size", FormattableString.Invariant($"{SizeOf(run).Points * scale:0.##}pt")),
        },
        ElementNode element => element with { Children = [.. element.Children.Select(child => Scaled(child, scale))] },
        _ => node,
    };
}
