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
            if (parameter.Value is T value && !value.Equals(Value))
            {
                Value = value;
                _handle.Render(Draw);
            }
        }

        return Task.CompletedTask;
    }

    protected abstract void Draw(RenderTreeBuilder builder);
}
