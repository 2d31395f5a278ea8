using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Localization;

namespace Octavo.Blazor;

/// <summary>What the editor and the reader both take: their look and their words.</summary>
public abstract class OctavoComponent : ComponentBase
{
    private protected OctavoComponent()
    {
    }

    /// <summary>Whether it takes the keyboard's focus when it appears.</summary>
    [Parameter]
    public bool AutoFocus { get; set; }

    /// <summary>By default, those of the current UI culture.</summary>
    [Parameter]
    public UiStrings? Strings { get; set; }

    /// <summary>Is asked for each text by its English wording, before <see cref="Strings"/>.</summary>
    [Parameter]
    public IStringLocalizer? Localizer { get; set; }

    /// <summary>By default, light or dark as the system is.</summary>
    [Parameter]
    public ColorScheme Theme { get; set; }

    /// <summary>Further CSS classes of the outermost element.</summary>
    [Parameter]
    public string? Class { get; set; }

    /// <summary>Further attributes of the outermost element, such as <c>style</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    private protected string ThemeName => Theme.ToString().ToLowerInvariant();
}
