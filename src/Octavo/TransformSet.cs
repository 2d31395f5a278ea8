using Octavo.Nodes;

namespace Octavo;

/// <summary>Runs an editor's transforms over the dirty nodes until none is left.</summary>
internal sealed class TransformSet
{
    // Far more than any chain of transforms that ends: a round takes all the nodes that the one before touched.
    private const int MaxRounds = 1000;

    // A cycle that adds nodes would fill the memory long before that. Honest work of this size is done in a few rounds.
    private const int LateRound = 16;
    private const int MaxLateNodes = 200_000;

    private readonly Registry<Transform> _transforms = new();

    public IDisposable Add<T>(Action<NodeRef> apply)
        where T : Node => _transforms.Add(new Transform(typeof(T), apply));

    public void Run(Transaction tx)
    {
        var (rounds, lateNodes) = (0, 0);
        for (var dirty = tx.Dirty.Take(); dirty.Count > 0; dirty = tx.Dirty.Take())
        {
            lateNodes += ++rounds >= LateRound ? dirty.Count : 0;
            if (rounds > MaxRounds || lateNodes > MaxLateNodes)
            {
                throw Cycle(tx, dirty);
            }

            foreach (var key in dirty)
            {
                tx.Dirty.Done(key);
                if (tx.Find(key) is { } node)
                {
                    Run(node);
                }
            }
        }
    }

    private void Run(NodeRef node)
    {
        NormalForm.Restore(node);
        foreach (var transform in _transforms.Items)
        {
            if (node.IsAttached && transform.NodeType.IsInstanceOfType(node.Node))
            {
                transform.Apply(node);
            }
        }
    }

    private static InvalidOperationException Cycle(Transaction tx, List<NodeKey> dirty)
    {
        var types = dirty.Select(key => tx.Find(key)?.Node.Type).OfType<string>().Distinct();
        return new InvalidOperationException(
            $"Transforms keep changing {string.Join(" and ", types)} nodes and never settle. "
            + "A transform must change a node only when it is not yet as wanted, and two must not undo each other.");
    }

    private sealed record Transform(Type NodeType, Action<NodeRef> Apply);
}
