namespace Octavo.Traversal;

public enum CaretDirection
{
    Next,
    Previous,
}
