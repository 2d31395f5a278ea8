using Octavo.Editing;
using Octavo.Input;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Templates;

/// <summary>
/// Labelled regions to write in. Ctrl+] and Ctrl+[ move between them, and Ctrl+Enter in one completes it and moves on.
/// </summary>
public sealed class Anchors : Extension
{
    /// <summary>Selects the next anchor, going round at the end.</summary>
    public static Command Next { get; } = new("Next anchor") { RunsWhenReadOnly = true };

    /// <summary>Selects the anchor before the selection, going round at the start.</summary>
    public static Command Previous { get; } = new("Previous anchor") { RunsWhenReadOnly = true };

    /// <summary>Selects the first anchor with this label.</summary>
    public static Command<string> GoTo { get; } = new("Go to anchor") { RunsWhenReadOnly = true };

    /// <summary>Completes the anchor that the caret is in, and selects the next that is still open.</summary>
    public static Command Complete { get; } = new("Complete anchor");

    /// <summary>Makes the selected text an anchor with this label, or inserts an empty one at the caret.</summary>
    public static Command<string> Insert { get; } = new("Insert anchor");

    /// <summary>Replaces the text of the anchors with a label. A lock refuses it.</summary>
    public static Command<(string Label, string Text)> Fill { get; } = new("Fill anchor");

    /// <summary>Sets or lifts the lock of the anchors with a label.</summary>
    public static Command<(string Label, TextLock Lock)> Lock { get; } = new("Lock anchor");

    /// <summary>The anchors of a document's body, in order. One that has others in it comes before them.</summary>
    public static IReadOnlyList<Anchor> In(Document document) => In(document.RootRef);

    /// <summary>Those of the body, or of one story.</summary>
    internal static IReadOnlyList<Anchor> In(NodeRef root)
    {
        var anchors = new List<Anchor>();

        // For each depth, the last anchor there. The next mark goes on with it if it has its label.
        var open = new List<int>();
        foreach (var node in root.Descendants<MarkNode>())
        {
            if (node.Node is not MarkNode { Label: { } label } mark)
            {
                continue;
            }

            var depth = node.Ancestors.Count(IsAnchor);
            if (depth < open.Count && anchors[open[depth]] is var last && last.Label == label)
            {
                anchors[open[depth]] =
                    last with { Text = $"{last.Text}\n{TextOf(mark)}", Keys = [.. last.Keys, mark.Key] };
                continue;
            }

            open = [.. open.Take(depth), anchors.Count];
            anchors.Add(new Anchor(label, TextOf(mark), mark.IsComplete, mark.Lock, [mark.Key]));
        }

        return anchors;
    }

    /// <summary>The mark of the innermost anchor that a node is in.</summary>
    internal static NodeRef? MarkAround(NodeRef node) => node.Closest(IsAnchor);

    internal static NodeRef? MarkAt(Transaction tx, Point? point) =>
        point is { } at ? MarkAround(tx.Get(at.Key)) : null;

    /// <summary>Changes every mark of the anchor that the selection starts in.</summary>
    internal static void ChangeSelected(Transaction tx, Action<NodeRef> change)
    {
        if (tx.Range is { } range && MarkAt(tx, tx.Ends(range).Start) is { } mark)
        {
            var anchor = In(tx.SelectedRoot).First(each => each.Keys.Contains(mark.Key));
            anchor.Keys.Select(tx.Get).ToList().ForEach(change);
        }
    }

    /// <summary>Makes a mark ordinary text, and takes out one that shows only its label.</summary>
    internal static void Dissolve(NodeRef mark)
    {
        if (mark.Node is MarkNode { Children: [var only] } && Anchor.IsPrompt(only))
        {
            mark.Transaction.Select(mark.Transaction.InText(RangeRemoval.Drop(mark)));
        }
        else
        {
            mark.Unwrap();
        }
    }

    internal static void Select(Transaction tx, NodeRef first, NodeRef last) => tx.Select(first.Start, last.End);

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        const CommandPriority BuiltIn = CommandPriority.Editor;
        editor.Handle(Next, tx => Select(tx, InTurn(tx, backward: false).FirstOrDefault()), BuiltIn);
        editor.Handle(Previous, tx => Select(tx, InTurn(tx, backward: true).FirstOrDefault()), BuiltIn);
        editor.Handle(GoTo, (tx, label) => Select(tx, Labelled(tx, label).FirstOrDefault()), BuiltIn);
        editor.Handle(Complete, CompleteAndMoveOn, BuiltIn);
        editor.Handle(Insert, InsertAtSelection, BuiltIn);
        editor.Handle(Fill, (tx, fill) => ForEach(tx, fill.Label, anchor => Replace(tx, anchor, fill.Text)), BuiltIn);
        editor.Handle(
            Lock,
            (tx, to) => ForEach(tx, to.Label, anchor => Set(tx, anchor, mark => mark with { Lock = to.Lock })),
            BuiltIn);
        AnchorWriting.Register(editor);
        editor.Bind("Ctrl+]", Next);
        editor.Bind("Ctrl+[", Previous);
        editor.Bind("Ctrl+Enter", Complete);

