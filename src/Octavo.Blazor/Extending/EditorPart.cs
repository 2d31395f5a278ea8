using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;

namespace Octavo.Blazor;

/// <summary>
/// A component around the pages. It names what it shows in <see cref="Watch"/>, and a keystroke draws it only if that
/// has changed.
/// </summary>
public abstract class EditorPart : ComponentBase, IDisposable
{
    private (object? Value, int Revision) _watched;

    /// <summary>The editor around the component, which cascades it.</summary>
    [CascadingParameter]
    public EditorContext Context { get; set; } = null!;

    /// <summary>Translates the component's English texts.</summary>
    protected UiStrings Strings => Context.Strings;

    /// <summary>A component with no parameters, as content for a panel, a popup or an overlay.</summary>
    public static RenderFragment Of<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] T>()
        where T : IComponent => builder =>
    {
        builder.OpenComponent<T>(0);
        builder.CloseComponent();
    };

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        var isFirst = Context is null;
        parameters.SetParameterProperties(this);
        if (Context is null)
        {
            throw new InvalidOperationException($"{GetType().Name} must be inside an OctavoEditor.");
        }

        if (isFirst)
        {
            Context.Changed += OnChanged;
            Context.Paused += OnPaused;
        }

        _watched = (Watch(), Context.Revision);
        return base.SetParametersAsync(ParameterView.Empty);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Stops watching the editor. An override must call this one.</summary>
    protected virtual void Dispose(bool disposing)
    {
        Context.Changed -= OnChanged;
        Context.Paused -= OnPaused;
    }

    /// <summary>A cheap value, compared with <c>Equals</c> after every change in the editor.</summary>
    protected virtual object? Watch() => null;

    /// <summary>Runs when the writer pauses after an edit: the place for work that reads the whole document.</summary>
    protected virtual Task OnPausedAsync() => Task.CompletedTask;

    private void OnChanged()
    {
        var watched = (Watch(), Context.Revision);
        if (!watched.Equals(_watched))
        {
            _watched = watched;
            StateHasChanged();
        }
    }

    private void OnPaused() => Context.Start(async () =>
    {
        await OnPausedAsync();
        OnChanged();
    });
}
