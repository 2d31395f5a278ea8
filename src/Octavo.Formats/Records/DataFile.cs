using Octavo.Templates;

namespace Octavo.Formats.Records;

/// <summary>
/// Reads the records for a template from CSV, JSON or JSON Lines, one at a time. The content tells which.
/// </summary>
internal static class DataFile
{
    /// <param name="stream">The file, which must be able to seek.</param>
    /// <param name="keys">The keys that are looked for, by which a CSV file's header is found.</param>
    /// <param name="options">The encoding, and where warnings go.</param>
    /// <exception cref="DocumentFormatException">The file cannot be read, or not from some place on.</exception>
    public static IEnumerable<DataRecord> Read(Stream stream, IReadOnlyList<string> keys, LoadOptions options)
    {
        stream.Position = 0;
        using var text = CodePages.Open(stream, options);
        var buffer = new char[64 * 1024];
        var sample = new string(buffer, 0, text.ReadBlock(buffer));
        stream.Position = 0;
        using var again = new StreamReader(stream, text.CurrentEncoding, leaveOpen: true);
        var start = string.Concat(sample.Where(each => !char.IsWhiteSpace(each) && each != '\uFEFF').Take(2));
        var json = new JsonRecords(options);
        var records = start switch
        {
            "" => throw new DocumentFormatException("the file is empty"),
            "[{" or "[]" or "[[" => json.Values(again, start[0]),
            ['{', ..] => JsonRecords.AreLines(sample) ? json.Lines(again) : json.Values(again, start[0]),
            _ => CsvRecords.Read(again, sample, [.. keys.Select(DataValues.Folded)]),
        };
        foreach (var record in records)
        {
            yield return record;
        }
    }
}
