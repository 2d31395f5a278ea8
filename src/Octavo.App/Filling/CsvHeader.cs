using Octavo.Blazor.Templating;

namespace Octavo.App.Filling;

/// <summary>The columns that a merge of a template reads.</summary>
internal static class CsvHeader
{
    // Enough to show how the numbers go on.
    private const int ItemsInAList = 2;

    public static List<string> ColumnsOf(IEnumerable<FormInput> inputs) =>
        [.. inputs.SelectMany(input => ColumnsOf(input, input.Key))];

    /// <summary>With a byte order mark, by which spreadsheets know UTF-8.</summary>
    public static string FileOf(IEnumerable<string> columns) => $"\uFEFF{string.Join(',', columns.Select(Cell))}\r\n";

    private static IEnumerable<string> ColumnsOf(FormInput input, string path) => input.Members.Count == 0
        ? [path]
        : from number in Enumerable.Range(1, ItemsInAList)
          from member in input.Members
          from column in ColumnsOf(member, member.IsItem ? $"{path}.{number}" : $"{path}.{number}.{member.Key}")
          select column;

    private static string Cell(string text) =>
        text.AsSpan().ContainsAny(",;|\"\t") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
