namespace Octavo.Blazor.Features;

/// <summary>Switches between pages and text that wraps to the window.</summary>
internal static class PagelessToggle
{
    public static EditorAction Action { get; } = new("pageless", "Pageless view", "pageless")
    {
        Run = context =>
        {
            context.View.IsPageless = !context.View.IsPageless;
            return Task.CompletedTask;
        },
        IsActive = context => context.View.IsPageless,
        RunsWhenReadOnly = true,
        Keywords = "wrap window phone web layout pages",
    };
}
