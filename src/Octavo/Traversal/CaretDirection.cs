namespace Octavo.Traversal;

/// <summary>The way that a caret faces, in document order whatever the script.</summary>
public enum CaretDirection
{
    /// <summary>Towards the document's end.</summary>
    Next,

    /// <summary>Towards the document's start.</summary>
    Previous,
}