        // Many keyboards, the German one among them, have brackets only under AltGr.
        editor.Bind("Alt+PageDown", Next);
        editor.Bind("Alt+PageUp", Previous);
    }

    private static bool IsAnchor(NodeRef node) => node.Node is MarkNode { Label: not null };

    private static string TextOf(Node node) => node switch
    {
        ElementNode element => string.Concat(element.Children.Select(TextOf)),
        _ => Anchor.IsPrompt(node) ? "" : node.TextContent,
    };

    /// <summary>An anchor that has others in it is no blank, and the next typing must not replace it.</summary>
    private static bool IsBlank(Transaction tx, Anchor anchor) =>
        !anchor.Keys.Any(key => tx.Get(key).Descendants<MarkNode>().Any(IsAnchor));

    private static bool IsOpen(Transaction tx, Anchor anchor) =>
        !anchor.IsComplete
        && tx.Get(anchor.Keys[0]).Closest(each => each.Node is MarkNode { Lock: TextLock.All }) is null;

    private static List<Anchor> Labelled(Transaction tx, string label) =>
        [.. tx.Root.AndStories().SelectMany(In)
            .Where(anchor => anchor.Label.Equals(label, StringComparison.OrdinalIgnoreCase))];

    private static bool ForEach(Transaction tx, string label, Action<Anchor> change)
    {
        var anchors = Labelled(tx, label);

        // Filling one takes away those inside it.
        foreach (var anchor in anchors.Where(anchor => tx.Find(anchor.Keys[0]) is not null))
        {
            change(anchor);
        }

        return anchors.Count > 0;
    }

    private static void Set(Transaction tx, Anchor anchor, Func<MarkNode, MarkNode> change) =>
        anchor.Keys.ToList().ForEach(key => tx.Get(key).Set(change));

    /// <summary>The anchors in the order in which they are reached from the selection. Its own comes last.</summary>
    private static IEnumerable<Anchor> InTurn(Transaction tx, bool backward)
    {
        var caret = tx.Range is { } range ? tx.Ends(range).Start : tx.Root.Start;
        var own = MarkAt(tx, caret)?.Key ?? NodeKey.None;
        var anchors = backward ? In(tx.SelectedRoot).Reverse() : In(tx.SelectedRoot);
        return anchors.Where(anchor => IsBlank(tx, anchor)).OrderBy(anchor => anchor.Keys.Contains(own) ? 2
            : SelectionRules.Compare(tx.Root, tx.Get(anchor.Keys[0]).Start, caret) < 0 == backward ? 0
            : 1);
    }

    private static bool Select(Transaction tx, Anchor? anchor)
    {
        if (anchor is not null)
        {
            Select(tx, tx.Get(anchor.Keys[0]), tx.Get(anchor.Keys[^1]));
        }

        return anchor is not null;
    }

    private static bool CompleteAndMoveOn(Transaction tx)
    {
        if (MarkAt(tx, tx.Range?.Focus) is not { } mark)
        {
            return false;
        }

        var anchor = In(tx.SelectedRoot).First(each => each.Keys.Contains(mark.Key));
        Set(tx, anchor, each => each with { IsComplete = true });
        if (!Select(tx, InTurn(tx, backward: false).FirstOrDefault(each => IsOpen(tx, each))))
        {
            tx.Select(tx.Get(anchor.Keys[^1]).End);
        }

        return true;
    }

    private static bool InsertAtSelection(Transaction tx, string label)
    {
        if (tx.Range is not { } range || (MarkAt(tx, range.Anchor) ?? MarkAt(tx, range.Focus)) is not null)
        {
            return false;
        }

        if (range.IsCollapsed)
        {
            tx.InsertInCaretLook(Anchor.Create(label));
            var caret = tx.Range!.Focus;
            var added = tx.Get(caret.Key).Child(caret.Offset - 1)!;
            Select(tx, added, added);
        }
        else
        {
            tx.WrapSelectedText(new MarkNode { Label = label });
        }

        return true;
    }

    private static void Replace(Transaction tx, Anchor anchor, string text)
    {
        var first = tx.Get(anchor.Keys[0]);
        var look = (first.FirstLeaf.Node as TextNode)?.AsPlainText() ?? new TextNode();
        first.Splice(0, first.Length, [.. TextLines.Inlines(text, look)]);
        foreach (var rest in anchor.Keys.Skip(1).Select(tx.Get))
        {
            rest.RemoveWithEmptyAncestors();
        }
    }
}
