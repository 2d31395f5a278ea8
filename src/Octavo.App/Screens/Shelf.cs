namespace Octavo.App.Screens;

/// <summary>Which documents the list shows.</summary>
public enum Shelf
{
    All,
    SharedWithMe,
    Bin,
}
