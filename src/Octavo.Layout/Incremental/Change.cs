using Octavo.Layout.Blocks;
using Octavo.Nodes;

namespace Octavo.Layout.Incremental;

/// <summary>
/// The smallest run of siblings, in the old document, outside which two versions are the same objects.
/// </summary>
/// <param name="Parent">The position of the container that holds the run.</param>
/// <param name="Siblings">That container's old children.</param>
/// <param name="Start">The index of the run's first node.</param>
/// <param name="End">The index after its last.</param>
internal sealed record Change(Position Parent, NodeList Siblings, int Start, int End)
{
    /// <summary>
    /// A page that looked this far is stale. An insertion concerns the page that looked past its place.
    /// </summary>
    public Position From => Parent.Child(Start == End ? Start - 1 : Start);

    /// <summary>A page that starts here or later is untouched.</summary>
    public Position To => Parent.Child(End);

    /// <summary>The change of one whole node.</summary>
    public static Change Of(NodeRef node) => new(
        new Position(node.Parent!.GetPath()), ((ElementNode)node.Parent.Node).Children, node.Index, node.Index + 1);

    /// <summary>The container that holds the run, in either version.</summary>
    public ElementNode ContainerIn(Document document) => (ElementNode)Parent.NodeIn(document);

    /// <summary>The new version's landmarks, from the old one's.</summary>
    public Landmarks Apply(Landmarks landmarks, Document old, Document now)
    {
        var siblings = ContainerIn(now).Children;
        var (end, areTopLevel) = (End + siblings.Count - Siblings.Count, Parent.Path.IsEmpty);
        var come = Landmarks.In(siblings, Start, end, areTopLevel);
        return come.AreLike(Landmarks.In(Siblings, Start, End, areTopLevel)) ? landmarks
            : landmarks.IsEmpty ? come
            : landmarks.After(old, [.. Parent.Path, Start], [.. Parent.Path, End], come);
    }

    /// <summary>The places at which a run of the root's children differs, without what lies between them.</summary>
    public List<Change> Divided(Document old, Document now)
    {
        const int MostPlaces = 100;
        if (!Parent.Path.IsEmpty || End - Start < 3)
        {
            return [this];
        }

        var places = new List<Change>();
        var blocks = now.Root.Children;
        var index = Start;
        var newIndex = Start;
        var newEnd = End + blocks.Count - Siblings.Count;
        while ((index < End || newIndex < newEnd) && places.Count <= MostPlaces)
        {
            // The place ends at the next block that was further on in the old run.
            int? next = null;
            while (newIndex < newEnd && (next = OldIndexOf(blocks[newIndex], from: index)) is null)
            {
                newIndex++;
            }

            places.Add(this with { Start = index, End = next ?? End });
            index = next ?? End;
            while (index < End && newIndex < newEnd && ReferenceEquals(Siblings[index], blocks[newIndex]))
            {
                index++;
                newIndex++;
            }
        }

        return places.Count > MostPlaces ? [this] : places;

        int? OldIndexOf(Node block, int from) =>
            old.Tree.Find(block.Key) is { Index: var place } && place >= from && place < End
            && ReferenceEquals(Siblings[place], block)
                ? place
                : null;
    }

    /// <summary>Whether two containers differ in nothing but their children.</summary>
    public static bool HaveSameShell(ElementNode old, ElementNode now) =>
        old.Key == now.Key && old.Children.Count > 0 && now.Children.Count > 0
        && !ListCounter.MovesAllItems(old, now)
        && (old with { Children = NodeList.Empty }).Equals(now with { Children = NodeList.Empty });

    /// <summary>
    /// Compares containers with the same shell, in logarithmic time, and looks inside no row of a table. Null when
    /// nothing changed.
    /// </summary>
    public static Change? Between(ElementNode old, ElementNode now, Position position)
    {
        var (before, after) = (old.Children, now.Children);
        var (start, end, _) = NodeRun.Between(before, after);
        if (start == before.Count && start == after.Count)
        {
            return null;
        }

        if (ListCounter.Renumbers(old, now, start, end))
        {
            return new Change(position, before, BlockTree.RunStart(before, start), before.Count);
        }

        if (end == start + 1 && before.Count == after.Count
            && old is not TableNode && (before[start], after[start]) is (ElementNode oldChild, ElementNode newChild)
            && BlockTree.IsContainer(oldChild) && BlockTree.IsContainer(newChild) && HaveSameShell(oldChild, newChild))
        {
            return Between(oldChild, newChild, position.Child(start));
        }

        // Inline neighbours make one paragraph with whatever inline nodes the change brings or takes.
        return new Change(position, before, BlockTree.RunStart(before, start), BlockTree.RunEnd(before, end));
    }
}
