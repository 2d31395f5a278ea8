using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Octavo.Nodes;

/// <summary>
/// Takes nodes into a document: gives them keys, applies the schema's replacements and puts them in normal form.
/// </summary>
internal sealed class Adoption(Schema schema, int firstKey)
{
    private readonly List<Node> _runs = [];
    private Queue<NodeKey>? _knownKeys;

    public int NextKey { get; private set; } = firstKey;

    public static NodeTree TreeOf(RootNode root, Schema schema)
    {
        var adoption = new Adoption(schema, firstKey: 1);
        return new NodeTree((RootNode)adoption.Adopt(root), adoption.NextKey);
    }

    public Node Adopt(Node node) => Adopt(node, isVerbatim: false);

    /// <summary>Takes in the stories of a node's new version that its old one did not have.</summary>
    public TNode AdoptNewStories<TNode>(TNode node, Node old)
        where TNode : Node
    {
        var own = old.Stories(evenHidden: true).ToHashSet<RootNode>(ReferenceEqualityComparer.Instance);
        return node.MapStories(story => own.Remove(story) ? story : (RootNode)Adopt(story), evenHidden: true);
    }

    /// <summary>
    /// Gives nodes that a document once held their keys again, in document order, and changes nothing else.
    /// </summary>
    public static Node[] Restore(Node[] nodes, bool areInline, IEnumerable<NodeKey> keys)
    {
        var adoption = new Adoption(Schema.Standard, firstKey: 0) { _knownKeys = new([NodeKey.None, .. keys]) };
        ElementNode holder = areInline ? new ParagraphNode(nodes) : new RootNode(nodes);
        return [.. ((ElementNode)adoption.Adopt(holder, isVerbatim: true)).Children];
    }

    // What an unknown node holds is left as it is, so that the node can be written back unchanged.
    private Node Adopt(Node node, bool isVerbatim)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var key = _knownKeys?.Dequeue() ?? new NodeKey(NextKey++);
        node = schema.Replace(node);
        node = node.HasStories ? AdoptStories(node, isVerbatim) : node;
        if (node is not ElementNode element)
        {
            return node with { Key = key };
        }

        isVerbatim |= element is IUnknownNode;
        if (IsSettledText(element))
        {
            return element with { Key = key, Children = AdoptEach(element.Children) };
        }

        var children = Placed(element, isVerbatim);
        if (!isVerbatim)
        {
            element = (element as ListItemNode)?.WithLookOfText() ?? element;
            children = Merged(Wrapped(element, children));
            children = element is ListNode ? [.. children.SelectMany(Divided)] : children;
        }

        for (var index = 0; index < children.Count; index++)
        {
            children[index] = Adopt(children[index], isVerbatim);
        }

        return element with { Key = key, Children = NodeList.Create(CollectionsMarshal.AsSpan(children)) };
    }

    /// <summary>Whether it is a paragraph in normal form at a glance, as most of a long document is.</summary>
    private static bool IsSettledText(ElementNode element)
    {
        TextFormat? before = null;
        foreach (var child in element.Children.AsSpan())
        {
            if (child is not TextNode { Text.Length: > 0 } text || text.Format == before || child is UnknownTextNode)
            {
                return false;
            }

            before = text.Format;
        }

        return element is ParagraphNode or HeadingNode && !element.IsShadowRoot;
    }

    private Node AdoptStories(Node node, bool isVerbatim) =>
        node.MapStories(story => (RootNode)Adopt(story, isVerbatim), evenHidden: true);

    private NodeList AdoptEach(NodeList runs)
    {
        // A run may hold a note, whose own runs then use the list beyond these.
        var start = _runs.Count;
        foreach (var run in runs.AsSpan())
        {
            var adopted = Adopt(run);
            _runs.Add(adopted);
        }

        var all = NodeList.Create(CollectionsMarshal.AsSpan(_runs)[start..]);
        _runs.RemoveRange(start, runs.Count);
        return all;
    }

    /// <summary>The children, with what follows from their parent filled in.</summary>
    private static List<Node> Placed(ElementNode parent, bool isVerbatim)
    {
        var children = new List<Node>(parent.Children.Count);
        bool? holdsText = null;
        foreach (var child in parent.Children.AsSpan())
        {
            children.Add(child switch
            {
                UnknownElementNode unknown => unknown with { StandsInText = holdsText ??= HoldsText(parent) },
                UnknownDecoratorNode unknown => unknown with { StandsInText = holdsText ??= HoldsText(parent) },
                UnknownTextNode unknown when !(holdsText ??= HoldsText(parent)) =>
                    new UnknownDecoratorNode(unknown.Source) { Text = unknown.Text },
                ListItemNode { IsChecked: true } item
                    when !isVerbatim && parent is not ListNode { ListType: ListType.Check } =>
                    item with { IsChecked = false },
                _ => child,
            });
        }

        return children;
    }

    private static bool HoldsText(ElementNode parent) => parent is IUnknownNode
        ? parent.IsInline
            || parent.Children.Any(child => child is TextNode || (child.IsInline && child is not IUnknownNode))
        : !parent.IsShadowRoot && parent is not ListNode;

    /// <summary>Puts each run of children that cannot stand in the parent into the element that it needs.</summary>
    private static List<Node> Wrapped(ElementNode parent, List<Node> children)
    {
        var wrapped = new List<Node>(children.Count);
        for (var start = 0; start < children.Count;)
        {
            var wrapper = Nesting.WrapperFor(children[start], parent);
            if (wrapper is null)
            {
                wrapped.Add(children[start++]);
                continue;
            }

            var end = start + 1;
            while (end < children.Count
                && Nesting.SharesWrapper(children[end - 1], children[end])
                && Nesting.WrapperFor(children[end], parent) is not null)
            {
                end++;
            }

            wrapped.Add(wrapper with { Children = NodeList.Create(CollectionsMarshal.AsSpan(children)[start..end]) });
            start = end;
        }

        return wrapped;
    }

    private static IEnumerable<Node> Divided(Node child)
    {
        if (child is not ListItemNode { Children.Count: > 1 } item
            || !item.Children.Any(each => each is ListNode or ListItemNode))
        {
            return [child];
        }

        item = item with { Children = [.. Merged(Wrapped(item, [.. item.Children]))] };
        var (later, end) = (new Stack<Node>(), item.Children.Count);
        foreach (var cut in Nesting.CutsIn(item))
        {
            later.Push(new ListItemNode(item.Children.Slice(cut, end - cut)));
            end = cut;
        }

        return later.Prepend(item with { Children = [.. item.Children.Slice(0, end)] });
    }

    /// <summary>Drops empty text, and joins neighbouring runs and lists that are alike.</summary>
    private static List<Node> Merged(List<Node> children)
    {
        children.RemoveAll(child => child is TextNode { Text: "", IsMergeable: true });
        var merged = new List<Node>(children.Count);
        for (var start = 0; start < children.Count;)
        {
            var end = start + 1;
            while (end < children.Count && Nesting.Merges(children[start], children[end]))
            {
                end++;
            }

            merged.Add(end == start + 1 ? children[start] : Concatenated(children[start..end]));
            start = end;
        }

        return merged;
    }

    private static Node Concatenated(List<Node> alike) => alike[0] is TextNode text
        ? text with { Text = new StringBuilder().AppendJoin("", alike.Select(node => node.TextContent)).ToString() }
        : (ElementNode)alike[0] with { Children = [.. alike.SelectMany(node => ((ElementNode)node).Children)] };
}
