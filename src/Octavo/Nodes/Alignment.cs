namespace Octavo.Nodes;

/// <summary>Where the lines of a block stand between its indents.</summary>
public enum Alignment
{
    /// <summary>As the element's style or container has it.</summary>
    None,

    /// <summary>Against the left edge, whatever the direction.</summary>
    Left,

    /// <summary>With equal room on both sides.</summary>
    Center,

    /// <summary>Against the right edge, whatever the direction.</summary>
    Right,

    /// <summary>Spaces are widened to fill each line but the last.</summary>
    Justify,

    /// <summary>Left in left-to-right text, and right otherwise.</summary>
    Start,

    /// <summary>Right in left-to-right text, and left otherwise.</summary>
    End,
}
