namespace Octavo.Nodes;

public enum Alignment
{
    /// <summary>As the element's style or container has it.</summary>
    None,
    Left,
    Center,
    Right,
    Justify,
    Start,
    End,
}
