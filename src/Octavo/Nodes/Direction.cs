namespace Octavo.Nodes;

public enum Direction
{
    /// <summary>Taken from the container, or else from the first letter that has a direction.</summary>
    Auto,
    LeftToRight,
    RightToLeft,
}
