using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Changes the format and style of the selected text, or of the next text typed at a caret.</summary>
public static class TextFormatting
{
    private const TextFormat Scripts = TextFormat.Subscript | TextFormat.Superscript;
    private const TextFormat Cases = TextFormat.Lowercase | TextFormat.Uppercase | TextFormat.Capitalize;

    /// <summary>Takes a format off if the whole selection shows it, even by a style, and else puts it on.</summary>
    public static void ToggleFormat(this Transaction tx, TextFormat format)
    {
        var isOn = tx.Range?.Format.HasFlag(format) == true
            || (tx.Selection is not null && SelectedLooks(tx).All(look => Shows(look.Text, look.Place)));
        tx.SetFormat(format, !isOn);

        bool Shows(TextNode text, NodeRef place) => ShownLook.FormatOf(text, ShownLook.GivenTo(place)).HasFlag(format);
    }

    /// <summary>
    /// Puts a format on or takes it off. Sub- and superscript exclude each other, as do the three cases.
    /// </summary>
    public static void SetFormat(this Transaction tx, TextFormat format, bool isOn)
    {
        var excluded = ((format & Scripts) != 0 ? Scripts : 0) | ((format & Cases) != 0 ? Cases : 0);
        var changed = Restyle(tx, (text, place) => ShownLook.With(
            isOn ? text with { Format = text.Format & ~excluded } : text, format, isOn, ShownLook.GivenTo(place)));

        // The selection now starts in its first text, rather than at the end of what comes before.
        if (changed is [var first, _, ..] && tx.Range is { } range && tx.Get(tx.Ends(range).Start.Key).Node is TextNode)
        {
            StartIn(first);
        }
    }

    /// <summary>Sets a CSS property, such as <c>color</c>. Null removes it.</summary>
    public static void PatchStyle(this Transaction tx, string property, string? value) =>
        Restyle(tx, text => text with { Style = InlineStyle.Set(text.Style, property, value) });

    /// <summary>Takes off all formats, inline CSS and character styles. Links and block types stay.</summary>
    public static void ClearFormatting(this Transaction tx) => Restyle(tx, text => text with
    {
        Format = TextFormat.None,
        Style = "",
        State = text.State.With(Formatting.CharacterStyle.NameKey, null),
    });

    internal static void SetLook(this Transaction tx, TextFormat format, string style) =>
        Restyle(tx, text => text with { Format = format, Style = style });

    /// <summary>
    /// Divides text nodes at the ends of the selection, and returns those inside it. Tokens stay whole.
    /// </summary>
    public static IReadOnlyList<NodeRef> IsolateSelectedText(this Transaction tx)
    {
        if (tx.Range is not { IsCollapsed: false } range)
        {
            return tx.Range is null ? [.. tx.SelectedNodes().Where(node => node.Node is TextNode)] : [];
        }

        var (start, end) = tx.Ends(range);
        var isolated = new List<NodeRef>();
        foreach (var (node, from, to) in SelectionRules.TextBetween(tx.Root, start, end).ToList())
        {
            var staysWhole = node.As<TextNode>().Mode != TextMode.Normal;
            isolated.Add(staysWhole ? node : node.SplitText(from, to)[from > 0 ? 1 : 0]);
            if (isolated[^1] != node)
            {
                StartIn(isolated[^1]);
            }
        }

        return isolated;
    }

    /// <summary>The selected runs with their nodes; with none, what would be typed.</summary>
    private static IEnumerable<(TextNode Text, NodeRef Place)> SelectedLooks(Transaction tx)
    {
        if (tx.Range is not { } range)
        {
            return tx.SelectedNodes().Where(node => node.Node is TextNode).Select(node => (node.As<TextNode>(), node));
        }

        var (start, end) = tx.Ends(range);
        return (range.IsCollapsed ? [] : SelectionRules.TextBetween(tx.Root, start, end))
            .Select(slice => (slice.Node.As<TextNode>(), slice.Node))
            .DefaultIfEmpty((new TextNode("", range.Format) { Style = range.Style }, tx.Get(start.Key)));
    }

    private static void StartIn(NodeRef text)
    {
        var (tx, range) = (text.Transaction, text.Transaction.Range!);
        var start = tx.Ends(range).Start;
        if (start.Key != text.Key)
        {
            tx.Selection = start == range.Anchor
                ? range with { Anchor = text.Start }
                : range with { Focus = text.Start };
        }
    }

    private static IReadOnlyList<NodeRef> Restyle(Transaction tx, Func<TextNode, TextNode> change) =>
        Restyle(tx, (text, _) => change(text));

    /// <summary>The change is also told in which node the text is, or would be typed.</summary>
    internal static IReadOnlyList<NodeRef> Restyle(Transaction tx, Func<TextNode, NodeRef, TextNode> change)
    {
        var selected = tx.IsolateSelectedText();
        foreach (var node in selected)
        {
            // A code token's look is the highlighter's to choose.
            node.Set<TextNode>(text =>
                text is CodeHighlightNode ? change(text, node) with { Format = text.Format } : change(text, node));
        }

        // An empty block keeps the look for whenever text is typed into it; a caret carries its format itself.
        foreach (var block in tx.SelectedBlocks().Where(block => block.Length == 0))
        {
            var empty = block.As<ElementNode>();
            var look = change(new TextNode("", empty.TextFormat) { Style = empty.TextStyle }, block);
            var format = tx.Range?.IsCollapsed == true ? empty.TextFormat : look.Format;
            block.Set(empty with { TextFormat = format, TextStyle = look.Style });
        }

        if (tx.Range is { } range && (range.IsCollapsed || selected.Count > 0))
        {
            var next = change(new TextNode("", range.Format) { Style = range.Style }, tx.Get(range.Anchor.Key));
            tx.Selection = range with { Format = next.Format, Style = range.IsCollapsed ? next.Style : range.Style };
        }

        return selected;
    }

    /// <summary>Puts the selected text of each block, with any link that it is in, inside an inline element.</summary>
    internal static void WrapSelectedText(this Transaction tx, ElementNode wrapper)
    {
        foreach (var block in tx.IsolateSelectedText().GroupBy(text => text.TextBlock).ToList())
        {
            NodeRef Top(NodeRef text) => text.Closest(node => node.Parent == block.Key)!;
            var (first, last) = (Top(block.First()), Top(block.Last()));
            var element = first.InsertBefore(wrapper);
            block.Key!.MoveChildren(first.Index, last.Index - first.Index + 1, new Point(element.Key, 0));
        }
    }
}
