namespace Octavo.Nodes;

public enum ListType
{
    Number,
    Bullet,
    Check,
}
