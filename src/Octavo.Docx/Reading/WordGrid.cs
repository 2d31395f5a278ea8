using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>A cell with all that is merged into it. One without elements is the gap that a short row leaves.</summary>
internal sealed class WordCell(GridArea area, params List<XElement> elements)
{
    public GridArea Area { get; set; } = area;

    public List<XElement> Elements => elements;

    public XElement? About => elements.FirstOrDefault().Child("tcPr");
}

/// <summary>Where the cells of a Word table lie. Word stores merged cells as cells that continue others.</summary>
internal sealed class WordGrid
{
    public WordGrid(Source source, XElement table)
    {
        // For each column, the cell that a continuation there would extend.
        var above = new Dictionary<int, WordCell>();
        foreach (var row in source.Accepted(table).Where(each => each.Name.LocalName == "tr"))
        {
            if (row.Child("trPr").Child("del") is not null)
            {
                source.WarnOfTrackedChanges();
                continue;
            }

            above = Add(row, source.Accepted(row).Where(each => each.Name.LocalName == "tc"), above);
        }
    }

    /// <summary>Each row with the cells that start in it.</summary>
    public List<(XElement Element, List<WordCell> Cells)> Rows { get; } = [];

    public int ColumnCount { get; private set; }

    public IEnumerable<WordCell> Cells => Rows.SelectMany(row => row.Cells);

    private Dictionary<int, WordCell> Add(XElement row, IEnumerable<XElement> elements, Dictionary<int, WordCell> above)
    {
        var cells = new List<WordCell>();
        var next = new Dictionary<int, WordCell>();
        var column = 0;
        GridArea Take(int span)
        {
            var left = column;
            column = (int)Math.Min((long)column + span, int.MaxValue);
            return new(Rows.Count, left, Rows.Count + 1, column);
        }

        void AddGap(string name)
        {
            if (Word.Number(row.Child("trPr").Child(name).Get()) is > 0 and var span)
            {
                cells.Add(new WordCell(Take(span)));
            }
        }

        AddGap("gridBefore");
        foreach (var element in elements)
        {
            var about = element.Child("tcPr");
            bool Continues(string merge) => about.Child(merge) is { } mark && mark.Get() != "restart";
            var area = Take(Math.Max(1, Word.Number(about.Child("gridSpan").Get()) ?? 1));
            if (Continues("vMerge") && above.TryGetValue(area.Left, out var start))
            {
                start.Elements.Add(element);
                start.Area = start.Area with { Bottom = area.Bottom };
                next[area.Left] = start;
            }
            else if (Continues("hMerge") && cells is [.., { Elements.Count: > 0 } before])
            {
                before.Elements.Add(element);
                before.Area = before.Area with { Right = area.Right };
            }
            else
            {
                cells.Add(next[area.Left] = new WordCell(area, element));
            }
        }

        AddGap("gridAfter");
        ColumnCount = Math.Max(ColumnCount, column);
        Rows.Add((row, cells));
        return next;
    }
}
