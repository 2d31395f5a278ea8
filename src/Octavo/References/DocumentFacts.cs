using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A line of the contents.</summary>
internal sealed record ContentsEntry(NodeKey Key, int Level, string? Number, string Text);

/// <summary>What a document's markers, notes, fields and contents show. Layout and every writer ask here.</summary>
internal sealed class DocumentFacts(Document document, Tally tally)
{
    // Text that quotes text that quotes text: a few steps are real, and a file could ask for millions.
    private const int DeepestQuote = 4;
    private const int LongestQuote = 2000;

    private readonly Dictionary<Contents, ValueList<ContentsEntry>> _entries = [];
    private readonly Dictionary<string, List<Counted>> _byStyle = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(NodeKey, string?), string> _texts = [];
    private readonly HashSet<(NodeKey, string?)> _quoting = [];

    /// <summary>The version that the words are taken from. Its milestones must be those that were counted.</summary>
    public Document Document { get; set; } = document;

    public Tally Tally => tally;

    /// <summary>Gives the number of the page on which a block starts, where that is known.</summary>
    public Func<NodeKey, string?> PageOf { get; set; } = _ => null;

    /// <summary>The nodes whose content has been asked for. An edit of any other changes no answer.</summary>
    public HashSet<NodeKey> Quoted { get; } = [];

    /// <summary>The fields that show their last result because they refer to themselves.</summary>
    public HashSet<NodeKey> InCycles { get; } = [];

    public NoteSettings Notes => Document.Root.State.Get(NoteSettings.Key);

    public static DocumentFacts Of(Document document) => new(document, TallyOf(document.Root, document.Root.State));

    /// <summary>The same count, for a version in which words that were asked for have changed.</summary>
    public DocumentFacts Rewritten(Document later) => new(later, tally) { PageOf = PageOf };

    /// <summary>A story counts its numbered blocks by itself.</summary>
    public static Tally TallyOf(RootNode story, NodeState settings)
    {
        var milestones = Milestone.AllIn(story);
        var notes = settings.Get(NoteSettings.Key);
        return new(milestones.Count, index => milestones[index], StyleSheet.In(settings), notes);
    }

    /// <summary>The count at every numbered block, in every story.</summary>
    public static Dictionary<NodeKey, BlockCount> CountsIn(Document document) => document.Root.AndStories()
        .SelectMany(story => TallyOf(story, document.Root.State).All)
        .Where(block => block.Count is not null)
        .ToDictionary(block => block.Key, block => block.Count!);

    /// <summary>The number or sign of a note of the body.</summary>
    /// <param name="mark">Its mark.</param>
    /// <param name="notesBefore">How many footnotes earlier pages have, where the count restarts on each page.</param>
    public string? LabelOf(NodeKey mark, int notesBefore = 0)
    {
        if (tally.OfToken(mark) is not { } note)
        {
            return null;
        }

        return note.Token.Mark ?? (note.Token.IsEndnote
            ? Notes.Endnotes.Format.Write(note.Value)
            : Notes.Footnotes.Format.Write(Math.Max(note.Value - notesBefore, Notes.Footnotes.Start)));
    }

    /// <summary>What a field shows; null where that takes pages, or a property that the document lacks.</summary>
    public string? ResultOf(TextNode token)
    {
        if (token.State.Get(ComputedField.Key)?.Code is not { IsLive: true } code)
        {
            return null;
        }

        var target = code.Bookmark is { } name ? tally.WithBookmark(name) : null;
        if (code.Bookmark is not null && target is null)
        {
            return ComputedField.Missing;
        }

        var info = Document.Root.State.Get(DocumentInfo.Key);
        var result = (code.Kind == "DOCPROPERTY" ? code.Subject?.ToUpperInvariant() : code.Kind, target) switch
        {
            ("REF", not null) => Reference(token, code, target),
            ("PAGEREF", not null) => PageOf(target.Key),
            ("NOTEREF", not null) => NoteIn(target, code.Bookmark!) ?? ComputedField.Missing,
            ("SEQ", _) when tally.OfToken(token.Key) is { } count => code.Has('h') ? "" : code.Write(count.Value),
            ("STYLEREF", _) => OfStyleNear(code, BlockOf(token) ?? Document.RootRef.FirstLeaf),
            ("TITLE", _) => info.Title,
            ("AUTHOR", _) => info.Author,
            _ => null,
        };
        return result is null or ComputedField.Missing || code.Kind == "SEQ" ? result : code.Write(result);
    }

