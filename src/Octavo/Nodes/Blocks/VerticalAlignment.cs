namespace Octavo.Nodes;

public enum VerticalAlignment
{
    Top,
    Middle,
    Bottom,
}
