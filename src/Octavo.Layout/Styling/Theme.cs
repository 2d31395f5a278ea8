using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>The fonts and colours of what a document does not style itself.</summary>
internal static class Theme
{
    public const string CodeFamily = "monospace";
    public const double CodeScale = 0.9;

    public static Color CodeBackground => Color.FromRgb(0xF3F4F6);

    public static Color Highlight => Color.FromRgb(0xFFF09E);

    public static Color WordHighlight => Color.FromRgb(0xFFFF00);

    public static Color Fault => Color.FromRgb(0xB3261E);

    public static Color Link => Color.FromRgb(0x0B57D0);

    public static Color Rule => Color.FromRgb(0xC4C9D1);

    private static Color Tag => Color.FromRgb(0xE3ECFB);

    private static Color Mark => Color.FromRgb(0xFFF6D1);

    /// <summary>The look that a text node has by its kind, before its own format and CSS.</summary>
    public static Appearance Of(Node node, bool isMarked, Appearance text)
    {
        text = isMarked ? text with { Background = Mark } : text;
        return node switch
        {
            HashtagNode or MentionNode => text with { Color = Link, Background = Tag },
            CodeHighlightNode token when ColorOf(token.HighlightType) is { } rgb =>
                text with { Color = Color.FromRgb(rgb) },
            _ => text,
        };
    }

    private static int? ColorOf(string? token) => token switch
    {
        "comment" or "prolog" or "doctype" or "cdata" => 0x5F6875,
        "keyword" or "atrule" or "important" or "deleted" => 0xA3236B,
        "string" or "char" or "attr-value" or "regex" or "inserted" or "url" => 0x1B6E38,
        "number" or "boolean" or "constant" or "symbol" or "entity" => 0x9A4A00,
        "function" or "class-name" or "class" or "builtin" or "namespace" => 0x5B3CB5,
        "tag" or "selector" or "property" or "attr" or "attr-name" or "variable" => 0x0B57A8,
        "operator" or "punctuation" => 0x454B54,
        _ => null,
    };
}
