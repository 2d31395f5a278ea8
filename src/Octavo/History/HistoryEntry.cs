using Octavo.Operations;

namespace Octavo.Behaviors;

/// <summary>One step of the history: an update, or a run of typing.</summary>
public sealed class HistoryEntry
{
    internal HistoryEntry(string name, Selection? selectionBefore)
    {
        Name = name;
        SelectionBefore = selectionBefore;
    }

    /// <inheritdoc cref="Transaction.Name"/>
    public string Name { get; }

    /// <summary>When the entry's last change was made.</summary>
    public DateTimeOffset Time { get; internal set; }

    internal List<Operation> Operations { get; } = [];

    internal Selection? SelectionBefore { get; }

    internal Selection? SelectionAfter { get; set; }
}
