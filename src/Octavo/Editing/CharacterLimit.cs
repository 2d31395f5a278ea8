using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Behaviors;

/// <summary>
/// Counts the document's text against a limit, and tells where it runs over or keeps it from doing so. Line breaks
/// count, and the ends of paragraphs do not. It follows one editor, so each needs its own.
/// </summary>
public sealed class CharacterLimit(int limit) : Extension
{
    private (RootNode Root, int Count) _last = (new RootNode(), 0);
    private Editor _editor = null!;

    /// <summary>Whether what is typed or pasted is cut off at the limit. Otherwise it is only reported.</summary>
    public bool IsEnforced { get; init; }

    /// <summary>The size of some text: by default in UTF-16 units, as Lexical and most databases count.</summary>
    public Func<string, int> Measure { get; init; } = text => text.Length;

    /// <summary>Negative when the text is over the limit.</summary>
    public int Remaining => limit - CountOf(_editor.Document.Root);

    /// <summary>Where the text that is over the limit starts; null when none is.</summary>
    public Point? OverflowStart =>
        Remaining < 0 && _editor.Document.RootRef is var root ? Back(root, root.End, -Remaining) : null;

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        _editor = editor;
        if (IsEnforced)
        {
            editor.Transform<Node>(node => CutOff(node.Transaction));
        }
    }

    // A document that is over the limit already may shrink or stay, but not grow.
    private void CutOff(Transaction tx)
    {
        if (tx.Tags.Contains(UpdateTags.Open) || CountOf(tx.Tree.Root) is var count && count <= limit)
        {
            return;
        }

        var allowed = Math.Max(limit, count + Difference(tx.Tree.Root, _editor.Document.Root));
        if (count <= allowed)
        {
            return;
        }

        var end = tx.Range is { IsCollapsed: true, Anchor: var caret } && tx.Name is not null ? caret : tx.Root.End;
        tx.MoveCaret(RangeRemoval.Remove(tx, Back(tx.Root, end, count - allowed), end));
    }

    private int CountOf(RootNode root)
    {
        var last = _last;
        return (_last = (root, last.Count + Difference(last.Root, root))).Count;
    }

    /// <summary>How much larger the second version is. Only what differs is measured.</summary>
    private int Difference(Node before, Node after)
    {
        if (before is not ElementNode { Children: var old } || after is not ElementNode { Children: var now })
        {
            return SizeOf(after) - SizeOf(before);
        }

        var (start, oldEnd, newEnd) = NodeRun.Between(old, now);
        var (removed, added) = (old.Slice(start, oldEnd - start), now.Slice(start, newEnd - start));
        return (removed, added) is ([var first], [var second])
            ? Difference(first, second)
            : added.Sum(SizeOf) - removed.Sum(SizeOf);
    }

    private int SizeOf(Node node) => node switch
    {
        ElementNode element => element.Children.Sum(SizeOf),
        { IsInline: true } => Measure(node.TextContent),
        _ => 0,
    };

    /// <summary>
    /// The nearest place between graphemes that has at least this much text up to <paramref name="end"/>.
    /// </summary>
    private Point Back(NodeRef root, Point end, int amount)
    {
        var range = new CaretRange(root, end, new Point(root.Key, 0));
        var leaves = range.Carets.Select(caret => caret.Origin)
            .Where(node => node.Node is { IsInline: true } and not ElementNode);
        foreach (var leaf in range.AnchorSlice is { } slice ? leaves.Prepend(slice.Node) : leaves)
        {
            var text = leaf.TextContent;
            for (var offset = leaf.Key == end.Key ? end.Offset : text.Length; offset > 0;)
            {
                var start = TextBoundaries.PreviousGrapheme(text, offset);
                if ((amount -= Measure(text[start..offset])) <= 0)
                {
                    return leaf.Node is TextNode ? new Point(leaf.Key, start) : leaf.Before;
                }

                offset = start;
            }
        }

        return root.Start;
    }
}
