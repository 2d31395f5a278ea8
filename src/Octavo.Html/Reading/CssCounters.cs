using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Octavo.Formatting;

namespace Octavo.Html.Reading;

/// <summary>Keeps a page's CSS counters as its elements are met, and gives the text that they put before one.</summary>
internal sealed partial class CssCounters(StyleRules styles)
{
    private const string ListItem = "list-item";
    private const int LongestContent = 400;
    private const int MostCounters = 256;

    // A counter lives from the element that resets it to the end of that one's parent. The innermost are last.
    private readonly List<Counter> _counters = [];

    /// <summary>Null unless a counter is shown.</summary>
    public ShownCounters? Enter(IElement element, Declarations css)
    {
        if (!styles.HasCounters)
        {
            return null;
        }

        _counters.RemoveAll(counter => !counter.Scope.Contains(element));
        var scope = element.ParentElement ?? element;
        if (element.LocalName is "ol" or "ul")
        {
            Reset(ListItem, (ListMarkup.Number(element, "start") ?? 1) - 1, scope);
        }
        else if (element.LocalName == "li")
        {
            var item = Innermost(ListItem, scope);
            item.Value = ListMarkup.Number(element, "value") ?? item.Value + 1;
        }

        var before = styles.Before(element);
        var content = before.GetValueOrDefault("content", "none");
        Apply(css, scope);
        if (content is "none" or "normal" || content.Length > LongestContent || before.Keyword("display") == "none")
        {
            return null;
        }

        Apply(before, element);
        var shown = new List<Counter>();
        var text = string.Concat(Part().Matches(content).Select(part => TextOf(part, element, shown)));
        return shown.Count == 0 ? null : new(text, shown[0].Name, shown.Count);
    }

    private static IEnumerable<(string Name, int? Value)> Changes(Declarations css, string property) =>
        Change().Matches(css.GetValueOrDefault(property, ""))
            .Where(change => change.Groups["name"].Value != "none")
            .Take(MostCounters)
            .Select(change => (
                change.Groups["name"].Value,
                change.Groups["value"].Success
                    ? int.Parse(change.Groups["value"].Value, CultureInfo.InvariantCulture)
                    : (int?)null));

    private static string Unescaped(Group text) => Escape().Replace(text.Value, escape =>
        int.TryParse(escape.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code)
            ? System.Text.Rune.IsValid(code) ? char.ConvertFromUtf32(code) : ""
            : escape.Groups[2].Value);

    [GeneratedRegex(@"(?<name>[A-Za-z_][\w-]*)(?:\s+(?<value>-?[0-9]{1,6}))?")]
    private static partial Regex Change();

    [GeneratedRegex(
        @"counter(?<all>s)?\(\s*(?<name>[\w-]+)\s*(?:,\s*(?<q>[""'])(?<text>.*?)\k<q>\s*)?"
        + @"(?:,\s*(?<style>[\w-]+)\s*)?\)|(?<q>[""'])(?<text>(?:\\.|[^\\])*?)\k<q>")]
    private static partial Regex Part();

    [GeneratedRegex(@"\\(?:([0-9a-fA-F]{1,6})\s?|(.))")]
    private static partial Regex Escape();

    private string TextOf(Match part, IElement element, List<Counter> shown)
    {
        var text = Unescaped(part.Groups["text"]);
        if (part.Groups["name"] is not { Success: true, Value: var name })
        {
            return text;
        }

        var innermost = Innermost(name, element);
        var counters = part.Groups["all"].Success ? _counters.FindAll(counter => counter.Name == name) : [innermost];
        shown.AddRange(counters);
        var format = ListMarkup.FormatOf(part.Groups["style"].Value) ?? NumberFormat.Digits;
        return string.Join(text, counters.Select(counter => format.Write(counter.Value)));
    }

    private void Apply(Declarations css, IElement scope)
    {
        foreach (var (name, value) in Changes(css, "counter-reset"))
        {
            Reset(name, value ?? 0, scope);
        }

        foreach (var (name, value) in Changes(css, "counter-increment").Where(change => change.Name != ListItem))
        {
            Innermost(name, scope).Value += value ?? 1;
        }

        foreach (var (name, value) in Changes(css, "counter-set"))
        {
            Innermost(name, scope).Value = value ?? 0;
        }
    }

    private Counter Innermost(string name, IElement scope) =>
        _counters.FindLast(counter => counter.Name == name) ?? Reset(name, 0, scope);

    private Counter Reset(string name, int value, IElement scope)
    {
        _counters.RemoveAll(counter => counter.Name == name && counter.Scope == scope);
        _counters.RemoveRange(0, Math.Max(_counters.Count - MostCounters, 0));
        _counters.Add(new Counter(name, scope) { Value = value });
        return _counters[^1];
    }

    private sealed record Counter(string Name, IElement Scope)
    {
        public int Value { get; set; }
    }
}

/// <summary>Text that counters put before an element, with the name of the first and how many there are.</summary>
internal sealed record ShownCounters(string Text, string First, int Count);
