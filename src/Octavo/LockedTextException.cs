namespace Octavo;

/// <summary>An update would have changed the text of a locked anchor, and so changed nothing.</summary>
public sealed class LockedTextException(string message) : InvalidOperationException(message)
{
    /// <summary>What the writer knows the locked text by.</summary>
    internal string? Label { get; init; }
}
