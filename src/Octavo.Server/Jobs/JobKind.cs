using Microsoft.Extensions.AI;
using Octavo.Analysis;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <summary>Something that a job can do to a document. Doing it twice does no harm.</summary>
/// <param name="Name">As the API names it.</param>
/// <param name="Needs">The role that its user must have, both when it is asked for and when it runs.</param>
/// <param name="RunAsync">Gives the result for one document.</param>
internal sealed record JobKind(string Name, Role Needs, Func<JobStep, Task<object?>> RunAsync)
{
    public static IReadOnlyList<JobKind> All { get; } =
    [
        new("metadata", Role.Viewer, MetadataAsync),
        new("validate", Role.Viewer, async step =>
            await step.ReadAsync(document => new { Findings = document.Check(step.Options.Rules) })),
        new("extract-links", Role.Viewer, async step =>
            await step.ReadAsync(document => new { document.GetStatistics().Links })),
        new("sanitise", Role.Editor, step => Transforms.ApplyAsync(step, "Sanitised", Transforms.Sanitise)),
        new("apply-style", Role.Editor, Transforms.ApplyStyleAsync)
        {
            Check = (options, _) =>
                Require(options.Template is not null, "Name the document to take styles from in 'template'."),
        },
        new("replace-text", Role.Editor, Transforms.ReplaceTextAsync)
        {
            Check = (options, _) => Transforms.QueryOf(options),
        },
        new("summary", Role.Viewer, Summaries.RunAsync)
        {
            Check = (options, services) =>
            {
                Require(options.Sentences is > 0 and <= 100, "'sentences' must be from 1 to 100.");
                Require(
                    !options.UseModel || services.GetService<IChatClient>() is not null,
                    "This server has no language model.");
            },
        },
        new(JobRow.IndexKind, Role.Viewer, IndexAsync),
        new("export", Role.Viewer, ExportAsync) { Check = (options, _) => Requested.Format(options.Format) },
        new("merge", Role.Viewer, Merges.RunAsync) { Check = (options, _) => Merges.Check(options) },
    ];

    /// <summary>Throws a <see cref="Refusal"/> for options that the job could not work with.</summary>
    public Action<JobOptions, IServiceProvider>? Check { get; private init; }

    public static JobKind Named(string? name) =>
        All.FirstOrDefault(kind => kind.Name == (name == "sanitize" ? "sanitise" : name))
        ?? throw Refusal.BadRequest($"Name a kind of job: {string.Join(", ", All.Select(kind => kind.Name))}.");

    private static void Require(bool isMet, string message) => _ = isMet ? 0 : throw Refusal.BadRequest(message);

    private static async Task<object?> MetadataAsync(JobStep step) => await step.ReadAsync(document =>
    {
        var pages = 0;
        foreach (var page in step.Get<UploadedImages>().PrintingOf(step.Document).PagesOf(document))
        {
            step.Cancellation.ThrowIfCancellationRequested();
            pages = page.Number;
        }

        return document.GetStatistics() with { Pages = pages };
    });

    private static async Task<object?> IndexAsync(JobStep step)
    {
        await step.Get<Search>().IndexAsync(step.Document);
        return null;
    }

    private static async Task<object?> ExportAsync(JobStep step)
    {
        var format = Requested.Format(step.Options.Format);
        var export = await step.Get<Exports>().ExportAsync(step.Document, format);
        return new
        {
            File = step.Output.Add(Requested.FileName(step.Document.Title, format), export.Content),
            Warnings = export.Warnings.Split('\n', StringSplitOptions.RemoveEmptyEntries),
        };
    }
}
