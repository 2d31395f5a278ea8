using System.Text.RegularExpressions;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>The rules of a page's style elements, as they apply in print.</summary>
internal sealed partial class StyleRules
{
    private readonly List<(ISelector Selector, IReadOnlyList<KeyValuePair<string, string>> Declarations)> _rules = [];
    private readonly CssSelectorParser _parser = new();

    public StyleRules(IDocument page)
    {
        foreach (
            var style in page.QuerySelectorAll("style").Where(style => IsForPrint(style.GetAttribute("media") ?? "")))
        {
            Add(Comments().Replace(style.TextContent, " "), isNested: false);
        }

        // The sort is stable, so among equals the later rule still wins.
        _rules = [.. _rules.OrderBy(rule => rule.Selector.Specificity)];
    }

    /// <summary>The declarations of <c>@page</c>.</summary>
    public Declarations Page { get; } = [];

    /// <summary>What the rules and its own style attribute say about an element.</summary>
    public Declarations For(IElement element)
    {
        var declarations = new Declarations();
        foreach (var (selector, list) in _rules)
        {
            if (selector.Match(element, null))
            {
                declarations.Apply(list);
            }
        }

        declarations.Apply(InlineStyle.Parse(element.GetAttribute("style") ?? ""));
        return declarations;
    }

    private static bool IsForPrint(string media) => media.Trim().ToUpperInvariant() is "" or "ALL" or "PRINT";

    [GeneratedRegex(@"/\*[\s\S]*?(?:\*/|\z)|<!--|-->")]
    private static partial Regex Comments();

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
            else if (!prelude.StartsWith('@') && !prelude.Contains("::", StringComparison.Ordinal))
            {
                var declarations = InlineStyle.Parse(body.ToString());
                var selectors = prelude.Contains('(') ? [prelude] : prelude.Split(',');
                _rules.AddRange(selectors
                    .Where(text => !PseudoElement().IsMatch(text))
                    .Select(text => _parser.ParseSelector(text))
                    .OfType<ISelector>()
                    .Select(selector => (selector, declarations)));
            }
        }
    }

    [GeneratedRegex(":(?:before|after|first-letter|first-line)")]
    private static partial Regex PseudoElement();
}
