using System.Text.RegularExpressions;
using Octavo.Input;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Reads the plain text that a spreadsheet puts on the clipboard.</summary>
internal static partial class TabSeparatedText
{
    /// <summary>Whether a tab follows some text. Tabs that only indent lines divide no cells.</summary>
    public static bool HasColumns(string text) => TabAfterText().IsMatch(text);

    /// <summary>A row for each line, and a cell for each field.</summary>
    public static TableNode ToTable(string text)
    {
        var (rows, cells) = (new List<Node>(), new List<Node>());
        text = text.ReplaceLineEndings("\n");
        foreach (Match field in Field().Matches(text.EndsWith('\n') ? text : $"{text}\n"))
        {
            var value = field.Groups["quoted"] is { Success: true } quoted
                ? quoted.Value.Replace("\"\"", "\"")
                : field.Groups["bare"].Value;
            cells.Add(new TableCellNode([.. TextLines.Paragraphs(value)]));
            if (field.ValueSpan[^1] == '\n')
            {
                rows.Add(new TableRowNode([.. cells]));
                cells.Clear();
            }
        }

        return new TableNode([.. rows]);
    }

    [GeneratedRegex(@"[^\t\r\n]\t")]
    private static partial Regex TabAfterText();

    // Spreadsheets quote a field only if it has a tab or a line end, so other quotes are the cell's own.
    [GeneratedRegex(@"\G(?:""(?<quoted>(?>(?:[^""\t\n]|"""")*)[\t\n](?>(?:[^""]|"""")*))""|(?<bare>[^\t\n]*))[\t\n]")]
    private static partial Regex Field();
}
