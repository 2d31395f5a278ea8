namespace Octavo.Nodes;

/// <summary>Where a cell's content stands when its row is higher than it.</summary>
public enum VerticalAlignment
{
    /// <summary>The spare room is below. This is the default.</summary>
    Top,

    /// <summary>The spare room is shared above and below.</summary>
    Middle,

    /// <summary>The spare room is above.</summary>
    Bottom,
}
