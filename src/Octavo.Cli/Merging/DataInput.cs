using Octavo.Cli.Files;
using Octavo.Cli.Reporting;
using Octavo.Formats.Records;

namespace Octavo.Cli.Merging;

/// <summary>The data of a merge, which can be read more than once even if it comes through a pipe.</summary>
internal sealed class DataInput(string path, LoadOptions options) : IDisposable
{
    private Stream? _stream;

    public string Path => path;

    public string Name => path == "-" ? "standard input" : path;

    /// <summary>The records. Where the file cannot be read on, the last is one with that fault and no place.</summary>
    public IEnumerable<DataRecord> Read(IReadOnlyList<string> keys)
    {
        var reading = _stream is null ? options with { OnWarning = message => Report.Warning(Name, message) } : options;
        using var records = DataFile.Read(_stream ??= Open(), keys, reading).GetEnumerator();
        for (var record = Next(records); record is not null; record = Next(records))
        {
            yield return record;
        }
    }

    public void Dispose() => _stream?.Dispose();

    private static DataRecord? Next(IEnumerator<DataRecord> records)
    {
        try
        {
            return records.MoveNext() ? records.Current : null;
        }
        catch (Exception error) when (error is DocumentFormatException or IOException)
        {
            return new DataRecord("", null, error.Message);
        }
    }

    private Stream Open()
    {
        try
        {
            var source = path == "-"
                ? Console.OpenStandardInput()
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (source.CanSeek)
            {
                return source;
            }

            using (source)
            {
                var copy = File.Create(System.IO.Path.GetTempFileName(), 4096, FileOptions.DeleteOnClose);
                source.CopyTo(copy);
                return copy;
            }
        }
        catch (Exception error) when (FileErrors.IsAboutAFile(error))
        {
            throw ToolException.BadInput(Name, $"cannot be read: {FileErrors.CauseOf(error, path)}");
        }
    }
}
