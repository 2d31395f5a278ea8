using System.Text.RegularExpressions;
using AngleSharp.Css;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;

namespace Octavo.Html.Reading;

/// <summary>
/// A CSS selector, for one page. AngleSharp matches each step, but it would try every way through a chain of them,
/// which takes exponential time; here each search among ancestors or siblings is remembered.
/// </summary>
internal sealed partial class Selector(Siblings siblings)
{
    private const int MostSteps = 32;

    // Those inside brackets, as in :not(nav a), are still AngleSharp's.
    private const int MostInnerSearches = 2;

    private readonly List<Step> _steps = [];
    private readonly Dictionary<(IElement From, int Step), bool> _searched = [];

    public Priority Specificity => _steps.Aggregate(Priority.Zero, (sum, step) => sum + step.Specificity);

    /// <summary>A class that every match has, if the selector plainly names one.</summary>
    public string? Class { get; private set; }

    /// <summary>The selectors of a list, but for the malformed, the too involved and pseudo-elements.</summary>
    public static IEnumerable<Selector> Parse(string list, CssSelectorParser parser, Siblings siblings) =>
        Split(list, ",").Select(each => Chain(each.Text, parser, siblings)).OfType<Selector>();

    public bool Matches(IElement element) => Matches(element, _steps.Count - 1);

    private static Selector? Chain(string text, CssSelectorParser parser, Siblings siblings)
    {
        var (selector, combinator) = (new Selector(siblings), ' ');
        foreach (var (step, next) in Split(text, " \t\r\n\f>+~"))
        {
            if (step.Length > 0)
            {
                var stripe = Stripe().Match(step);
                if (selector._steps.Count == MostSteps
                    || InnerSearch().Count(step) > MostInnerSearches
                    || PseudoElement().IsMatch(step)
                    || parser.ParseSelector(stripe.Index > 0 ? step[..stripe.Index] : stripe.Success ? "*" : step)
                        is not { } test)
                {
                    return null;
                }

                selector._steps.Add(new Step(combinator, test, stripe.Success ? stripe.Groups["odd"].Success : null));
                selector.Class = PlainClass().Match(step) is { Success: true } named ? named.Groups[1].Value : null;
                combinator = ' ';
            }

            combinator = char.IsWhiteSpace(next) ? combinator : next;
        }

        return selector._steps.Count > 0 && combinator == ' ' ? selector : null;
    }

    /// <summary>The text between dividers that are outside brackets and quotes, each with the one after it.</summary>
    private static IEnumerable<(string Text, char Divider)> Split(string text, string dividers)
    {
        var (start, depth, quote) = (0, 0, (char?)null);
        for (var index = 0; index < text.Length; index++)
        {
            var each = text[index];
            if (each == '\\')
            {
                index += Escape().Match(text, index).Length - 1;
            }
            else if (quote is not null || each is '"' or '\'')
            {
                quote = quote == each ? null : quote ?? each;
            }
            else if ((depth += each is '(' or '[' ? 1 : each is ')' or ']' ? -1 : 0) == 0 && dividers.Contains(each))
            {
                yield return (text[start..index], each);
                start = index + 1;
            }
        }

        yield return (text[start..], ' ');
    }

    private bool Matches(IElement? element, int step) =>
        element is not null
        && _steps[step].Test.Match(element, null)
        && (_steps[step].IsOdd is not { } isOdd || int.IsOddInteger(siblings.PlaceOf(element).Number) == isOdd)
        && (step == 0 || _steps[step].Combinator switch
        {
            '>' => Matches(element.ParentElement, step - 1),
            '+' => Matches(siblings.PlaceOf(element).Previous, step - 1),
            '~' => Search(element, step - 1, each => siblings.PlaceOf(each).Previous),
            _ => Search(element, step - 1, each => each.ParentElement),
        });

    private bool Search(IElement from, int step, Func<IElement, IElement?> next)
    {
        var (passed, isFound) = (new List<IElement>(), false);
        for (var at = next(from); at is not null && !isFound; at = next(at))
        {
            if (_searched.TryGetValue((at, step), out isFound))
            {
                break;
            }

            passed.Add(at);
            isFound = Matches(at, step);
        }

        passed.ForEach(each => _searched[(each, step)] = isFound);
        return isFound;
    }

    [GeneratedRegex(@"\\(?:[0-9a-fA-F]{1,6}\s?|.)?")]
    private static partial Regex Escape();

    [GeneratedRegex(@"[^\s,>+(]\s+(?=[^\s,>+)])|~|:has")]
    private static partial Regex InnerSearch();

    [GeneratedRegex(":(?:before|after|first-letter|first-line)")]
    private static partial Regex PseudoElement();

    [GeneratedRegex(@"^[\w#-]*\.([\w-]+)(?:[.:\[]|$)")]
    private static partial Regex PlainClass();

    [GeneratedRegex(@":nth-child\((?:(?<odd>odd|2n\s*\+\s*1)|even|2n)\)$")]
    private static partial Regex Stripe();

    /// <summary>Odd and even are tested apart from the rest, since long tables are striped with them.</summary>
    private sealed record Step(char Combinator, ISelector Test, bool? IsOdd)
    {
        public Priority Specificity => Test.Specificity + (IsOdd is null ? Priority.Zero : Priority.OneClass);
    }
}
