using System.Text;
using Octavo.Formats.Records;
using Octavo.Layout;
using Octavo.Server.Library;
using Octavo.Templates;

namespace Octavo.Server.Jobs;

/// <summary>The job that fills a template once for each record. A record that is at fault stops no other.</summary>
internal static class Merges
{
    private const int MostWarnings = 20;

    // With a number and an extension, within the 255 bytes that most disks allow, at three bytes a letter.
    private const int LongestFilledTitle = 80;

    public static void Check(JobOptions options)
    {
        Requested.Format(options.Format);
        Requested.Filling(options.Culture, options.BlankMissing);
        if (new object?[] { options.Records, options.Data, options.File }.Count(given => given is not null) != 1)
        {
            throw Refusal.BadRequest("Give the records in one of 'records', 'data' and 'file'.");
        }
    }

    public static async Task<object?> RunAsync(JobStep step)
    {
        var format = Requested.Format(step.Options.Format);
        var filling = Requested.Filling(step.Options.Culture, step.Options.BlankMissing);
        var exports = step.Get<Exports>();
        var admission = step.Get<Admission>();
        var size = await exports.SizeAsync(step.Document);
        await admission.ForWorkAsync(size);
        var template = new Template(await exports.LoadAsync(step.Document, format));

        var faults = new List<string>();
        var warnings = new List<string>();
        var needsCulture = false;
        var records = await admission.RunAsync(() => RecordsOf(step, template, warnings.Add));
        foreach (var (index, record) in records.Index())
        {
            // Each record waits its turn, so a long merge holds nobody up for longer than one export would.
            await admission.ForWorkAsync(size);
            try
            {
                await admission.RunAsync(() =>
                {
                    var filled = template.Fill(record.Data ?? throw new TemplateException(record.Fault!), filling);
                    var file = exports.Write(filled, format, step.Document);
                    var unheard = file.Warnings.Split('\n', StringSplitOptions.RemoveEmptyEntries).Except(warnings);
                    warnings.AddRange([.. unheard.Take(MostWarnings - warnings.Count)]);
                    var title = FillTitle(step.Document.Title, record.Data, filling);
                    var name = Requested.FileName(FormattableString.Invariant($"{title} {index + 1}"), format);
                    return step.Output.Add(name, file.Content);
                });
            }
            catch (Exception error) when (error is TemplateException or LayoutException)
            {
                faults.Add($"{record.Place}: {error.Message}");
                needsCulture |= error is TemplateException { NeedsCulture: true };
            }

            step.Report((index + 1.0) / records.Count);
        }

        var result = new
        {
            Written = records.Count - faults.Count,
            Faults = faults,
            Warnings = warnings,
            NeedsCulture = needsCulture,
        };
        return faults.Count == 0 ? result : new PartlyDone(result, faults[0]);
    }

    /// <summary>A title that cannot be filled stays as it is, since a name is no reason to fail a record.</summary>
    private static string FillTitle(string title, object data, FillOptions filling)
    {
        if (!title.Contains("{{", StringComparison.Ordinal))
        {
            return title;
        }

        try
        {
            var filled = new Template(Document.FromText(title)).Fill(data, filling).TextContent;
            return string.Concat(filled.EnumerateRunes().Take(LongestFilledTitle));
        }
        catch (TemplateException)
        {
            return title;
        }
    }

    private static List<DataRecord> RecordsOf(JobStep step, Template template, Action<string> warn)
    {
        var options = step.Options;
        using var data = new MemoryStream(options.File ?? Encoding.UTF8.GetBytes(
            options.Data ?? $"[{string.Join(',', options.Records!.Select(each => each.GetRawText()))}]"));
        var limits = new LoadOptions { MaxDepth = step.Get<OctavoOptions>().Loading.MaxDepth, OnWarning = warn };
        return [.. DataFile.Read(data, Variables.NamesIn(template.Document), limits)];
    }
}
