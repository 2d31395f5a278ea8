using System.Xml.Linq;
using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Svg;

/// <summary>Finds an element's own properties: its attributes, then style sheets, and then its style.</summary>
internal sealed class SvgStyles
{
    private const int LongestSelector = 200;

    private readonly List<(string[] Selector, string Declarations)> _rules;
    private readonly Dictionary<XElement, Dictionary<string, string>> _found = [];
    private readonly Allowance _allowance;

    public SvgStyles(XElement root, Allowance allowance)
    {
        _allowance = allowance;
        var sheets = root.Descendants().Where(each => each.Name.LocalName == "style").Select(each => each.Value);
        _rules =
        [
            .. from rule in sheets.Select(WithoutComments).SelectMany(RulesIn)
               from selector in rule.Selectors.Split(',')
               where selector.AsSpan().Trim().Length <= LongestSelector
               orderby selector.Count('#'), selector.Count('.'), selector.Trim().Count(' ')
               select (PartsOf(selector), rule.Declarations),
        ];
    }

    public Dictionary<string, string> Of(XElement element)
    {
        if (_found.TryGetValue(element, out var properties))
        {
            return properties;
        }

        _found[element] = properties = [];
        foreach (var attribute in element.Attributes())
        {
            if (attribute.Name.Namespace == XNamespace.None || attribute.Name.LocalName is "href" or "space")
            {
                properties[attribute.Name.LocalName] = attribute.Value.Trim();
            }
        }

        _allowance.Spend(_rules.Count / 8);
        var blocks = _rules.Where(rule => Matches(rule.Selector, element)).Select(rule => rule.Declarations);
        foreach (var declaration in blocks.Append((string?)element.Attribute("style") ?? "").SelectMany(Split))
        {
            if (declaration.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value])
            {
                properties[name] = value.Replace("!important", "").TrimEnd();
            }
        }

        return properties;
    }

    private static string[] PartsOf(string selector) =>
        selector.Replace('>', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static string WithoutComments(string sheet) =>
        string.Concat(sheet.Split("/*").Select((part, index) => index == 0 ? part : part.Split("*/", 2)[^1]));

    /// <summary>Rules inside others, such as those for a dark theme, are passed over.</summary>
    private static IEnumerable<(string Selectors, string Declarations)> RulesIn(string sheet)
    {
        var (start, open, depth) = (0, 0, 0);
        for (var at = 0; at < sheet.Length; at++)
        {
            if (sheet[at] == '{' && depth++ == 0)
            {
                open = at;
            }
            else if (sheet[at] == '}' && depth > 0 && --depth == 0)
            {
                yield return (sheet[start..open].Split(';')[^1], sheet[(open + 1)..at]);
                start = at + 1;
            }
        }
    }

    private string[] Split(string declarations)
    {
        _allowance.Spend(declarations.Length / 64);
        return declarations.Split(';');
    }

    private bool Matches(string[] selector, XElement element)
    {
        if (selector.Length == 0 || !Matches(selector[^1], element))
        {
            return false;
        }

        var left = selector.Length - 1;
        for (var outer = element.Parent; outer is not null && left > 0; outer = outer.Parent)
        {
            _allowance.Spend(1);
            left -= Matches(selector[left - 1], outer) ? 1 : 0;
        }

        return left == 0;
    }

    private bool Matches(ReadOnlySpan<char> compound, XElement element)
    {
        while (!compound.IsEmpty)
        {
            var length = compound[1..].IndexOfAny('.', '#') is >= 0 and var next ? next + 1 : compound.Length;
            var isMatch = compound[..length] switch
            {
                ['.', .. var name] => HasClass(element, name),
                ['#', .. var id] => id.SequenceEqual((string?)element.Attribute("id")),
                var name => name is "*" || name.SequenceEqual(element.Name.LocalName),
            };
            if (!isMatch)
            {
                return false;
            }

            compound = compound[length..];
        }

        return true;
    }

    private bool HasClass(XElement element, ReadOnlySpan<char> name)
    {
        var classes = ((string?)element.Attribute("class")).AsSpan();
        _allowance.Spend(classes.Length / 64);
        foreach (var each in classes.Split(' '))
        {
            if (classes[each].SequenceEqual(name))
            {
                return true;
            }
        }

        return false;
    }
}
