using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Octavo.Templates;

namespace Octavo.Formats.Records;

/// <summary>Reads CSV as spreadsheets save it. Every value stays text, so leading zeros stay too.</summary>
internal static class CsvRecords
{
    private const int RowsBeforeHeader = 30;

    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    /// <param name="text">The file.</param>
    /// <param name="sample">Its start, in which the delimiter and the header are looked for.</param>
    /// <param name="keys">The folded keys that the template names.</param>
    public static IEnumerable<DataRecord> Read(TextReader text, string sample, HashSet<string> keys)
    {
        var (delimiter, header) = FindHeader(sample, keys);
        var names = header.Cells;
        var used = names.Where(name => IsKey(name, keys)).GroupBy(DataValues.Folded);
        if (used.FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new DocumentFormatException($"{header.Place}: two columns are called \"{twice.First()}\"");
        }

        return Rows(text, delimiter)
            .Where(row => row.Number > header.Number && !row.Cells.SequenceEqual(names))
            .Select(row => FaultOf(row, names.Length) is { } fault
                ? new DataRecord(row.Place, null, fault)
                : new DataRecord(row.Place, names.Zip(row.Cells, KeyValuePair.Create<string, object?>).ToArray())
                {
                    Columns = names,
                });
    }

    /// <summary>The header is the row that names most keys; failing that, the first of the widest.</summary>
    private static (string Delimiter, Row Header) FindHeader(string sample, HashSet<string> keys) => Delimiters
        .SelectMany(each => Rows(new StringReader(sample), each).Take(RowsBeforeHeader).Select(row => (each, row)))
        .DefaultIfEmpty((each: ",", row: new Row(1, [], HasOpenQuote: false)))
        .MaxBy(found => (found.row.Cells.Count(cell => IsKey(cell, keys)), found.row.Cells.Count(cell => cell != "")));

    private static string? FaultOf(Row row, int columns) =>
        row.HasOpenQuote ? "a quotation mark is not closed, or text follows it"
        : row.Cells.Skip(columns).All(cell => cell == "") ? null
        : FormattableString.Invariant(
            $"it has {row.Cells.Length} values and the header has {columns}; quote values that hold the delimiter");

    private static bool IsKey(string cell, HashSet<string> keys) =>
        DataValues.Folded(cell) is var name
        && (keys.Contains(name) || (name.Contains('.') && keys.Contains(name.Split('.')[0])));

    private static IEnumerable<Row> Rows(TextReader text, string delimiter)
    {
        var isBroken = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,

            // A quotation mark inside a value that is not quoted, as in 5" screen, is only text.
            BadDataFound = bad => isBroken |= bad.Field.TrimStart().StartsWith('"'),
        };
        using var parser = new CsvParser(text, configuration, leaveOpen: true);
        for (var number = 1L; parser.Read(); number++, isBroken = false)
        {
            var cells = Array.ConvertAll(parser.Record!, Unwrapped);
            if (Array.Exists(cells, cell => cell is not ("" or "\u001A")))
            {
                yield return new Row(
                    number,
                    cells,
                    isBroken || (parser.RawRecord.Count('"') % 2 == 1 && cells[^1].Contains('\n')));
            }
        }
    }

    // ="007" is how exports make a spreadsheet keep leading zeros.
    private static string Unwrapped(string cell) =>
        cell.Trim().Trim('\uFEFF') is var value && value is ['=', '"', .. var kept, '"'] ? kept : value;

    private sealed record Row(long Number, string[] Cells, bool HasOpenQuote)
    {
        public string Place => DataRecord.PlaceOf("row", Number);
    }
}
