using Octavo.Operations;

namespace Octavo;

/// <summary>
/// What one update did. After an update that only moved the selection, both documents are the same object.
/// </summary>
public sealed class EditorUpdate
{
    internal EditorUpdate()
    {
    }

    /// <summary>The version that the update started from.</summary>
    public required Document Before { get; init; }

    /// <summary>The version that it left, after transforms.</summary>
    public required Document After { get; init; }

    /// <summary>In the points of <see cref="Before"/>; null if there was none.</summary>
    public required Selection? SelectionBefore { get; init; }

    /// <summary>In the points of <see cref="After"/>; null if there is none.</summary>
    public required Selection? SelectionAfter { get; init; }

    /// <summary>The changes in order, those of transforms included.</summary>
    public required IReadOnlyList<Operation> Operations { get; init; }

    /// <inheritdoc cref="Transaction.Tags"/>
    public required IReadOnlySet<string> Tags { get; init; }

    /// <inheritdoc cref="Transaction.Name"/>
    public string? Name { get; init; }

    /// <summary>False when only the selection moved.</summary>
    public bool ChangedDocument => !ReferenceEquals(Before, After);

    /// <summary>Whether the document has changed, and not just provisionally.</summary>
    internal bool IsEdit => ChangedDocument && !Tags.Contains(UpdateTags.Provisional);

    /// <inheritdoc cref="Transaction.RestoredCount"/>
    public int RestoredCount { get; internal init; }
}
