using Octavo.Behaviors;

namespace Octavo.Blazor.Features;

/// <summary>Switches typographic quotes and dashes on and off.</summary>
internal static class PunctuationToggle
{
    public static EditorAction Action { get; } = new("smart-punctuation", "Smart quotes and dashes")
    {
        Run = context =>
        {
            var punctuation = context.Editor.Find<SmartPunctuation>()!;
            punctuation.IsEnabled = !punctuation.IsEnabled;
            context.Refresh();
            return Task.CompletedTask;
        },
        IsActive = context => context.Editor.Find<SmartPunctuation>()?.IsEnabled == true,
        IsEnabled = context => context.Editor.Find<SmartPunctuation>() is not null,
        Keywords = "typographic curly quotation marks apostrophe autocorrect",
    };
}
