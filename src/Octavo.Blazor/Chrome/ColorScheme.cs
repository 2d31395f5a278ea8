namespace Octavo.Blazor;

/// <summary>The colours of what surrounds the pages. Forced colours win over all three.</summary>
public enum ColorScheme
{
    /// <summary>Light or dark, as the system is.</summary>
    System,

    /// <summary>Dark text on light surfaces, whatever the system says.</summary>
    Light,

    /// <summary>Light text on dark surfaces. An editor's pages stay white, and a reader's turn dark.</summary>
    Dark,
}
