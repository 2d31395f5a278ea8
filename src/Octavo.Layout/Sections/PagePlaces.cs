using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>
/// The pages that bookmarked blocks were last seen on, for references to them. Such a reference may move a break, and
/// so its own target: pages are laid out again, a bounded number of times, until no answer moves.
/// </summary>
internal sealed class PagePlaces
{
    private readonly Dictionary<NodeKey, string> _labels = [];
    private readonly HashSet<NodeKey> _asked = [];

    /// <summary>Goes up when an answer that was given has become wrong.</summary>
    public int Version { get; private set; }

    public string? LabelOf(NodeKey block)
    {
        _asked.Add(block);
        return _labels.GetValueOrDefault(block);
    }

    public void Note(FilledPage page, string label)
    {
        foreach (var block in page.Places)
        {
            Version += _asked.Contains(block) && _labels.GetValueOrDefault(block) != label ? 1 : 0;
            _labels[block] = label;
        }
    }
}
