using System.Buffers;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Output;
using Octavo.Server.Library;
using Octavo.Server.Storage;
using Octavo.Traversal;

namespace Octavo.Server.Jobs;

/// <summary>The jobs that change documents.</summary>
internal static class Transforms
{
    private const int MostAttempts = 5;

    private static readonly SearchValues<char> NotInValues = SearchValues.Create("(<>\\@{}");

    private static readonly string[] InertProperties =
        ["color", "background-color", "font-family", "font-size", "font-weight", "font-style", "text-decoration"];

    /// <summary>
    /// Saves a change as a new version. If someone saves meanwhile, it is made again on what they saved.
    /// </summary>
    public static async Task<object?> ApplyAsync(JobStep step, string note, Func<Document, Document> change)
    {
        var versions = step.Get<Versions>();
        for (var attempt = 1; ; attempt++)
        {
            // In this order, since another run of the job may save between the two.
            var (before, newest) = await versions.LoadAsync(step.Document);
            var own = step.Get<Store>()
                .Versions.Where(row => row.DocumentId == step.Document.Id && row.JobId == step.JobId);
            if (await own.Select(row => (int?)row.Number).FirstOrDefaultAsync() is { } made)
            {
                return new { Changed = true, Version = made };
            }

            var changed = await step.Get<Admission>().RunAsync(() =>
            {
                var after = change(before);
                return after.Equals(before) ? null : PackedContent.Of(after);
            });
            step.Cancellation.ThrowIfCancellationRequested();
            if (changed is null)
            {
                return new { Changed = false, Version = newest };
            }

            try
            {
                var saved = await versions.SaveAsync(step.Document, newest, changed, note, step.JobId);
                return new { Changed = true, Version = saved };
            }
            catch (Refusal refusal) when (refusal.CurrentVersion is not null && attempt < MostAttempts)
            {
                // The next attempt starts from the newer version.
            }
        }
    }

    /// <summary>
    /// Takes out unsafe links and images, control characters, and CSS that could fetch or cover anything.
    /// </summary>
    public static Document Sanitise(Document document) => Edit(document, tx =>
    {
        // Stories come first, since an unsafe image takes its caption along.
        var roots = tx.Root.AndStories(evenHidden: true).Reverse();
        foreach (var (node, _) in roots.SelectMany(root => root.DepthFirst()).ToList())
        {
            switch (node.Node)
            {
                case LinkNode link when !SafeLinks.IsSafe(link.Url):
                    node.Unwrap();
                    break;
                case ImageNode image when !SafeLinks.IsSafeImage(image.Source):
                    node.Replace(image.AltText);
                    break;
                case TextNode text and not TabNode:
                    var kept = string.Concat(text.Text.Where(each => each is '\n' or '\t' || !char.IsControl(each)));
                    node.Set(text with { Text = kept, Style = Inert(text.Style) });
                    break;
                case ElementNode element when Inert(element.TextStyle) != element.TextStyle:
                    node.Set(element with { TextStyle = Inert(element.TextStyle) });
                    break;
            }
        }
    });

    public static async Task<object?> ApplyStyleAsync(JobStep step)
    {
        var template = await step.Get<Access>().RequireAsync(step.Options.Template!.Value, Role.Viewer);
        var look = (await step.Get<Versions>().LoadAsync(template)).Content.Root.State;
        return await ApplyAsync(step, "Restyled", document =>
        {
            // Styles that only the document has are still needed by its blocks.
            var styles = look.Get(ParagraphStyle.Key).Concat(document.Root.State.Get(ParagraphStyle.Key));
            var language = document.Root.State.Get(TextDefaults.Key).Language;
            return document
                .With(look.Get(PageSetup.Key))
                .With(look.Get(TextDefaults.Key) with { Language = language })
                .With(
                    ParagraphStyle.Key,
                    [.. styles.DistinctBy(style => style.Name, StringComparer.OrdinalIgnoreCase)]);
        });
    }

    public static Task<object?> ReplaceTextAsync(JobStep step) =>
        ApplyAsync(step, "Text replaced", document =>
            Edit(document, tx => tx.ReplaceAll(QueryOf(step.Options), step.Options.Replace!)));

    public static SearchQuery QueryOf(JobOptions options)
    {
        var query = options is { Find: { Length: > 0 } text, Replace: not null }
            ? new SearchQuery(text)
            {
                MatchCase = options.MatchCase,
                WholeWord = options.WholeWord,
                IsRegex = options.IsRegex,
            }
            : throw Refusal.BadRequest("Give both 'find' and 'replace'.");
        try
        {
            query.ToRegex();
            return query;
        }
        catch (ArgumentException error)
        {
            throw Refusal.BadRequest(error.Message);
        }
    }

    private static string Inert(string style)
    {
        var all = InlineStyle.Parse(style).ToList();
        var kept = all.FindAll(each => InertProperties.Contains(each.Key)
            && (Color.TryParse(each.Value, out _) || !each.Value.AsSpan().ContainsAny(NotInValues)));
        return kept.Count == all.Count ? style : string.Concat(kept.Select(each => $"{each.Key}: {each.Value};"));
    }

    /// <summary>An editor does it, so that locks hold.</summary>
    private static Document Edit(Document document, Action<Transaction> edit)
    {
        var editor = new Editor().Open(document);
        editor.Update(edit);
        return editor.Document;
    }
}
