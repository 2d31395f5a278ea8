using System.Collections.Concurrent;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;
using Octavo.Formats;
using Octavo.Formats.Records;
using Octavo.Templates;

namespace Octavo.Cli.Merging;

/// <summary>One run of a mail merge. A bad record is reported by its place, and stops no other.</summary>
internal sealed class Merge(Template template, InputFile source, DataInput data, Format format)
{
    private readonly ConcurrentDictionary<string, bool> _warned = [];

    public required FillOptions Filling { get; init; }

    public required PrintOptions Printing { get; init; }

    /// <summary>Returns the exit code.</summary>
    public int Run(string pattern)
    {
        var names = new NamePattern(pattern, Filling.Culture);
        string[] keys = [.. Variables.NamesIn(template.Document), .. names.Keys];
        CheckFirst(data.Read(keys).FirstOrDefault(), names);
        return names.Keys.Count == 0
            ? WriteOne(data.Read(keys), pattern)
            : Batch.Run(Jobs(data.Read(keys), names), () => data.Read(keys).Count());
    }

    /// <summary>A column that a table lacks is lacking in every row, and is worth saying once.</summary>
    private void CheckFirst(DataRecord? first, NamePattern names)
    {
        if (first?.Columns is null)
        {
            _ = first ?? throw ToolException.BadInput(data.Name, "there are no records in it");
            return;
        }

        var blank = Array.ConvertAll(first.Columns, column => KeyValuePair.Create<string, object?>(column, ""));
        var missing = names.Keys.Where(key => key != "#" && !DataValues.TryFind(blank, key, out _)).ToList();
        try
        {
            template.Fill(blank, Filling);
        }
        catch (TemplateException error)
        {
            missing.InsertRange(0, error.MissingKeys);
        }

        if (missing.Count > 0)
        {
            var (absent, present) = (string.Join(", ", missing.Distinct()), string.Join(", ", first.Columns));
            throw ToolException.BadInput(data.Name, $"there is no column for {absent}; the columns are {present}");
        }
    }

    // Names are given in the order of the records, so that a second run gives each record the same file.
    private IEnumerable<Action> Jobs(IEnumerable<DataRecord> records, NamePattern pattern)
    {
        var names = new OutputNames(taken: [source.Path, data.Path]);
        foreach (var (index, record) in records.Index())
        {
            Action job;
            try
            {
                var wanted = With(record, values => pattern.PathFor(values, index + 1));
                var path = names.Claim(wanted);
                job = () => Write(record, path, wanted);
            }
            catch (ToolException error)
            {
                job = () => throw error;
            }

            yield return job;
        }
    }

    private void Write(DataRecord record, string path, string wanted)
    {
        var document = Fill(record);
        OutputFile.MakeFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        OutputFile.Write(path, NameOf(record), output => format.Write(document, output, Printing, Warn));
        if (path != wanted)
        {
            Report.Warning(NameOf(record), $"the name {wanted} is taken, so the file is {path}");
        }
    }

    private int WriteOne(IEnumerable<DataRecord> records, string path)
    {
        var exitCode = 0;
        Document? Attempt(DataRecord record)
        {
            try
            {
                return Fill(record);
            }
            catch (ToolException error)
            {
                Report.Error(error.Message);
                exitCode = error.ExitCode;
                return null;
            }
        }

        if (path != "-" && new OutputNames(taken: [source.Path, data.Path]).Claim(path) != path)
        {
            throw ToolException.BadUsage($"--out would replace {path}, which is read");
        }

        using var documents = records.Select(Attempt).OfType<Document>().GetEnumerator();
        IEnumerable<Document> FromCurrent()
        {
            do
            {
                yield return documents.Current;
            }
            while (documents.MoveNext());
        }

        if (documents.MoveNext())
        {
            OutputFile.MakeFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
            OutputFile.Write(path, source.Name, output =>
                Joining.Write(format, documents.Current, FromCurrent(), output, Printing, Warn));
        }

        return exitCode;
    }

    private Document Fill(DataRecord record) => With(record, values => template.Fill(values, Filling));

    private T With<T>(DataRecord record, Func<object, T> use)
    {
        try
        {
            return use(record.Data ?? throw ToolException.BadInput(NameOf(record), record.Fault!));
        }
        catch (TemplateException error)
        {
            var remedy = error.NeedsCulture ? "; name one with --culture, such as en-US, en-GB or de-DE" : "";
            throw ToolException.BadInput(NameOf(record), error.Message + remedy);
        }
    }

    private string NameOf(DataRecord record) => record.Place == "" ? data.Name : $"{data.Name}: {record.Place}";

    // A thousand letters lack the same font.
    private void Warn(string message)
    {
        if (_warned.TryAdd(message, true))
        {
            Report.Warning(source.Name, message);
        }
    }
}
