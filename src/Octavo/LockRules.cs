using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

/// <summary>
/// Refuses updates that change locked text. It judges by the result, so no way of editing gets round it.
/// </summary>
internal static class LockRules
{
    public static bool IsLocked(this NodeRef node) => node.Holders.Any(each => IsLock(each.Node));

    /// <exception cref="LockedTextException">The update breaks a lock.</exception>
    public static void Validate(Transaction tx, Document before)
    {
        if (tx.Operations.Count == tx.RestoredCount || tx.Tags.Contains(UpdateTags.Open))
        {
            return;
        }

        var touched = new List<MarkNode>();
        foreach (var operation in tx.Operations)
        {
            AddTouched(touched, operation, before);
        }

        foreach (var mark in touched.Count > 1 ? touched.DistinctBy(each => each.Key) : touched)
        {
            var after = tx.Find(mark.Key)?.Node as MarkNode;
            var isAllowed = after?.Lock == TextLock.None || (mark.Lock == TextLock.All
                ? after is not null && after.Children.Equals(mark.Children)
                : tx.IsTyped || (after is not null && TextOf(after) == TextOf(mark)));
            if (!isAllowed || (after?.Lock == TextLock.All && !KeepsItsBlock(before.Find(mark.Key)!, tx.Get(mark.Key))))
            {
                var label = mark.Label ?? mark.TextContent;
                throw new LockedTextException($"\"{label}\" is locked.") { Label = label };
            }
        }
    }

    private static bool IsLock(Node node) => node is MarkNode { Lock: not TextLock.None };

    /// <summary>Whether a block has nothing but locked text. It is then locked itself.</summary>
    private static bool IsWhollyLocked(Node node) =>
        node is ElementNode { IsInline: false, Children: [MarkNode, ..] children }
        && children.All(child => child is MarkNode { Lock: TextLock.All });

    private static bool KeepsItsBlock(NodeRef before, NodeRef after)
    {
        // Enter before the text moves it to a new block, which has only what continues.
        static ElementNode LookOf(ElementNode block) => block with
        {
            Children = NodeList.Empty,
            State = block.State.Continued,
            TextFormat = TextFormat.None,
            TextStyle = "",
            UnknownFields = null,
        };

        var old = before.RequiredParent.As<ElementNode>();
        var now = after.RequiredParent.As<ElementNode>();
        return !IsWhollyLocked(old) || (TextOf(old) == TextOf(now) && LookOf(old).Equals(LookOf(now)));
    }

    // An image has no text, and may be neither added nor removed.
    private static string TextOf(Node node) => node switch
    {
        ElementNode element => string.Concat(element.Children.Select(TextOf)),
        DecoratorNode => "\uFFFC",
        _ => node.TextContent,
    };

    /// <summary>Adds the locked marks, as they were before the update, that an operation works in or removes.</summary>
    private static void AddTouched(List<MarkNode> touched, Operation operation, Document before)
    {
        var keys = operation is RemoveNodes removal
            ? [.. operation.Targets, .. removal.Nodes.SelectMany(MarksIn)]
            : operation.Targets;
        foreach (var key in keys)
        {
            if (before.Find(key)?.Node is ElementNode block && IsWhollyLocked(block))
            {
                touched.AddRange(block.Children.Cast<MarkNode>());
            }

            for (var node = before.Find(key); node is not null; node = node.Parent ?? node.Owner)
            {
                if (IsLock(node.Node))
                {
                    touched.Add(node.As<MarkNode>());
                }
            }
        }
    }

    private static IEnumerable<NodeKey> MarksIn(Node node) => node switch
    {
        MarkNode mark => mark.Children.SelectMany(MarksIn).Prepend(mark.Key),
        ElementNode element => element.Children.SelectMany(MarksIn),
        _ => [],
    };
}
