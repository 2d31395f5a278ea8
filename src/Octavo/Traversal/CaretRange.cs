using System.Text;
using Octavo.Nodes;

namespace Octavo.Traversal;

/// <summary>What lies between two points, walked from the anchor to the focus.</summary>
public sealed class CaretRange
{
    /// <summary>The range between two points, in either order.</summary>
    /// <param name="anyNode">A node of the document or transaction that the points are in.</param>
    /// <param name="anchor">Where the range starts.</param>
    /// <param name="focus">Where it ends, which may be before the anchor.</param>
    public CaretRange(NodeRef anyNode, Point anchor, Point focus)
    {
        var direction = SelectionRules.Compare(anyNode, anchor, focus) <= 0
            ? CaretDirection.Next
            : CaretDirection.Previous;
        Anchor = NodeCaret.At(anyNode, anchor, direction);
        Focus = NodeCaret.At(anyNode, focus, direction);
    }

    /// <summary>Where the walk starts.</summary>
    public NodeCaret Anchor { get; }

    /// <summary>Where the walk ends.</summary>
    public NodeCaret Focus { get; }

    /// <summary>Backwards when the focus is before the anchor.</summary>
    public CaretDirection Direction => Anchor.Direction;

    /// <summary>True when both ends are the same caret.</summary>
    public bool IsCollapsed => Anchor == Focus;

    /// <summary>The part of the anchor's text node that is in the range; null when the anchor is not in text.</summary>
    public TextSlice? AnchorSlice => Anchor is not TextCaret text ? null
        : Slice(
            text,
            Focus is TextCaret focus && focus.Origin == text.Origin
                ? focus.Offset
                : text.IsNext ? text.Origin.Length
                : 0);

    /// <summary>The same for the focus; null too when both are in one node.</summary>
    public TextSlice? FocusSlice =>
        Focus is TextCaret text && text.Origin != (Anchor as TextCaret)?.Origin
            ? Slice(text, text.IsNext ? 0 : text.Origin.Length)
            : null;

    /// <summary>
    /// A child caret for each element entered, and a sibling caret for each node passed or left. Lazy.
    /// </summary>
    public IEnumerable<NodeCaret> Carets
    {
        get
        {
            bool IsFocus(NodeCaret caret) => caret.Origin == Focus.Origin && caret is ChildCaret == Focus is ChildCaret;
            for (var caret = Anchor; !IsFocus(caret) && caret.Step() is { } next; caret = next)
            {
                if (!(IsFocus(next) && Focus is TextCaret))
                {
                    yield return next;
                }
            }
        }
    }

    /// <summary>The selected text, with a line end between blocks.</summary>
    public string TextContent
    {
        get
        {
            var text = new StringBuilder();
            var isAtBlockStart = true;
            TextSlice?[] slices = [AnchorSlice, FocusSlice];
            foreach (var node in IsCollapsed ? [] : GetNodes())
            {
                var isBlock = node.Node is ElementNode { IsInline: false };
                text.Append(
                    isBlock ? (isAtBlockStart ? "" : "\n")
                    : node.Node is ElementNode ? ""
                    : Array.Find(slices, slice => slice?.Node == node)?.Text ?? node.TextContent);
                isAtBlockStart = isBlock && node.Length > 0;
            }

            return text.ToString();
        }
    }

    /// <summary>
    /// The nodes that the range touches, as Lexical lists them: forwards, each where the walk first meets it. An
    /// element that holds only the range's start therefore comes after its children. A caret gives the node that it is
    /// at.
    /// </summary>
    public IReadOnlyList<NodeRef> GetNodes()
    {
        if (!Anchor.IsNext)
        {
            return new CaretRange(Anchor.Origin, Focus.ToPoint(), Anchor.ToPoint()).GetNodes();
        }

        if (IsCollapsed && Anchor is not TextCaret)
        {
            return [Anchor.NodeAtCaret?.FirstLeaf ?? Anchor.Origin.LastLeaf];
        }

        List<NodeRef> nodes = Anchor is TextCaret ? [Anchor.Origin] : [];
        var (listed, entered) = (new HashSet<NodeRef>(), new HashSet<NodeRef>());
        foreach (var caret in Carets)
        {
            var isEntering = caret is ChildCaret && entered.Add(caret.Origin);
            if (!(isEntering && nodes.Count == 0) && listed.Add(caret.Origin))
            {
                nodes.Add(caret.Origin);
            }
        }

        if (FocusSlice is { } last)
        {
            nodes.Add(last.Node);
        }

        // At the end, an element counts only if the range went into it.
        while (nodes is [_, .., { Node: ElementNode, Length: > 0 } left] && !entered.Contains(left))
        {
            nodes.RemoveAt(nodes.Count - 1);
        }

        return nodes;
    }

    private static TextSlice Slice(TextCaret caret, int other) =>
        new(caret.Origin, Math.Min(caret.Offset, other), Math.Max(caret.Offset, other));
}
