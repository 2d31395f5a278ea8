using Microsoft.AspNetCore.Components;
using Octavo.Blazor;

namespace Octavo.App.Screens;

/// <summary>Tells of each edit without having its parent drawn again, as an event callback would.</summary>
public sealed class EditWatcher : EditorPart
{
    private IDisposable? _updates;

    [Parameter]
    public Action<Document>? OnEdited { get; set; }

    /// <summary>Hears of a file that the writer has opened, and its name.</summary>
    [Parameter]
    public Action<Document, string?>? OnOpened { get; set; }

    protected override void OnInitialized() => _updates = Context.Editor.OnUpdate(update =>
    {
        if (update.Tags.Contains(UpdateTags.Open))
        {
            OnOpened?.Invoke(update.After, Context.FileName);
        }
        else if (update.IsEdit)
        {
            OnEdited?.Invoke(update.After);
        }
    });

    protected override void Dispose(bool disposing)
    {
        _updates?.Dispose();
        base.Dispose(disposing);
    }
}
