using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Behaviors;

/// <summary>A heading: its node, its level from 1 to 6, and its plain text.</summary>
public readonly record struct OutlineEntry(NodeKey Key, int Level, string Text);

/// <summary>Keeps a list of the document's headings. It follows one editor, so each needs its own.</summary>
public sealed class TableOfContents : Extension
{
    /// <summary>Raised when <see cref="Entries"/> is another list.</summary>
    public event Action? Changed;

    /// <summary>In document order.</summary>
    public IReadOnlyList<OutlineEntry> Entries { get; private set; } = [];

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <inheritdoc/>
    protected internal override void Register(Editor editor) => editor.OnUpdate(update =>
    {
        bool IsInHeading(NodeKey key) => update.Before.Find(key)?.Closest<HeadingNode>() is not null
            || update.After.Find(key)?.Closest<HeadingNode>() is not null;
        var mayDiffer = update.Tags.Contains(UpdateTags.Open)
            || update.Operations.Any(operation => operation is MoveNodes)
            || Listeners.TouchedKeys(update).Any(IsInHeading);
        if (mayDiffer && HeadingsIn(update.After.Root).ToList() is var entries && !entries.SequenceEqual(Entries))
        {
            Entries = entries;
            Changed?.Invoke();
        }
    });

    internal static IEnumerable<OutlineEntry> HeadingsIn(Node node) => HeadingFragments.HeadingsIn(node)
        .Select(heading => new OutlineEntry(heading.Key, heading.Level, heading.TextContent));
}
