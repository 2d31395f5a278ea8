using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Output;

/// <summary>Which heading a link such as <c>#terms-of-use</c> means. Headings are added in order.</summary>
internal sealed class HeadingFragments<TPlace>
{
    private readonly Dictionary<string, TPlace> _places = [];

    // The second heading of a name is "#name-1". Counting on from the last keeps a book of like headings linear.
    private readonly Dictionary<string, int> _repeats = [];

    public void Add(HeadingNode heading, TPlace place)
    {
        if (TitleOf(heading).Trim() is not { Length: > 0 } title)
        {
            return;
        }

        var fragment = SafeLinks.FragmentOf(title);
        var (name, repeat) = (fragment, _repeats.GetValueOrDefault(fragment));
        while (!_places.TryAdd(name, place))
        {
            name = FormattableString.Invariant($"{fragment}-{++repeat}");
        }

        _repeats[fragment] = repeat;
    }

    public bool TryFind(string url, out TPlace place) =>
        _places.TryGetValue(Uri.UnescapeDataString(url).ToLowerInvariant(), out place!);

    private static string TitleOf(Node node) => node switch
    {
        ElementNode element => string.Concat(element.Children.Select(TitleOf)),
        _ when node.State.Get(Footnote.Key) is not null => "",
        _ => node.TextContent.ReplaceLineEndings(" ").Replace('\t', ' '),
    };
}
