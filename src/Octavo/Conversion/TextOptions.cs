namespace Octavo;

/// <summary>How plain text is read.</summary>
public sealed record TextOptions
{
    /// <summary>
    /// Whether the lines between two empty ones are one hard-wrapped paragraph, to be joined with spaces.
    /// </summary>
    public bool JoinLines { get; init; }
}
