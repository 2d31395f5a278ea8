using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Behaviors;

/// <summary>
/// Keeps references right through editing. A paste brings the schemes and character styles that it uses, and takes no
/// bookmark from the text that has it. A reference to words has them as its own text, so that they wrap as any do.
/// It follows one editor, so each needs its own.
/// </summary>
public sealed class CrossReferences : Extension
{
    // The bookmarks whose words are, or once were, shown somewhere. Typing in any other costs nothing.
    private HashSet<string>? _quoted;
    private Document? _pasting;

    // A block with a bookmark at whose start the writer began to type, and the words that it had then.
    private (NodeKey Key, string Words)? _prefixed;

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.Handle(Commands.Paste, Paste, CommandPriority.High);
        editor.Handle(Commands.InsertText, (tx, _) => NoteStart(tx), CommandPriority.High);
        editor.OnFinishing(FollowPrefixedWords);
        editor.OnFinishing(FollowWords);
        editor.OnCommit(update => _quoted = update.Tags.Contains(UpdateTags.Open) ? null : _quoted);
    }

    private static IEnumerable<string> QuotedIn(Node top) =>
        ComputedField.AllIn(top).Where(field => field.Code.Quotes).Select(field => field.Code.Bookmark ?? "");

    /// <summary>Takes bookmarks off the blocks that a cut has emptied, so that they can come with the words.</summary>
    private static void Release(Transaction tx, HashSet<string> names)
    {
        var emptied = tx.Document.Root.EveryNode()
            .Where(node => node is ElementNode { Children: [] } && Bookmarks.NamesOn(node).Any(names.Contains));
        foreach (var block in emptied.ToList())
        {
            tx.Get(block.Key).SetState(Bookmarks.Key, [.. Bookmarks.NamesOn(block).Except(names, Bookmarks.Comparer)]);
        }
    }

    /// <summary>The first and last pasted blocks may have joined others, which get their bookmarks.</summary>
    private static void KeepBookmarks(Transaction tx, Document pasted, NodeKey? start)
    {
        var present = Bookmarks.AllIn(pasted.Root).Count > 0 ? Bookmarks.AllIn(tx.Document.Root) : null;
        if (present is null || pasted.Root.Children is not [var first, ..] blocks)
        {
            return;
        }

        (Node From, NodeRef? To)[] ends =
            [(first, start is { } key ? tx.Find(key) : null), (blocks[^1], tx.SelectedBlocks().FirstOrDefault())];
        foreach (var (from, to) in ends.Where(each => each.To is not null))
        {
            to!.Set(Bookmarks.NamesOn(from).Where(present.Add).ToList().Aggregate(to.Node, Bookmarks.WithBookmark));
        }
    }

    private bool NoteStart(Transaction tx)
    {
        if (tx.BlockStartingAtCaret is { Length: > 0 } block && Bookmarks.NamesOn(block.Node).Count > 0
            && _prefixed?.Key != block.Key)
        {
            _prefixed = (block.Key, block.TextContent);
        }

        return false;
    }

    /// <summary>A clause that is typed before another and then parted from it leaves that its bookmarks.</summary>
    private void FollowPrefixedWords(Transaction tx)
    {
        if (_prefixed is var (key, words) && tx.RestoredCount == 0
            && tx.Operations.OfType<SplitNode>().FirstOrDefault(each => each.At.Key == key) is { } split
            && tx.Find(key) is { } first && tx.Find(split.Second.Key) is { } second && second.TextContent == words)
        {
            first.PassTextStateTo(second);
        }
    }

    private void FollowWords(Transaction tx)
    {
        var mayDiffer = false;
        foreach (var operation in tx.Operations)
        {
            if (operation is InsertNodes inserted)
            {
                _quoted?.UnionWith(inserted.Nodes.SelectMany(QuotedIn));
            }
            else if (operation is ReplaceText { At.Key: var key } && tx.Find(key) is { TextBlock: { } block } text
                && (Bookmarks.NamesOn(block.Node).Count > 0 || Bookmarks.NamesOn(text.Node).Count > 0))
            {
                _quoted ??= QuotedIn(tx.Document.Root).ToHashSet(Bookmarks.Comparer);
                mayDiffer |= Bookmarks.NamesOn(block.Node).Concat(Bookmarks.NamesOn(text.Node)).Any(_quoted.Contains);
            }
        }

        if (mayDiffer && tx.RestoredCount == 0)
        {
            tx.UpdateFields();
        }
    }

    private bool Paste(Transaction tx, Document content)
    {
        if (ReferenceEquals(content, _pasting) || !content.Root.EveryNode().Any(node => node.State.HasOctavoAdditions))
        {
            return false;
        }

        // A bookmark in the text that is replaced leaves its name free.
        if (tx.Range is { IsCollapsed: false } && Bookmarks.AllIn(content.Root).Count > 0)
        {
            tx.RemoveSelection();
        }

        var root = tx.Root.MainRoot;
        var schemes = AdoptSchemes(root, content);
        AdoptCharacterStyles(root, content);
        AdoptTableStyles(root, content);
        Release(tx, Bookmarks.AllIn(content.Root));
        var taken = Bookmarks.AllIn(root.Node);
        var start = tx.SelectedBlocks().FirstOrDefault()?.Key;
        _pasting = FieldResults.Mapped(content, node =>
        {
            if (node.State.Get(BlockNumber.Key) is { } number && schemes.TryGetValue(number.Scheme, out var id))
            {
                node = node.With(BlockNumber.Key, number with { Scheme = id });
            }

            return Bookmarks.NamesOn(node) is var names && names.Any(taken.Contains)
                ? node.With(Bookmarks.KeyFor(node), [.. names.Where(name => !taken.Contains(name))])
                : node;
        });
        try
        {
            var isPasted = tx.Dispatch(Commands.Paste, _pasting);
            KeepBookmarks(tx, _pasting, start);
            return isPasted;
        }
        finally
        {
            _pasting = null;
        }
    }

    /// <summary>Returns the new id of each scheme that is not the very one that the document has by its id.</summary>
    private static Dictionary<string, string> AdoptSchemes(NodeRef root, Document content)
    {
        var used = content.Root.EveryNode().Select(node => node.State.Get(BlockNumber.Key)?.Scheme).ToHashSet();
        var own = root.Node.State.Get(NumberingScheme.Key).ToList();
        var ids = new Dictionary<string, string>();
        var counts = new Dictionary<string, string>();
        foreach (var scheme in content.Root.State.Get(NumberingScheme.Key))
        {
            if (used.Remove(scheme.Id) && !own.Contains(scheme))
            {
                var id = ids[scheme.Id] = NumberingScheme.FreeId(own);
                var shared = counts.TryAdd(scheme.Count, id) ? null : counts[scheme.Count];
                own.Add(scheme with { Id = id, CountsWith = shared });
            }
        }

        if (ids.Count > 0)
        {
            root.SetState(NumberingScheme.Key, [.. own]);
        }

        return ids;
    }

    private static void AdoptTableStyles(NodeRef root, Document content)
    {
        var own = root.Node.State.Get(TableStyle.Key);
        var names = content.Root.EveryNode().Select(node => node.State.Get(TableFormat.Key).Style);
        var used = content.Root.State.Get(TableStyle.Key)
            .Where(style => names.Contains(style.Name, StringComparer.OrdinalIgnoreCase));
        ValueList<TableStyle> all = [.. own.UnionBy(used, style => style.Name, StringComparer.OrdinalIgnoreCase)];
        if (all.Count > own.Count)
        {
            root.SetState(TableStyle.Key, all);
        }
    }

    private static void AdoptCharacterStyles(NodeRef root, Document content)
    {
        var (sheet, own) = (StyleSheet.In(content.Root.State), root.Node.State.Get(CharacterStyle.Key));
        var used = content.Root.EveryNode().Select(sheet.CharacterStyleOf).OfType<CharacterStyle>();
        ValueList<CharacterStyle> all = [.. own.UnionBy(used, style => style.Name, StringComparer.OrdinalIgnoreCase)];
        if (all.Count > own.Count)
        {
            root.SetState(CharacterStyle.Key, all);
        }
    }
}
