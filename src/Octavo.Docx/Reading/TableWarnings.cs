using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Names what a Word table has that cannot be shown.</summary>
internal static class TableWarnings
{
    private const int LongestQuotation = 30;

    // Those that are read, that repeat what others say, or that mean nothing on a page.
    private static readonly HashSet<string> Known =
    [
        "tblStyle", "tblOverlap", "bidiVisual", "tblStyleRowBandSize", "tblStyleColBandSize", "tblW", "jc",
        "tblCellSpacing", "tblInd", "tblBorders", "shd", "tblLayout", "tblCellMar", "tblLook", "tblCaption",
        "tblDescription", "cnfStyle", "divId", "gridBefore", "gridAfter", "wBefore", "wAfter", "cantSplit", "trHeight",
        "tblHeader", "tcW", "gridSpan", "hMerge", "vMerge", "tcBorders", "noWrap", "tcMar", "vAlign", "hideMark",
        "headers", "tblpPr",
    ];

    public static void Give(Source source, XElement table, WordGrid grid, TableNode result)
    {
        var rows = grid.Rows.ConvertAll(row => row.Element);
        var groups = rows.SelectMany(row => row.Children("trPr").Concat(row.Children("tblPrEx")))
            .Concat(grid.Cells.SelectMany(cell => cell.Elements).SelectMany(cell => cell.Children("tcPr")))
            .Concat(table.Children("tblPr"));
        var problems = groups.Elements().Select(property => ProblemWith(source, property))
            .Append(Differ(rows, "trPr", "jc", "val") ? "rows that are aligned apart (jc) all follow the first" : null)
            .Append(Differ(rows, "tblPrEx", "tblInd", "w") ? "the indent of single rows (tblInd) was left out" : null)
            .Append(Differ(rows, "trPr", "tblCellSpacing", "w") ? "all rows have the first's tblCellSpacing" : null);
        foreach (var problem in problems.OfType<string>().Distinct())
        {
            var text = result.TextContent.Trim().Split('\n')[0];
            var place = text.Length == 0 ? "an empty table"
                : $"the table that begins \"{string.Concat(text.EnumerateRunes().Take(LongestQuotation))}\"";
            source.Warn($"in {place}, {problem}");
        }
    }

    private static bool Differ(List<XElement> rows, string group, string name, string attribute) =>
        rows.Select(row => row.Child(group).Child(name).Get(attribute)).OfType<string>().Distinct().Count() > 1;

    private static string? ProblemWith(Source source, XElement property)
    {
        var name = property.Name.LocalName;
        if (name is "ins" or "del" or "cellIns" or "cellDel" or "cellMerge"
            || name.EndsWith("Change", StringComparison.Ordinal))
        {
            source.WarnOfTrackedChanges();
            return null;
        }

        return name switch
        {
            "tcBorders" when property.Elements().Any(IsDiagonal) => "a diagonal line (tl2br, tr2bl) was left out",
            "tcBorders" or "tblBorders" when WordBorders.HasDecoration(property) => "a decorated line is drawn plain",
            "shd" when property.Get()?.EndsWith("Stripe", StringComparison.Ordinal) == true
                || property.Get()?.EndsWith("Cross", StringComparison.Ordinal) == true => "hatching was left out",
            "tcFitText" => property.IsOn() == true ? "text is not stretched to fit its cell (tcFitText)" : null,
            "hidden" => property.IsOn() == true ? "a hidden row is shown" : null,
            "textDirection" => property.Get() is "lrTbV" or "tbLrV" or "tbV" or "lrV"
                ? $"the text direction {property.Get()} is shown as horizontal"
                : null,
            "vAlign" when property.Get() == "both" => "text is not spread over its cell's height (vAlign)",
            _ => Known.Contains(name) ? null : $"the property {name} was left out",
        };
    }

    private static bool IsDiagonal(XElement line) =>
        line.Name.LocalName is "tl2br" or "tr2bl" && line.Get() is not ("nil" or "none");
}
