namespace Octavo.Nodes;

[Flags]
public enum TextDetail
{
    None = 0,

    /// <summary>The text has no say in its paragraph's direction.</summary>
    Directionless = 1,

    /// <summary>The node stays apart from neighbours that look the same.</summary>
    Unmergeable = 2,
}
