using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes the options of a section.</summary>
internal static class SectionXml
{
    public static XElement? Borders(PageBorders? borders)
    {
        var lines = borders is null ? null : borders.Lines with { Between = null, BetweenColumns = null };
        if (WordBorders.Write("pgBorders", lines) is not { HasElements: true } element)
        {
            return null;
        }

        element.Add(
            Attribute("offsetFrom", borders!.FromText ? "text" : "page"),
            Attribute("display", WordSections.BorderedPages.NameAt((int)borders.On)));
        return element;
    }

    // Word stores the number of the line before the first.
    public static XElement? LineNumbers(LineNumbers? numbers) => numbers is not { Every: > 0 } ? null : Element(
        "lnNumType",
        Attribute("countBy", numbers.Every),
        Attribute("start", numbers.Start > 1 ? numbers.Start - 1 : null),
        Twips("distance", numbers.Distance),
        Attribute("restart", WordSections.LineRestarts.NameAt((int)numbers.Restart)));

    /// <summary>Unequal columns are scaled to the width of the text, as on the page.</summary>
    public static XElement Columns(PageSetup page, Length textWidth)
    {
        var isUnequal = page.ColumnWidths is { Count: > 1 } all && all.Count == page.Columns
            && all.All(column => column.Width > Length.Zero && column.Gap >= Length.Zero);
        List<PageColumn> columns = isUnequal ? [.. page.ColumnWidths!] : [];
        var total = columns.Sum(each => each.Width.Points) + columns.SkipLast(1).Sum(each => each.Gap.Points);
        var scale = isUnequal ? textWidth.Points / total : 1;
        return Element(
            "cols",
            Attribute("num", page.Columns),
            Twips("space", page.ColumnGap),
            Attribute("sep", page.HasColumnRules == true ? "1" : null),
            Attribute("equalWidth", isUnequal ? "0" : null),
            columns.Select(each => Element("col", Twips("w", each.Width * scale), Twips("space", each.Gap * scale))));
    }
}
