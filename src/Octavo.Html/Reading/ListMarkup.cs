using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Recognises the kind of a list.</summary>
internal static class ListMarkup
{
    public static bool IsList(IElement element) => element.LocalName is "ul" or "ol" or "menu" or "dir";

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

    /// <summary>The format that CSS calls by a name; null if there is none such.</summary>
    public static NumberFormat? FormatOf(string style) => style switch
    {
        "decimal" => NumberFormat.Digits,
        "decimal-leading-zero" => new("decimalZero"),
        "lower-alpha" or "lower-latin" => NumberFormat.LowerLetters,
        "upper-alpha" or "upper-latin" => NumberFormat.UpperLetters,
        "lower-roman" => NumberFormat.LowerRoman,
        "upper-roman" => NumberFormat.UpperRoman,
        "cjk-decimal" => new("ideographDigital"),
        "cjk-ideographic" or "simp-chinese-informal" or "trad-chinese-informal" => new("chineseCountingThousand"),
        "japanese-informal" => new("japaneseCounting"),
        "devanagari" => new("hindiNumbers"),
        "thai" => new("thaiNumbers"),
        _ => null,
    };
}
