using System.Text.RegularExpressions;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>The rules of a page's style elements, as they apply in print.</summary>
internal sealed partial class StyleRules
{
    private readonly RuleList _rules = new();
    private readonly RuleList _ofMarkers = new();
    private readonly CssSelectorParser _parser = new();
    private readonly Siblings _siblings = new();

    public StyleRules(IDocument page)
    {
        foreach (
            var style in page.QuerySelectorAll("style").Where(style => IsForPrint(style.GetAttribute("media") ?? "")))
        {
            Add(Comments().Replace(style.TextContent, " "), isNested: false);
        }
    }

    /// <summary>The declarations of <c>@page</c>.</summary>
    public Declarations Page { get; } = [];

    /// <summary>Whether any rule could show a counter.</summary>
    public bool HasCounters { get; private set; }

    /// <summary>What the rules and its own style attribute say about an element.</summary>
    public Declarations For(IElement element)
    {
        var declarations = _rules.For(element);
        declarations.Apply(InlineStyle.Parse(element.GetAttribute("style") ?? ""));
        return declarations;
    }

    /// <summary>What they say about the text before it, in <c>::before</c> or <c>::marker</c>.</summary>
    public Declarations Before(IElement element) => _ofMarkers.For(element);

    private static bool IsForPrint(string media) => media.Trim().ToUpperInvariant() is "" or "ALL" or "PRINT";

    [GeneratedRegex(@"/\*[\s\S]*?(?:\*/|\z)|<!--|-->")]
    private static partial Regex Comments();

    [GeneratedRegex(@"(::?before|::marker)\s*$")]
    private static partial Regex MarkerPseudoElement();

    private static int BlockLength(ReadOnlySpan<char> css)
    {
        var depth = 1;
        for (var index = 0; index < css.Length; index++)
        {
            depth += css[index] == '{' ? 1 : css[index] == '}' ? -1 : 0;
            if (depth == 0)
            {
                return index;
            }
        }

        return css.Length;
    }

    private void Add(ReadOnlySpan<char> css, bool isNested)
    {
        for (int open; (open = css.IndexOf('{')) >= 0;)
        {
            // What ends in a semicolon, such as an import, is not part of the selector.
            var prelude = css[(css[..open].LastIndexOf(';') + 1)..open].Trim().ToString();
            var body = css.Slice(open + 1, BlockLength(css[(open + 1)..]));
            css = css[Math.Min(css.Length, open + body.Length + 2)..];
            if (prelude.StartsWith("@media", StringComparison.Ordinal)
                && !isNested
                && IsForPrint(prelude["@media".Length..]))
            {
                Add(body, isNested: true);
            }
            else if (prelude is "@page" or "@page WordSection1")
            {
                Page.Apply(InlineStyle.Parse(body.ToString()));
            }
            else if (!prelude.StartsWith('@'))
            {
                AddRule(prelude, InlineStyle.Parse(body.ToString()));
            }
        }
    }

    private void AddRule(string selectors, IReadOnlyList<KeyValuePair<string, string>> declarations)
    {
        if (!selectors.Contains("::", StringComparison.Ordinal))
        {
            _rules.Add(Selector.Parse(selectors, _parser, _siblings), declarations);
        }

        foreach (var selector in selectors.Split(',').Where(each => MarkerPseudoElement().IsMatch(each)))
        {
            var owner = MarkerPseudoElement().Replace(selector, "");
            _ofMarkers.Add(Selector.Parse(owner, _parser, _siblings), declarations);
            HasCounters |= declarations.Any(each => each.Value.Contains("counter", StringComparison.Ordinal));
        }
    }
}
