using System.Text.Json;
using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Reads what CSS floats, and the exact places that Octavo writes beside that.</summary>
internal static class FloatMarkup
{
    public const string Attribute = "data-float";

    /// <summary>A picture with the placement of its element, or of the span that Octavo put around it.</summary>
    public static Node Placed(Node leaf, IElement element, Declarations css) => leaf is ImageNode
        ? leaf.With(Placement.Key, Stored(element.Closest($"span[{Attribute}]")) ?? Of(element, css))
        : leaf;

    /// <summary>
    /// Null for a block that stays in the flow. Pages float their columns and menus too, so only a table, an aside and
    /// a picture with its caption are taken at their word.
    /// </summary>
    public static Placement? OfBlock(IElement element, Declarations css, StyleRules styles)
    {
        if (Stored(element) is { } own)
        {
            return own;
        }

        if (css.Keyword("float").Length == 0 || Of(element, css) is not { } placement)
        {
            return null;
        }

        var picture = element.QuerySelectorAll("img") is [var only] ? only : null;
        var isFigure = picture is not null && element.QuerySelectorAll("p, h1, h2, h3, ul, ol, table").Length <= 1;
        var width = TableMarkup.Pixels(element, css, "width")
            ?? (isFigure ? TableMarkup.Pixels(picture!, styles.For(picture!), "width") : null);
        return element.LocalName == "table" ? placement
            : isFigure || (element.LocalName == "aside" && width is not null)
                ? placement with { Width = width is { } pixels ? Length.FromPixels(pixels) : null }
            : null;
    }

    private static Placement? Of(IElement element, Declarations css)
    {
        var side = css.Keyword("float") is { Length: > 0 } own
            ? own
            : element.GetAttribute("align")?.ToLowerInvariant();
        if (side is not ("left" or "right" or "inline-start" or "inline-end"))
        {
            return null;
        }

        var placement = Placement.At(side is "left" or "inline-start" ? FloatAlignment.Start : FloatAlignment.End);
        Length Gap(string edge, string attribute, Length usual) =>
            Length.TryParse(css.Keyword($"margin-{edge}"), out var margin) ? Length.Max(margin, Length.Zero)
            : TableMarkup.Pixels(element, css, attribute) is { } pixels ? Length.FromPixels(pixels)
            : usual;

        var usual = placement.Distance;
        return placement with
        {
            Distance = new(
                Gap("top", "vspace", usual.Top),
                Gap("right", "hspace", usual.Right),
                Gap("bottom", "vspace", usual.Bottom),
                Gap("left", "hspace", usual.Left)),
        };
    }

    private static Placement? Stored(IElement? element)
    {
        try
        {
            using var json = element?.GetAttribute(Attribute) is { } text ? JsonDocument.Parse(text) : null;
            return json is null ? null : Placement.Read(json.RootElement);
        }
        catch (JsonException)
        {
            // Other programs use the attribute's name for things of their own.
            return null;
        }
    }
}
