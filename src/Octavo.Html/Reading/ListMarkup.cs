using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>
/// Recognises the kind of a list: in HTML's own elements, and in the paragraphs that Word makes of one.
/// </summary>
internal static partial class ListMarkup
{
    public static ListNode BlankFor(IElement list, Declarations css)
    {
        var first = list.Children.FirstOrDefault(child => child.LocalName == "li");
        var type = css.GetValueOrDefault("list-style-type")
            ?? css.GetValueOrDefault("list-style")
            ?? list.GetAttribute("type")
            ?? InlineStyle.Get(first?.GetAttribute("style") ?? "", "list-style-type");
        return list.LocalName != "ol" ? new ListNode(ListType.Bullet) : new ListNode
        {
            Start = Number(list, "start") ?? 1,
            Numbering = type switch
            {
                "a" or "lower-alpha" or "lower-latin" => ListNumbering.LowerLetters,
                "A" or "upper-alpha" or "upper-latin" => ListNumbering.UpperLetters,
                "i" or "lower-roman" => ListNumbering.LowerRoman,
                "I" or "upper-roman" => ListNumbering.UpperRoman,
                _ => ListNumbering.Digits,
            },
        };
    }

    public static int? Number(IElement element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), System.Globalization.CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    /// <summary>
    /// Word's <c>mso-list: l0 level2 lfo1</c> paragraph, whose marker is text in a span to be ignored.
    /// </summary>
    public static OpenItem? WordItem(IElement paragraph, Declarations css)
    {
        if (Level().Match(css.Keyword("mso-list")) is not { Success: true } level)
        {
            return null;
        }

        var marker = paragraph.QuerySelectorAll("span[style]").FirstOrDefault(span =>
            InlineStyle.Get(span.GetAttribute("style")!, "mso-list")?.Equals(
                "ignore", StringComparison.OrdinalIgnoreCase) == true);
        var counter = Counter().Match(marker?.TextContent.Trim() ?? "").Groups["last"].Value;

        // A lone "i" is taken for the start of a Roman list; any other single letter for a letter.
        var isRoman = counter is "i" or "I" || (counter.Length > 1 && counter.All("ivxlcdmIVXLCDM".Contains));
        var list = counter switch
        {
            [] => new ListNode(ListType.Bullet),
            [>= '0' and <= '9', ..] => new ListNode { Start = (int?)CssValues.Number(counter) ?? 1 },
            [var letter, ..] => new ListNode
            {
                Numbering = char.IsLower(letter)
                    ? (isRoman ? ListNumbering.LowerRoman : ListNumbering.LowerLetters)
                    : (isRoman ? ListNumbering.UpperRoman : ListNumbering.UpperLetters),
                Start = isRoman ? 1 : char.ToLowerInvariant(letter) - 'a' + 1,
            },
        };
        return new OpenItem(new ListItemNode(), list, level.Groups[1].Value[0] - '1');
    }

    [GeneratedRegex("level([1-9])")]
    private static partial Regex Level();

    // "3.", "b)", "(iv)" and "2.1", but not the "o" that is Word's second bullet.
    [GeneratedRegex(@"(?<last>[0-9]+)[.)]?$|(?<last>[A-Za-z]+)[.)]$")]
    private static partial Regex Counter();
}
