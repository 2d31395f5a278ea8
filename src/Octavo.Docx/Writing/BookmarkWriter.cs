using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes each of a document's bookmarks once, and those that its links and its contents need.</summary>
internal sealed class BookmarkWriter
{
    private readonly Target _target;
    private readonly HashSet<string> _taken;
    private readonly HashSet<string> _written = new(Bookmarks.Comparer);
    private readonly Dictionary<NodeKey, List<string>> _added = [];
    private readonly Dictionary<string, string> _anchors = [];

    public BookmarkWriter(Target target)
    {
        _target = target;
        _taken = Bookmarks.AllIn(target.Document.Root);
        HeadingFragments<NodeKey>? headings = null;
        foreach (var link in target.Document.Root.EveryNode().OfType<LinkNode>())
        {
            // Links such as #terms-of-use lead to a heading by its words.
            if (Bookmarks.NameIn(link.Url) is { } name && !_taken.Contains(name) && !_anchors.ContainsKey(name)
                && (headings ??= HeadingFragments.Of(target.Document)).TryFind(link.Url, out var heading))
            {
                var fits = name.Length <= Bookmarks.LongestName && _taken.Add(name);
                _anchors[name] = Add(heading, fits ? name : Bookmarks.FreeName("_Heading", _taken));
            }
        }

        // A block may come before the contents that list it.
        foreach (var entry in target.AllContents.SelectMany(contents => target.Facts.EntriesOf(contents)))
        {
            NameOf(entry.Key);
        }
    }

    public string AnchorOf(string url) => Bookmarks.NameIn(url) is { } name
        ? _anchors.GetValueOrDefault(name, _taken.Contains(name) ? name : url[1..])
        : "";

    /// <summary>A bookmark by which the contents can lead to a block.</summary>
    public string NameOf(NodeKey block)
    {
        var tally = _target.Facts.Tally;
        var own = tally.Of(block)!.Milestone.Bookmarks.Where(name => tally.WithBookmark(name)?.Key == block);
        return own.Concat(_added.GetValueOrDefault(block) ?? [])
                .FirstOrDefault(name => name.StartsWith("_Toc", StringComparison.Ordinal))
            ?? Add(block, Bookmarks.FreeName(Word.EntryBookmark, _taken));
    }

    /// <summary>The content of a block, inside its bookmarks.</summary>
    public IEnumerable<XElement> Around(ElementNode block, IEnumerable<XElement> content)
    {
        var names = Bookmarks.NamesOn(block).Concat(_added.GetValueOrDefault(block.Key) ?? []);
        var marks = names.Select(Begin).OfType<XElement>().ToList();
        return [.. marks, .. content, .. marks.Select(End)];
    }

    /// <summary>Null for a name that the file has already.</summary>
    public XElement? Begin(string name) => _written.Add(name)
        ? Element("bookmarkStart", Attribute("id", _target.NextId()), Attribute("name", name))
        : null;

    public static XElement End(XElement start) => Element("bookmarkEnd", Attribute("id", start.Get("id")));

    private string Add(NodeKey block, string name)
    {
        _added.TryAdd(block, []);
        _added[block].Add(name);
        return name;
    }
}
