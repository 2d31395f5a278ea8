using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

/// <summary>The nodes that operations have touched and that transforms have yet to see, oldest first.</summary>
internal sealed class DirtyNodes
{
    private readonly HashSet<NodeKey> _waiting = [];
    private List<NodeKey> _leaves = [];
    private List<NodeKey> _elements = [];

    public void Add(Node node)
    {
        if (_waiting.Add(node.Key))
        {
            (node is ElementNode ? _elements : _leaves).Add(node.Key);
        }
    }

    /// <summary>Adds those of the nodes and their descendants that match.</summary>
    public void AddAll(NodeList nodes, Func<Node, bool> matches)
    {
        foreach (var node in nodes)
        {
            if (matches(node))
            {
                Add(node);
            }

            AddAll((node as ElementNode)?.Children ?? NodeList.Empty, matches);
        }
    }

    /// <summary>Notes what an operation changed, and the nodes that have a new neighbour because of it.</summary>
    public void Add(Operation operation, NodeTree after)
    {
        switch (operation)
        {
            case ReplaceText text:
                Add(after.Get(text.At.Key).Node);
                break;
            case SetProperties set:
                Add(after.Get(set.Key).Node);
                break;
            case InsertNodes insert:
                AddAround(after, insert.At, insert.Nodes.Count);
                AddAll(insert.Nodes, _ => true);
                break;
            case RemoveNodes remove:
                AddAround(after, remove.At, 0);
                break;
            case MoveNodes move:
                AddAround(after, move.Map(move.From), 0);
                AddAround(after, move.To, move.Count);
                break;
            case SplitNode split:
                AddAround(after, split.Gap, 1);
                AddAround(after, split.At, 0);
                AddAround(after, new Point(split.Second.Key, 0), 0);
                break;
            case JoinNodes join:
                AddAround(after, join.Gap, 0);
                AddAround(after, join.At, 0);
                break;
        }
    }

    /// <summary>The waiting leaves; or, when there are none, the waiting elements.</summary>
    public List<NodeKey> Take()
    {
        ref var source = ref _leaves.Count > 0 ? ref _leaves : ref _elements;
        var taken = source;
        source = [];
        return taken;
    }

    /// <summary>From now on a change to the node makes it dirty again.</summary>
    public void Done(NodeKey key) => _waiting.Remove(key);

    private void AddAround(NodeTree tree, Point at, int count)
    {
        var parent = tree.Get(at.Key);
        Add(parent.Node);
        for (
            var index = Math.Max(0, at.Offset - 1);
            index <= at.Offset + count && index < parent.Children.Count;
            index++)
        {
            Add(parent.Children[index]);
        }
    }
}
