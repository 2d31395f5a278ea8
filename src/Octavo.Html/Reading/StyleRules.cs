using System.Text.RegularExpressions;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>The rules of a page's style elements, as they apply in print.</summary>
internal sealed partial class StyleRules
{
    private readonly List<(Selector Selector, IReadOnlyList<KeyValuePair<string, string>> Declarations)> _rules = [];

    // Positions in the rules, so that an element is not tried against those of every other class.
    private readonly ILookup<string?, int> _byClass;
    private readonly CssSelectorParser _parser = new();
    private readonly Siblings _siblings = new();

    public StyleRules(IDocument page)
    {
        foreach (
            var style in page.QuerySelectorAll("style").Where(style => IsForPrint(style.GetAttribute("media") ?? "")))
        {
            Add(Comments().Replace(style.TextContent, " "), isNested: false);
        }

        // The sort is stable, so among equals the later rule still wins.
        _rules = [.. _rules.OrderBy(rule => rule.Selector.Specificity)];
        _byClass = Enumerable.Range(0, _rules.Count)
            .ToLookup(index => _rules[index].Selector.Class, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The declarations of <c>@page</c>.</summary>
    public Declarations Page { get; } = [];

    /// <summary>What the rules and its own style attribute say about an element.</summary>
    public Declarations For(IElement element)
    {
        var declarations = new Declarations();
        var candidates = _rules.Count > 0 && element.HasAttribute("class")
            ? element.ClassList.SelectMany(name => _byClass[name]).Concat(_byClass[null]).Order()
            : _byClass[null];
        foreach (var index in candidates)
        {
            if (_rules[index].Selector.Matches(element))
            {
                declarations.Apply(_rules[index].Declarations);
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
                _rules.AddRange(Selector.Parse(prelude, _parser, _siblings).Select(each => (each, declarations)));
            }
        }
    }
}
