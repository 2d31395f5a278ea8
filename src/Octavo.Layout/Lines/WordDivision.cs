using Octavo.Layout.Hyphenation;
using Octavo.Layout.Itemising;
using Octavo.Layout.Styling;

namespace Octavo.Layout.Lines;

/// <summary>
/// Says which words may be hyphenated, and where. The answer depends on the word alone and not on the lines before it,
/// so a paragraph breaks the same way from any of its lines.
/// </summary>
internal static class WordDivision
{
    private const int ShortestWord = 6;

    /// <summary>The places inside a stretch of text with no break opportunity, from the last to the first.</summary>
    public static IEnumerable<int> PlacesIn(ItemisedText paragraph, ParagraphShape shape, int start, int end)
    {
        var text = paragraph.Text;
        var last = end;
        while (last > start && !char.IsLetter(text[last - 1]))
        {
            last--;
        }

        // "Company's" is divided as "company" is.
        last -= last - start > 2 && text[last - 2] is '\'' or '’' ? 2 : 0;
        var first = last;
        while (first > 0 && last - first <= Hyphenator.LongestWord && char.IsLetter(text[first - 1]))
        {
            first--;
        }

        if (last - first is < ShortestWord or > Hyphenator.LongestWord || !IsPlainWord(text, first, last))
        {
            yield break;
        }

        var hyphenator = paragraph.Languages?[first] is { } own ? shape.RunHyphenators![own] : shape.Hyphenator;
        var breaks = hyphenator?.BreaksIn(text.AsSpan(first..last)) ?? [];
        for (var index = breaks.Count - 1; index >= 0 && first + breaks[index] > start; index--)
        {
            var item = paragraph.Items[paragraph.ItemAt(first + breaks[index] - 1)];
            if (item is { Kind: ItemKind.Text, Style.Appearance.Family: not Theme.CodeFamily })
            {
                yield return first + breaks[index];
            }
        }
    }

    /// <summary>
    /// False for acronyms, parts of addresses and compounds, and words that their author has divided.
    /// </summary>
    private static bool IsPlainWord(string text, int first, int last) =>
        char.IsLower(text[last - 1])
        && !(first > 0 && (IsJoiner(text[first - 1]) || text[first - 1] == '.'))
        && !(last < text.Length && IsJoiner(text[last]));

    private static bool IsJoiner(char character) =>
        character is '-' or '/' or '@' or '_' or '=' or WhiteSpace.SoftHyphen;
}
