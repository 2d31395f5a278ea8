using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Octavo.App.Screens;

/// <summary>Names the browser's tab, and so the page's entry in its history.</summary>
public sealed class TabTitle : ComponentBase
{
    private string? _shown;

    [Parameter]
    public string? Text { get; set; }

    [Inject]
    private IJSInProcessRuntime JavaScript { get; set; } = null!;

    protected override void OnParametersSet()
    {
        var title = Text is null ? "Octavo" : $"{Text} – Octavo";
        if (title != _shown)
        {
            _shown = title;
            JavaScript.SetValue("document.title", title);
        }
    }
}
