namespace Octavo.Blazor;

public enum ColorScheme
{
    /// <summary>Light or dark, as the system is.</summary>
    System,
    Light,
    Dark,
}
