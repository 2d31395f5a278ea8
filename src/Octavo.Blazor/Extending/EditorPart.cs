using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Octavo.Blazor.Extending;

namespace Octavo.Blazor;

/// <summary>
/// A component around the pages. It names what it shows in <see cref="Watch"/>, and a keystroke draws it only if that
/// has changed.
/// </summary>
public abstract class EditorPart : ComponentBase, IDisposable
{
    private object? _watched;
    private int _revision;

    /// <summary>The editor around the component, which cascades it.</summary>
    [CascadingParameter]
    public EditorContext Context { get; set; } = null!;

    /// <summary>Translates the component's English texts.</summary>
    protected UiStrings Strings => Context.Strings;

    /// <summary>A component with no parameters, as content for a panel, a popup or an overlay.</summary>
    public static RenderFragment Of<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] T>()
        where T : IComponent => new BarePart(typeof(T)).Draw;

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

        (_watched, _revision) = (Watch(), Context.Revision);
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
        var watched = Watch();
        if (_revision != Context.Revision || !Equals(watched, _watched))
        {
            (_watched, _revision) = (watched, Context.Revision);
            StateHasChanged();
        }
    }

    private void OnPaused() => Context.Start(async () =>
    {
        await OnPausedAsync();
        OnChanged();
    });
}