    /// <summary>
    /// What a STYLEREF in a header shows: the first block in the style on the page, or else the last before it, or else
    /// the first after it.
    /// </summary>
    public string? OfStyleOnPage(FieldCode code, IReadOnlyList<NodeKey> blocksOnPage, NodeKey? firstBlock)
    {
        var style = StyleNamedIn(code);
        var onPage = blocksOnPage.Select(tally.Of).Where(block => IsIn(block, style));
        var result = (code.Has('l') ? onPage.LastOrDefault() : onPage.FirstOrDefault()) is { } found
            ? Shown(code, found)
            : OfStyleNear(code, firstBlock is { } key ? Document.Find(key)! : Document.RootRef.LastLeaf);
        return result is null ? null : code.Write(result);
    }

    public ValueList<ContentsEntry> EntriesOf(Contents contents)
    {
        if (!_entries.TryGetValue(contents, out var entries))
        {
            _entries[contents] = entries =
            [
                .. from block in tally.All
                   where !block.Milestone.HasContents
                   let level = LevelIn(contents, block)
                   where level is not null
                   let text = TextOf(block.Key)
                   where text.Length > 0
                   let number = block.Count is { } count && count.Definition.Format != NumberFormat.Bullet
                       ? count.Marker.Trim()
                       : ""
                   select new ContentsEntry(block.Key, level.Value, number.Length > 0 ? number : null, text),
            ];
        }

        return entries;
    }

    /// <summary>A block's words on one line, without its notes; or only those that a bookmark covers.</summary>
    public string TextOf(NodeKey block, string? bookmark = null)
    {
        Quoted.Add(block);
        if (_texts.TryGetValue((block, bookmark), out var text))
        {
            return text;
        }

        _quoting.Add((block, bookmark));
        text = string.Concat(LeavesOf(block, bookmark).Select(WordsOf));
        _quoting.Remove((block, bookmark));
        return _texts[(block, bookmark)] = text.ReplaceLineEndings(" ").Replace('\t', ' ').Trim();
    }

    private static int? LevelIn(Contents contents, Counted block)
    {
        var listed = contents.Styles.FirstOrDefault(style => ParagraphStyle.AreOneName(style.Name, block.Style?.Name));
        if (listed is not null)
        {
            return listed.Level;
        }

        if (contents.Sequence is null)
        {
            return block.Level >= contents.From && block.Level <= contents.Depth ? block.Level : null;
        }

        var names = block.Milestone.Tokens.Select(token => token.Sequence?.Code.Subject);
        return names.Contains(contents.Sequence, StringComparer.OrdinalIgnoreCase) ? 1 : null;
    }

    // The title of the contents is no chapter.
    private static bool IsIn(Counted? block, string style) =>
        block is { Milestone.HasContents: false } && ParagraphStyle.AreOneName(block.Style?.Name, style);

    private static string StyleNamedIn(FieldCode code) =>
        code.Subject is [>= '1' and <= '9'] ? $"Heading {code.Subject}" : code.Subject ?? "";

    /// <summary>A block's number as a reference shows it, without a full stop at the end.</summary>
    private static string NumberOf(FieldCode code, BlockCount target, BlockCount? referrer)
    {
        var parts = target.Context();
        if (code.Has('n') || code.Has('s'))
        {
            parts = parts[^1..];
        }
        else if (code.Has('r') && referrer?.Scheme.Count == target.Scheme.Count)
        {
            var shared = target.Values.AsSpan().CommonPrefixLength(referrer.Values);
            parts.RemoveAll(part => part.Level <= shared && part.Level < target.Level);
        }

        var words = parts.Select(part => part.Marker.Trim());
        if (code.Has('t') || code.Has('s'))
        {
            words = words.Select(marker => marker[(marker.LastIndexOfAny([' ', '\u00A0']) + 1)..]);
        }

        return string.Concat(words).TrimEnd('.');
    }

