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

    public required Document Before { get; init; }

    public required Document After { get; init; }

    public required Selection? SelectionBefore { get; init; }

    public required Selection? SelectionAfter { get; init; }

    /// <summary>The changes in order, those of transforms included.</summary>
    public required IReadOnlyList<Operation> Operations { get; init; }

    public required IReadOnlySet<string> Tags { get; init; }

    /// <inheritdoc cref="Transaction.Name"/>
    public string? Name { get; init; }

    public bool ChangedDocument => !ReferenceEquals(Before, After);

    /// <inheritdoc cref="Transaction.RestoredCount"/>
    internal int RestoredCount { get; init; }
}
