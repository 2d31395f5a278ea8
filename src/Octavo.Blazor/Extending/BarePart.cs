using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.Rendering;

namespace Octavo.Blazor.Extending;

/// <summary>Content that is one component without parameters, and so is the same whenever it is drawn.</summary>
internal sealed class BarePart([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] Type component)
{
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)]
    private readonly Type _component = component;

    public void Draw(RenderTreeBuilder builder)
    {
        builder.OpenComponent(0, _component);
        builder.CloseComponent();
    }
}
