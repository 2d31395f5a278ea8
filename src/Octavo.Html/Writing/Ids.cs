using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>The ids of notes, bookmarks and the headings that links name. No two in one output are alike.</summary>
internal sealed class Ids
{
    private readonly HashSet<string> _taken = [];
    private readonly Dictionary<string, string> _ofNotes = [];
    private readonly Dictionary<string, string> _ofFragments = [];
    private readonly Dictionary<NodeKey, List<string>> _ofNodes = [];
    private int _documents;

    /// <summary>Starts a document. Each of a chain links within itself.</summary>
    public void Begin(Document document)
    {
        _documents++;
        _ofFragments.Clear();
        _ofNodes.Clear();
        var holders = new Dictionary<string, NodeKey>(Bookmarks.Comparer);
        foreach (var node in document.Root.EveryNode().Where(node => !node.State.IsEmpty))
        {
            foreach (var name in Bookmarks.NamesOn(node).Where(name => holders.TryAdd(name, node.Key)))
            {
                Give(node.Key, name);
            }
        }

        // A browser minds case where Octavo does not, so each spelling is an id of its own.
        HeadingFragments<NodeKey>? headings = null;
        var cited = ComputedField.AllIn(document.Root).Select(field => field.Code.Bookmark).OfType<string>();
        foreach (var name in Bookmarks.LinkedIn(document.Root).Concat(cited).Where(name => !Has(name)))
        {
            if (holders.TryGetValue(name, out var key)
                || (headings ??= HeadingFragments.Of(document)).TryFind($"#{Uri.EscapeDataString(name)}", out key))
            {
                Give(key, name);
            }
        }
    }

    public bool Has(string name) => _ofFragments.ContainsKey(name);

    /// <summary>The ids of a block or a run. They are given once, though pages may divide or repeat it.</summary>
    public List<string> TakeFor(Node node) => _ofNodes.Remove(node.Key, out var ids) ? ids : [];

    /// <summary>The address as it is, unless its heading had to take another id.</summary>
    public string AddressOf(string url) =>
        Bookmarks.NameIn(url) is { } name && _ofFragments.TryGetValue(name, out var id) && id != name
            ? $"#{id}"
            : url;

    /// <summary>What the marks of notes show, where that is not their numbers.</summary>
    public Dictionary<int, string> NoteLabels { get; } = [];

    public string OfNote(int number) => OfNotes($"note-{Markup.Number(number)}");

    public string OfMark(int number) => OfNotes($"mark-{Markup.Number(number)}");

    private void Give(NodeKey node, string name)
    {
        _ofNodes.TryAdd(node, []);
        _ofNodes[node].Add(_ofFragments[name] = Claim(name));
    }

    private string OfNotes(string name) => _ofNotes.TryGetValue(name, out var id) ? id : _ofNotes[name] = Claim(name);

    // No heading's fragment has a dot.
    private string Claim(string name)
    {
        while (!_taken.Add(name))
        {
            name += $".{Markup.Number(_documents)}";
        }

        return name;
    }
}
