using AngleSharp.Dom;

namespace Octavo.Html.Reading;

/// <summary>CSS rules in the order of the cascade. All are added before any is asked for.</summary>
internal sealed class RuleList
{
    private List<(Selector Selector, IReadOnlyList<KeyValuePair<string, string>> Declarations)> _rules = [];

    // Positions in the rules, so that an element is not tried against those of every other class.
    private ILookup<string?, int>? _byClass;

    public void Add(IEnumerable<Selector> selectors, IReadOnlyList<KeyValuePair<string, string>> declarations) =>
        _rules.AddRange(selectors.Select(selector => (selector, declarations)));

    public Declarations For(IElement element)
    {
        _byClass ??= Sort();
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

        return declarations;
    }

    private ILookup<string?, int> Sort()
    {
        // The sort is stable, so among equals the later rule still wins.
        _rules = [.. _rules.OrderBy(rule => rule.Selector.Specificity)];
        return Enumerable.Range(0, _rules.Count)
            .ToLookup(index => _rules[index].Selector.Class, StringComparer.OrdinalIgnoreCase);
    }
}
