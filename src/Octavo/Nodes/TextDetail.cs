namespace Octavo.Nodes;

/// <summary>Lexical's detail bits.</summary>
[Flags]
public enum TextDetail
{
    /// <summary>Ordinary text.</summary>
    None = 0,

    /// <summary>The text has no say in its paragraph's direction.</summary>
    Directionless = 1,

    /// <summary>The node stays apart from neighbours that look the same.</summary>
    Unmergeable = 2,
}
