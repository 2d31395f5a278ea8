using Octavo.Blazor.Proofing;
using Octavo.Suggesting;

namespace Octavo.Blazor;

/// <summary>Shows suggestions and ghost text, and has the writer accept or reject them.</summary>
public sealed class SuggestionTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new SuggestionReview(), new SpellingReview()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        EditorAction AtCaret(string id, string label, string icon, Func<SuggestionReview, int, Task> settle) =>
            new(id, label, icon)
            {
                Run = context => SuggestionReview.Of(context) is { AtCaret: { } found } review
                    ? settle(review, found.Id)
                    : Task.CompletedTask,
                IsEnabled = context => SuggestionReview.Of(context).AtCaret is not null,
                Group = "suggestion",
            };
        EditorAction Step(string id, string label, string keys, bool backward) => new(id, label)
        {
            Run = context => SuggestionReview.Of(context).StepAsync(backward),
            IsEnabled = context => SuggestionReview.Of(context).Suggestions.Count > 0,
            Keys = keys,
        };

        EditorAction[] verdicts =
        [
            AtCaret("accept", "Accept suggestion", "check", (review, id) => review.AcceptAsync(id)) with
            {
                Keys = SuggestionReview.AcceptKeys,
                IsEnabled = context => SuggestionReview.Of(context).AtCaret is { HasChange: true },
            },
            AtCaret("reject", "Reject suggestion", "close", (review, id) => review.RejectAsync(id)) with
            {
                Keys = SuggestionReview.RejectKeys,
            },
        ];
        var panel = parts.AddPanel(SuggestionReview.PanelId, "Suggestions", "", EditorPart.Of<SuggestionPanel>());
        parts.ContextMenu.InsertRange(0, [.. verdicts, SpellingReview.AddWord]);
        parts.Shortcuts.AddRange(
        [
            .. verdicts,
            Step("next-suggestion", "Next suggestion", "F8", backward: false),
            Step("previous-suggestion", "Previous suggestion", "Shift+F8", backward: true),
            panel with { Keys = "F7", Keywords = "spelling spell check grammar proofread", RunsWhenReadOnly = false },
        ]);
        parts.StatusBar[SuggestionReview.PanelId] = EditorPart.Of<SuggestionCount>();
        parts.StatusBar["language"] = EditorPart.Of<LanguageStatus>();
        parts.Overlays["suggestion"] = EditorPart.Of<SuggestionCard>();
    }

    internal override void Attach(EditorContext context)
    {
        SuggestionReview.Of(context).Attach(context);
        SpellingReview.Of(context).Attach(context);
        if (context.Editor.Find<Completions>() is { } completions)
        {
            var view = context.View;
            void Show() => view.GhostText = view.IsInBody && !context.IsReadOnly ? completions.Text : null;
            completions.Changed += () => view.Surface.Post(Show);
            view.Changed += Show;
        }
    }
}
