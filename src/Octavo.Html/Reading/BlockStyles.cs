using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Turns the CSS of a block, or of the whole page, into Octavo's settings.</summary>
internal static class BlockStyles
{
    // As in Lexical.
    public const int PixelsPerIndent = 40;

    public static bool Breaks(Declarations css, string side) =>
        css.Keyword($"break-{side}") is "always" or "page" or "left" or "right" or "recto" or "verso";

    /// <summary>The empty block for text that stands directly in an element.</summary>
    public static ElementNode BlankFor(IElement element, Declarations css, Look look, ElementNode outer)
    {
        Length? Distance(string property) => CssValues.Distance(css.Keyword(property), look.FontSize);
        var isHeading = element.LocalName is ['h', >= '1' and <= '6'];
        var isOwnBlock = isHeading || element.LocalName is "p" or "li";
        var start = look.Direction == Direction.RightToLeft ? "right" : "left";
        var offset =
            (Distance("padding-inline-start") ?? Distance("margin-inline-start") ?? Distance($"margin-{start}"))?.Pixels
            ?? 0;
        var format = new BlockFormat
        {
            SpaceBefore = isOwnBlock ? Distance("margin-top") : null,
            SpaceAfter = isOwnBlock ? Distance("margin-bottom") : null,
            StartIndent = element.LocalName == "dd" ? Length.FromPixels(PixelsPerIndent) : null,
            FirstLineIndent = Distance("text-indent") is { Emu: > 0 } indent ? indent : null,
            LineHeight = LineHeight(css),
            KeepWithNext = css.Keyword("break-after").StartsWith("avoid", StringComparison.Ordinal) ? true : null,
            KeepTogether = css.Keyword("break-inside").StartsWith("avoid", StringComparison.Ordinal) ? true : null,
            Language = look.Language,
        };
        var blank = (isHeading ? new HeadingNode(element.LocalName[1] - '0') : outer) with
        {
            Alignment = look.Alignment,
            Direction = look.Direction,
            Indent = outer.Indent + (int)Math.Clamp(Math.Round(offset / PixelsPerIndent), 0, 10),
        };
        var style = element.LocalName is "figcaption" or "caption" ? "Caption" : element.GetAttribute("data-style");
        return blank
            .With(Contents.Key, ContentsOf(element))
            .With(BlockFormat.Key, format.Over(outer.State.Get(BlockFormat.Key)))
            .With(ParagraphStyle.NameKey, style ?? outer.State.Get(ParagraphStyle.NameKey));
    }

    /// <summary>Whether an element has the style of a line of the contents.</summary>
    public static bool IsEntry(IElement element) =>
        element.GetAttribute("data-style") is ['T', 'o', 'c', ' ', _] or "table of figures";

    public static double? LineHeight(Declarations css) =>
        (css.Keyword("line-height") is [.. var percent, '%']
            ? CssValues.Number(percent) / 100
            : CssValues.Number(css.Keyword("line-height")))
            is >= 0.5 and <= 10 and var height ? height : null;

    public static PageSetup PageOf(Declarations css)
    {
        var words = css.Keyword("size").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var paper = string.Join('x', words.Where(word => word is not ("portrait" or "landscape")));
        var sides = $"{css.Keyword("margin-top")} {css.Keyword("margin-right")} "
            + $"{css.Keyword("margin-bottom")} {css.Keyword("margin-left")}";
        return new PageSetup
        {
            Size = PageSize.TryParse(paper, out var size) ? size : null,
            Landscape = words.Contains("landscape") ? true : null,
            Margins = Margins.TryParse(sides, out var margins) ? margins : null,
        };
    }

    private static Contents? ContentsOf(IElement element) => element.GetAttribute("data-contents") switch
    {
        null => null,
        [>= '1' and <= '9' and var depth] => new(depth - '0'),
        var sequence => new() { Sequence = sequence },
    };
}
