namespace Octavo.Nodes;

/// <summary>Which way an element's lines, markers and columns run.</summary>
public enum Direction
{
    /// <summary>Taken from the container, or else from the first letter that has a direction.</summary>
    Auto,

    /// <summary>As in English, whatever the first letter is.</summary>
    LeftToRight,

    /// <summary>As in Arabic and Hebrew, whatever the first letter is.</summary>
    RightToLeft,
}
