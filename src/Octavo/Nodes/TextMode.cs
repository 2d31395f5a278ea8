namespace Octavo.Nodes;

public enum TextMode
{
    Normal,

    /// <summary>Selected, formatted and deleted only as a whole.</summary>
    Token,

    /// <summary>Deleted a word at a time; typing inside makes it ordinary text.</summary>
    Segmented,
}
