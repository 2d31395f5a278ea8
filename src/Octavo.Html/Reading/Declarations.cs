using System.Text.RegularExpressions;
using Octavo.Formatting;

namespace Octavo.Html.Reading;

/// <summary>The CSS properties of one element, with the shorthands that matter spelled out.</summary>
internal sealed partial class Declarations : Dictionary<string, string>
{
    private static readonly string[] Sides = ["top", "right", "bottom", "left"];

    /// <summary>A keyword or length, in lower case; empty when the property is not set.</summary>
    public string Keyword(string property) => this.GetValueOrDefault(property, "").ToLowerInvariant();

    public void Apply(IEnumerable<KeyValuePair<string, string>> declarations)
    {
        foreach (var (name, written) in declarations)
        {
            var value = written.Replace("!important", "", StringComparison.OrdinalIgnoreCase).Trim();
            var words = value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            switch (name)
            {
                case "margin" or "padding" when words.Length is > 0 and <= 4:
                    // A missing side is like the one opposite, and that one like the top.
                    for (var side = 0; side < Sides.Length; side++)
                    {
                        this[$"{name}-{Sides[side]}"] =
                            words[side < words.Length ? side : side == 3 && words.Length > 1 ? 1 : 0];
                    }

                    break;
                case ['b', 'o', 'r', 'd', 'e', 'r', ..] when CellMarkup.Longhands(name, value).ToList() is [_, ..] all:
                    all.ForEach(side => this[side.Name] = side.Value);
                    break;
                case "background" when words.Prepend(value)
                    .FirstOrDefault(word => Color.TryParse(word, out _)) is { } color:
                    this["background-color"] = color;
                    break;
                case "font" when Font().Match(value) is { Success: true } font:
                    var before = font.Groups["before"].Value;
                    this["font-weight"] = Weight().Match(before) is { Success: true } weight ? weight.Value : "normal";
                    this["font-style"] = before.Contains("italic", StringComparison.OrdinalIgnoreCase)
                        ? "italic"
                        : "normal";
                    (this["font-size"], this["font-family"]) = (font.Groups["size"].Value, font.Groups["family"].Value);
                    break;
                default:
                    this[name == "text-decoration-line" ? "text-decoration" : name.Replace("page-break-", "break-")] =
                        value;
                    break;
            }
        }
    }

    [GeneratedRegex(@"^(?<before>(?:[\w-]+ )*?)(?<size>[\d.]+(?:pt|px|r?em|%))(?:/\S+)? (?<family>.+)$")]
    private static partial Regex Font();

    [GeneratedRegex("bold|[1-9]00")]
    private static partial Regex Weight();
}