    private IEnumerable<Node> LeavesOf(NodeKey block, string? bookmark)
    {
        var node = Document.Find(block)?.Node;
        var leaves = (node?.Inlines() ?? []).Where(inline => inline is not ElementNode);
        return bookmark is null || node is null || Bookmarks.NamesOn(node).Contains(bookmark, Bookmarks.Comparer)
            ? leaves
            : leaves.Where(leaf => Bookmarks.NamesOn(leaf).Contains(bookmark, Bookmarks.Comparer));
    }

    // A page's number is left as it was, so that the words do not depend on layout.
    private string WordsOf(Node leaf) => leaf switch
    {
        _ when leaf.State.Get(Footnote.Key) is not null || HiddenText.Is(leaf) => "",
        TextNode token when token.State.Get(ComputedField.Key) is { Code.Kind: not "PAGEREF" } =>
            ResultOf(token) ?? token.Text,
        _ => leaf.TextContent,
    };

    /// <summary>The block of the body that a token is in, or whose note it is in; null in a header or footer.</summary>
    private NodeRef? BlockOf(TextNode token) =>
        Document.Find(token.Key)?.Holders.LastOrDefault(holder => holder.Node.IsInline)?.Parent is { } block
        && block.Root.Owner is null
            ? block
            : null;

    private string? Reference(TextNode token, FieldCode code, Counted target)
    {
        if (code.Quotes)
        {
            return Quote(token.Key, target.Key, code.Bookmark);
        }

        var here = code.Has('r') || code.Has('p') ? BlockOf(token) : null;
        var referrer = here is not null && Milestone.Of(here.Node) is not null ? tally.Of(here.Key)?.Count : null;
        var isBelow = code.Has('p') && Document.Find(target.Key) is { } block && here?.IsBefore(block) == true;
        var place = !code.Has('p') ? null : isBelow ? "below" : "above";
        if (!code.Has('r') && !code.Has('n') && !code.Has('w'))
        {
            return place;
        }

        return target.Count is { } count
            ? $"{NumberOf(code, count, referrer)} {place}".TrimEnd()
            : ComputedField.Missing;
    }

    private string? Quote(NodeKey token, NodeKey block, string? bookmark)
    {
        if (_quoting.Contains((block, bookmark)) || _quoting.Count >= DeepestQuote || IsIn(token, block, bookmark))
        {
            InCycles.Add(token);
            return null;
        }

        var text = TextOf(block, bookmark);
        return text.Length > LongestQuote ? null : text.Length > 0 ? text : ComputedField.Missing;
    }

    private bool IsIn(NodeKey token, NodeKey block, string? bookmark) =>
        LeavesOf(block, bookmark).Any(leaf => leaf.Key == token);

    private string? NoteIn(Counted target, string bookmark)
    {
        Quoted.Add(target.Key);
        var mark = LeavesOf(target.Key, bookmark).FirstOrDefault(leaf => leaf.State.Get(Footnote.Key) is not null);
        return mark is null ? null : LabelOf(mark.Key);
    }

    private string? OfStyleNear(FieldCode code, NodeRef place)
    {
        var style = StyleNamedIn(code);
        if (!_byStyle.TryGetValue(style, out var blocks))
        {
            _byStyle[style] = blocks = tally.All.FindAll(block => IsIn(block, style));
        }

        var before = SortedSearch.CountWhile(
            blocks.Count, index => !place.IsBefore(Document.Find(blocks[index].Key)!));
        return blocks.Count == 0 ? null : Shown(code, blocks[Math.Max(before - 1, 0)]);
    }

    private string? Shown(FieldCode code, Counted block) => code.Switches.Except(['l']).Any()
        ? block.Count is { } count ? NumberOf(code, count, referrer: null) : "0"
        : Quote(NodeKey.None, block.Key, bookmark: null) is var text and not ComputedField.Missing ? text : "";
}
