using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Inserts bookmarks, fields, cross-references and captions.</summary>
public static class ReferenceEditing
{
    /// <summary>Names the selected text, or the block at a caret. A bookmark with that name moves here.</summary>
    /// <exception cref="ArgumentException">Word would refuse the name.</exception>
    public static void AddBookmark(this Transaction tx, string name)
    {
        if (!IsBookmarkName(name))
        {
            throw new ArgumentException(
                "A bookmark's name has up to 40 letters, digits and underscores, and starts with no digit.",
                nameof(name));
        }

        tx.RemoveBookmark(name);
        var text = tx.IsolateSelectedText();
        foreach (var node in text.Count > 0 ? text : tx.SelectedBlocks().Take(1))
        {
            node.Set(node.Node.WithBookmark(name));
        }
    }

    /// <summary>The text stays, and references to it say that their target has gone.</summary>
    public static void RemoveBookmark(this Transaction tx, string name)
    {
        var holders = tx.Document.Root.EveryNode()
            .Where(node => Bookmarks.NamesOn(node).Contains(name, Bookmarks.Comparer));
        foreach (var node in holders.ToList())
        {
            var others = Bookmarks.NamesOn(node).Except([name], Bookmarks.Comparer);
            tx.Get(node.Key).SetState(Bookmarks.KeyFor(node), [.. others]);
        }
    }

    /// <summary>Inserts a field at the caret, with its result as its text.</summary>
    public static void InsertField(this Transaction tx, ComputedField field)
    {
        var token = field.ToNode() with { Format = tx.Range?.Format ?? default, Style = tx.Range?.Style ?? "" };
        tx.InsertNodes(token);
        UpdateFields(tx);
    }

    /// <summary>Inserts a reference to a block or a note's mark, which gets a bookmark if it needs one.</summary>
    public static void InsertReference(this Transaction tx, NodeRef target, ReferenceKind kind)
    {
        // A hidden bookmark of the contents would go when Word makes those again.
        var own = Bookmarks.NamesOn(target.Node)
            .FirstOrDefault(name => !name.StartsWith('_') || name.StartsWith("_Ref", StringComparison.Ordinal));
        tx.InsertField(ComputedField.ReferenceTo(own ?? Name(tx, [target]), kind));
    }

    /// <summary>Inserts a reference to a caption's label and number, such as "Figure 3".</summary>
    public static void InsertReferenceToLabel(this Transaction tx, NodeRef caption)
    {
        var leaves = caption.Children.ToList();
        var end = leaves.FindIndex(leaf => leaf.Node.State.Get(ComputedField.Key) is { Code.Kind: "SEQ" });
        var label = end < 0 ? throw new ArgumentException("It has no number.", nameof(caption)) : leaves[..(end + 1)];
        var others = leaves.Skip(end + 1).SelectMany(leaf => Bookmarks.NamesOn(leaf.Node));
        var own = label.Select(leaf => Bookmarks.NamesOn(leaf.Node).AsEnumerable())
            .Aggregate(Enumerable.Intersect)
            .Except(others)
            .FirstOrDefault();
        tx.InsertField(ComputedField.ReferenceTo(own ?? Name(tx, label), ReferenceKind.Text));
    }

    /// <summary>
    /// Adds a caption such as "Figure 3: " beside the selected picture, table or block, and puts the caret at its end.
    /// </summary>
    /// <param name="tx">The update.</param>
    /// <param name="label">What is counted.</param>
    /// <param name="isAbove">Whether it goes above, and is kept with what follows.</param>
    /// <param name="byChapter">Whether its number starts with that of the Heading 1 above.</param>
    public static void InsertCaption(this Transaction tx, string label, bool isAbove = false, bool byChapter = false)
    {
        var selected = tx.SelectedBlocks() is [var first, ..] ? first : tx.Root.LastChild!;
        var subject = selected.Closest<TableNode>() ?? selected.TopLevelElement ?? selected;
        var text = new ParagraphNode([.. ComputedField.CaptionLabel(label, byChapter), ": "])
            .With(ParagraphStyle.NameKey, "Caption")
            .With(BlockFormat.Key, new() { KeepWithNext = isAbove ? true : null });
        var caption = isAbove ? subject.InsertBefore(text) : subject.InsertAfter(text);
        subject.PassPlaceTo(isAbove ? caption : null);
        if (subject is { Length: 0, Node: ParagraphNode })
        {
            subject.RemoveWithEmptyAncestors();
        }
        else if (!isAbove && subject.Node is ParagraphNode)
        {
            DirectFormatting.Change(subject, new() { KeepWithNext = true });
        }

        tx.Select(caption.End);
        UpdateFields(tx);
    }

    /// <summary>Gives each field its present result as its own text. Page numbers stay as they were.</summary>
    public static void UpdateFields(this Transaction tx)
    {
        var facts = DocumentFacts.Of(tx.Document);
        foreach (var token in facts.Document.Root.EveryNode().OfType<TextNode>())
        {
            if (facts.ResultOf(token) is { Length: > 0 } result and not ComputedField.Missing && result != token.Text)
            {
                // The caret stays on its side of the token.
                var node = tx.Get(token.Key);
                var isAfter = tx.Range is { IsCollapsed: true } range && range.Anchor == node.End;
                node.SetText(result);
                tx.Selection = isAfter ? tx.Range! with { Anchor = node.End, Focus = node.End } : tx.Selection;
            }
        }
    }

    internal static bool IsBookmarkName(string name) => name.Length is > 0 and <= Bookmarks.LongestName
        && !char.IsDigit(name[0]) && name.All(each => char.IsLetterOrDigit(each) || each == '_');

    private static string Name(Transaction tx, IEnumerable<NodeRef> nodes)
    {
        // A name that a reference to something deleted still has must not come to mean this.
        var root = tx.Document.Root;
        var taken = Bookmarks.AllIn(root);
        taken.UnionWith(ComputedField.AllIn(root).Select(field => field.Code.Bookmark).OfType<string>());
        var name = Bookmarks.FreeName("_Ref", taken);
        foreach (var node in nodes)
        {
            node.Set(node.Node.WithBookmark(name));
        }

        return name;
    }
}
