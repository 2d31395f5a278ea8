using Octavo.Nodes;
using Octavo.Output;

namespace Octavo.Formatting;

/// <summary>The fragments of a whole document, for those who have no pages to go by.</summary>
internal static class HeadingFragments
{
    public static HeadingFragments<NodeKey> Of(Document document)
    {
        var fragments = new HeadingFragments<NodeKey>();
        foreach (var heading in HeadingsIn(document.Root))
        {
            fragments.Add(heading, heading.Key);
        }

        return fragments;
    }

    /// <summary>In order, those in quotes and cells too.</summary>
    public static IEnumerable<HeadingNode> HeadingsIn(Node node) => node switch
    {
        HeadingNode heading => [heading],
        ElementNode { IsTextBlock: false } container => container.Children.SelectMany(HeadingsIn),
        _ => [],
    };
}

/// <summary>Which heading a link such as <c>#terms-of-use</c> means. Headings are added in order.</summary>
internal sealed class HeadingFragments<TPlace>
{
    private readonly Dictionary<string, TPlace> _places = [];

    // The second heading of a name is "#name-1". Counting on from the last keeps a book of like headings linear.
    private readonly Dictionary<string, int> _repeats = [];

    /// <summary>Returns the heading's words; null if it has none, so that no link can mean it.</summary>
    public string? Add(HeadingNode heading, TPlace place)
    {
        if (TitleOf(heading).Trim() is not { Length: > 0 } title)
        {
            return null;
        }

        var fragment = SafeLinks.FragmentOf(title);
        var (name, repeat) = (fragment, _repeats.GetValueOrDefault(fragment));
        while (!_places.TryAdd(name, place))
        {
            name = FormattableString.Invariant($"{fragment}-{++repeat}");
        }

        _repeats[fragment] = repeat;
        return title;
    }

    public bool TryFind(string url, out TPlace place) =>
        _places.TryGetValue(Uri.UnescapeDataString(url).ToLowerInvariant(), out place!);

    private static string TitleOf(Node node) => node switch
    {
        ElementNode element => string.Concat(element.Children.Select(TitleOf)),
        _ when node.State.Get(Footnote.Key) is not null => "",
        _ => node.TextContent.ReplaceLineEndings(" ").Replace('\t', ' ')
            .Replace("\u00AD", "", StringComparison.Ordinal),
    };
}
