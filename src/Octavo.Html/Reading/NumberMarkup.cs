using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>
/// Finds the blocks that have markers which HTML's lists cannot give: as Word and Octavo write them, or by CSS
/// counters. They become numbered blocks.
/// </summary>
internal sealed partial class NumberMarkup
{
    private static readonly Length Step = Length.FromInches(0.5);

    private readonly MarkerReader _markers = new();
    private readonly Dictionary<IElement, string> _lists = [];

    public ValueList<NumberingScheme> Schemes => [.. _markers.Schemes];

    /// <summary>Whether the element only holds a marker's text.</summary>
    public static bool IsMarker(IElement element, Declarations css) =>
        css.Keyword("mso-list") == "ignore" || element.HasAttribute("data-marker");

    /// <summary>Counts a block, if it has a marker.</summary>
    /// <param name="element">The block.</param>
    /// <param name="css">Its CSS.</param>
    /// <param name="look">The look inside it.</param>
    /// <param name="counters">What CSS puts before it.</param>
    public BlockMarker? Read(IElement element, Declarations css, Look look, ShownCounters? counters)
    {
        if ((Written(element, css) ?? Counted(element, counters)) is not var (list, level, marker))
        {
            return null;
        }

        var start = CssValues.Distance(css.Keyword("margin-inline-start"), look.FontSize)
            ?? CssValues.Distance(css.Keyword("margin-left"), look.FontSize);
        var firstLine = CssValues.Distance(css.Keyword("text-indent"), look.FontSize);
        NumberingLevel Placed(NumberingLevel plain) =>
            firstLine is { Emu: < 0 } ? plain with { StartIndent = start ?? -firstLine, FirstLineIndent = firstLine }
            : element.LocalName == "li" ? plain with { FirstLineIndent = marker.Length > 3 ? -Step : -Step / 2 }
            : plain with { StartIndent = start, FirstLineIndent = firstLine, Suffix = MarkerSuffix.Space };

        var (number, value) = _markers.Add(list, Math.Clamp(level, 1, NumberingScheme.MaxLevels), marker, Placed);
        return new(number, value);
    }

    private static (string List, int Level, string Marker)? Written(IElement element, Declarations css)
    {
        if (ListMarkup.Number(element, "data-level") is { } level
            && element.Children.FirstOrDefault(child => child.HasAttribute("data-marker")) is { } own)
        {
            return (element.GetAttribute("data-scheme") ?? "", level, own.TextContent.Trim());
        }

        // Word's "mso-list: l0 level2 lfo1", whose marker is text in a span to be ignored.
        if (element.LocalName == "li" || WordList().Match(css.Keyword("mso-list")) is not { Success: true } word)
        {
            return null;
        }

        var span = element.QuerySelectorAll("span[style]").FirstOrDefault(each =>
            "ignore".Equals(StyleOf(each, "mso-list"), StringComparison.OrdinalIgnoreCase));
        var family = span is null ? null : StyleOf(span, "font-family") ?? StyleOf(span.ParentElement, "font-family");
        var marker = SymbolFonts.BulletOf(span?.TextContent.Trim() ?? "•", family);
        return (word.Groups[1].Value, word.Groups[2].Value[0] - '0', marker == "·" ? "•" : marker);
    }

    private static string? StyleOf(IElement? element, string property) =>
        InlineStyle.Get(element?.GetAttribute("style") ?? "", property);

    [GeneratedRegex(@"(\w*) *level([1-9])")]
    private static partial Regex WordList();

    private (string List, int Level, string Marker)? Counted(IElement element, ShownCounters? counters)
    {
        if (counters is null)
        {
            return null;
        }

        var marker = counters.Text.Trim();
        if (element.LocalName is ['h', >= '1' and <= '6' and var rank])
        {
            return ("#headings", Math.Max(rank - '0', counters.Count), marker);
        }

        var lists = element.LocalName == "li" ? element.Ancestors<IElement>().Where(ListMarkup.IsList).ToList() : [];
        if (lists is not [.., var outermost])
        {
            return ($"#{counters.First}", counters.Count, marker);
        }

        _lists.TryAdd(outermost, $"#{Writing.Markup.Number(_lists.Count)}");
        return (_lists[outermost], Math.Max(lists.Count, counters.Count), marker);
    }
}

/// <summary>A block's number, and its value if that does not follow from the count.</summary>
internal sealed record BlockMarker(BlockNumber Number, int? Value)
{
    /// <summary>The level has the indents.</summary>
    public ElementNode On(ElementNode block) => block with
    {
        Indent = 0,
        State = block.State
            .With(BlockNumber.Key, Number)
            .With(BlockNumber.ValueKey, Value)
            .With(BlockFormat.Key, Unindented(block.State.Get(BlockFormat.Key))),
    };

    private static BlockFormat Unindented(BlockFormat format) =>
        format with { StartIndent = null, FirstLineIndent = null };
}
