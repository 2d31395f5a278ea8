namespace Octavo.Nodes;

/// <summary>In what pieces a text node is edited.</summary>
public enum TextMode
{
    /// <summary>A character at a time.</summary>
    Normal,

    /// <summary>Selected, formatted and deleted only as a whole.</summary>
    Token,

    /// <summary>Deleted a word at a time; typing inside makes it ordinary text.</summary>
    Segmented,
}
