using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

/// <summary>Narrower ways than <see cref="Editor.OnUpdate"/> to hear of changes. Dispose a result to stop.</summary>
public static class Listeners
{
    /// <summary>Hears which nodes of a type an update created, changed or destroyed.</summary>
    public static IDisposable OnMutation<T>(this Editor editor, Action<IReadOnlyList<Mutation>, EditorUpdate> listener)
        where T : Node => editor.OnUpdate(update =>
        {
            if (MutationsOf<T>(update) is [_, ..] mutations)
            {
                listener(mutations, update);
            }
        });

    /// <summary>Hears the document's whole text whenever that changes.</summary>
    public static IDisposable OnTextChanged(this Editor editor, Action<string> listener)
    {
        var last = editor.Document.TextContent;
        return editor.OnUpdate(update =>
        {
            if (update.ChangedDocument && update.After.TextContent is var text && text != last)
            {
                listener(last = text);
            }
        });
    }

    /// <summary>
    /// Hears of the latest document once edits have paused for <paramref name="delay"/>, on the synchronization context
    /// of this call if it has one. Disposing delivers a change that is still waiting, so that none is lost.
    /// </summary>
    public static IDisposable OnChange(this Editor editor, TimeSpan delay, Action<Document> listener)
    {
        var context = SynchronizationContext.Current;
        Document? waiting = null;
        void Deliver(object? state)
        {
            if (Interlocked.Exchange(ref waiting, null) is { } document)
            {
                listener(document);
            }
        }

        TimerCallback onPause = context is null ? Deliver : _ => context.Post(Deliver, null);
        var timer = editor.Time.CreateTimer(onPause, null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        var updates = editor.OnUpdate(update =>
        {
            if (update.IsEdit)
            {
                Volatile.Write(ref waiting, update.After);
                timer.Change(delay, Timeout.InfiniteTimeSpan);
            }
        });
        return new Registration(() =>
        {
            updates.Dispose();
            timer.Dispose();
            Deliver(null);
        });
    }

    /// <summary>The keys of all nodes that the operations changed, moved, added or removed.</summary>
    internal static IEnumerable<NodeKey> TouchedKeys(EditorUpdate update) =>
        update.Operations.SelectMany(KeysIn).Concat(MovedKeys(update)).Distinct();

    private static NodeKey[] KeysIn(Operation operation) => operation switch
    {
        InsertNodes insert => [.. Keys<Node>(insert.Nodes), .. insert.Targets],
        RemoveNodes remove => [.. Keys<Node>(remove.Nodes), .. remove.Targets],
        SplitNode split => [.. split.Targets, split.Second.Key, split.Gap.Key],
        JoinNodes join => [.. join.Targets, join.Gap.Key],
        _ => operation.Targets,
    };

    // A move names places, so only the tree of its moment knows which nodes it took.
    private static IEnumerable<NodeKey> MovedKeys(EditorUpdate update)
    {
        var tree = update.Before.Tree;
        foreach (var operation in update.Operations.Any(operation => operation is MoveNodes) ? update.Operations : [])
        {
            var moved = operation is MoveNodes move
                ? tree.Get(move.From.Key).Children.Slice(move.From.Offset, move.Count)
                : [];
            foreach (var node in moved)
            {
                yield return node.Key;
            }

            tree = operation.Apply(tree);
        }
    }

    private static List<Mutation> MutationsOf<T>(EditorUpdate update)
        where T : Node
    {
        // The keys of another document mean other nodes.
        if (update.Tags.Contains(UpdateTags.Open))
        {
            return
            [
                .. Keys<T>([update.Before.Root]).Select(key => new Mutation(key, MutationKind.Destroyed)),
                .. Keys<T>([update.After.Root]).Select(key => new Mutation(key, MutationKind.Created)),
            ];
        }

        var mutations = new List<Mutation>();
        foreach (var key in TouchedKeys(update))
        {
            var (was, isNow) = (update.Before.Find(key)?.Node is T, update.After.Find(key)?.Node is T);
            if (was || isNow)
            {
                mutations.Add(
                    new Mutation(
                        key, !was ? MutationKind.Created : isNow ? MutationKind.Updated : MutationKind.Destroyed));
            }
        }

        return mutations;
    }

    private static IEnumerable<NodeKey> Keys<T>(NodeList nodes) =>
        nodes.SelectMany(node => node.EveryNode()).Where(node => node is T).Select(node => node.Key);
}
