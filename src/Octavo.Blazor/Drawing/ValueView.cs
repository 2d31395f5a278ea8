using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Octavo.Blazor.Drawing;

/// <summary>
/// A component that is a function of one value, and draws only when that changes. A keystroke passes values to a
/// hundred of these, so it goes without the reflection and life cycle of <see cref="ComponentBase"/>.
/// </summary>
internal abstract class ValueView<T> : IComponent
    where T : IEquatable<T>
{
    private RenderHandle _handle;

    [Parameter]
    public T Value { get; set; } = default!;

    public void Attach(RenderHandle renderHandle) => _handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        foreach (var parameter in parameters)
        {
            Show((T)parameter.Value);
        }

        return Task.CompletedTask;
    }

    public virtual void Show(T value)
    {
        // An equal value is taken too, since the old one may hold a page that has been replaced.
        var old = Value;
        Value = value;
        if (!value.Equals(old) && NeedsDrawing(old))
        {
            _handle.Render(Draw);
        }
    }

    /// <summary>Is asked when the value has changed.</summary>
    protected virtual bool NeedsDrawing(T? old) => true;

    protected abstract void Draw(RenderTreeBuilder builder);
}
