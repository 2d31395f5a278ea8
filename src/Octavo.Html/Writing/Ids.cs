using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>The ids of notes, and of the headings that links name. No two in one output are alike.</summary>
internal sealed class Ids
{
    private readonly HashSet<string> _taken = [];
    private readonly Dictionary<string, string> _ofNotes = [];
    private readonly Dictionary<string, string> _ofFragments = [];
    private readonly Dictionary<NodeKey, List<string>> _ofHeadings = [];
    private int _documents;

    /// <summary>Starts a document. Each of a chain links within itself.</summary>
    public void Begin(Document document)
    {
        _documents++;
        _ofFragments.Clear();
        _ofHeadings.Clear();
        HeadingFragments<NodeKey>? headings = null;
        foreach (var link in document.Root.EveryNode().OfType<LinkNode>())
        {
            // A browser minds case where Octavo does not, so each spelling is an id of its own.
            if (NameIn(link.Url) is { } name
                && !_ofFragments.ContainsKey(name)
                && (headings ??= HeadingFragments.Of(document)).TryFind(link.Url, out var heading))
            {
                _ofHeadings.TryAdd(heading, []);
                _ofHeadings[heading].Add(_ofFragments[name] = Claim(name));
            }
        }
    }

    /// <summary>The ids of a block of the body. They are given once, though pages may divide or repeat it.</summary>
    public List<string> TakeFor(Node block) => _ofHeadings.Remove(block.Key, out var ids) ? ids : [];

    /// <summary>The address as it is, unless its heading had to take another id.</summary>
    public string AddressOf(string url) =>
        NameIn(url) is { } name && _ofFragments.TryGetValue(name, out var id) && id != name ? $"#{id}" : url;

    public string OfNote(int number) => OfNotes($"note-{Markup.Number(number)}");

    public string OfMark(int number) => OfNotes($"mark-{Markup.Number(number)}");

    private static string? NameIn(string url) => url is ['#', _, ..] ? Uri.UnescapeDataString(url[1..]) : null;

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
