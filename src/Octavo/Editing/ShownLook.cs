using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>
/// How text looks on a page, from its own formatting and from the styles around it. A format that a style gives is
/// taken off by CSS, such as <c>font-weight: normal</c>.
/// </summary>
internal static class ShownLook
{
    private const string Decoration = "text-decoration";
    private const TextFormat Lines = TextFormat.Underline | TextFormat.Strikethrough;

    private static readonly ParagraphStyle HeaderCell = new("") { Bold = true };

    private static readonly ParagraphStyle Standard =
        new("") { FontFamily = "Arial", FontSize = TextDefaults.StandardFontSize, Color = Color.Black };

    private static readonly Switch[] Switches =
    [
        new(TextFormat.Bold, "font-weight", "normal", style => style.Bold, CssValues.IsBold),
        new(TextFormat.Italic, "font-style", "normal", style => style.Italic, css => css is "italic" or "oblique"),
        new(TextFormat.Underline, Decoration, "none", style => style.Underline, css => Names(css, "underline")),
        new(TextFormat.Strikethrough, Decoration, "none", _ => null, css => Names(css, "line-through")),
    ];

    /// <summary>
    /// What text in a node has from its styles, cell, story and document. Font and colour are never null.
    /// </summary>
    public static ParagraphStyle GivenTo(NodeRef node) => GivenTo(node, node.Node);

    /// <summary>The same for text that has the character style of another run.</summary>
    public static ParagraphStyle GivenTo(NodeRef node, Node run)
    {
        var settings = node.MainRoot.Node.State;
        var sheet = StyleSheet.In(settings);
        var look = DirectFormatting.AsStyle(settings.Get(TextDefaults.Key)).Over(Standard);
        foreach (var holder in node.Ancestors.Prepend(node).Reverse())
        {
            var style = holder.Node switch
            {
                RootNode => sheet.Find(StyleOfStory(holder)),
                TableCellNode { Header: not CellHeader.None } => HeaderCell,
                ElementNode { IsInline: false } block => sheet.Of(block),
                _ => null,
            };
            look = style?.Over(look) ?? look;
        }

        return sheet.CharacterStyleOf(run) is { } named
            ? DirectFormatting.Of(new ParagraphNode(), new TextNode { Style = named.Style }).Over(look)
            : look;
    }

    /// <summary>The text's own formats, and those that it has from its CSS and the look that it is given.</summary>
    public static TextFormat FormatOf(TextNode text, ParagraphStyle given) => Switches
        .Where(each => each.IsOnUnderBit(text, given))
        .Aggregate(text.Format, (all, each) => all | each.Format);

    /// <summary>The text with formats put on or taken off, so that it shows as asked.</summary>
    public static TextNode With(TextNode text, TextFormat format, bool isOn, ParagraphStyle given)
    {
        text = text with { Format = isOn ? text.Format | format : text.Format & ~format };
        foreach (var each in Switches.Where(each => format.HasFlag(each.Format)))
        {
            var isGiven = each.InStyle(given) == true;
            var isOnWithoutBit = each.IsOnUnderBit(text, given);
            if (isOn && isGiven && !isOnWithoutBit)
            {
                text = WithCss(text with { Format = text.Format & ~each.Format }, each.Property, null);
            }
            else if (!isOn && isOnWithoutBit)
            {
                // The two lines share one property, and the other one stays.
                var kept = each.Property == Decoration ? FormatOf(text, given) & Lines & ~format : TextFormat.None;
                text = WithCss(text with { Format = text.Format | kept }, each.Property, isGiven ? each.Off : null);
            }
        }

        return text;
    }

    /// <summary>Text that looks under one given look as it did under another.</summary>
    public static TextNode Moved(TextNode text, ParagraphStyle from, ParagraphStyle to)
    {
        (string Property, string? Old, string? New)[] values =
        [
            ("font-family", from.FontFamily, to.FontFamily),
            ("font-size", from.FontSize?.ToString(), to.FontSize?.ToString()),
            ("color", from.Color?.ToString(), to.Color?.ToString()),
        ];
        foreach (var (property, old, _) in values.Where(each => each.Old != each.New))
        {
            text = WithCss(text, property, InlineStyle.Get(text.Style, property) ?? old);
        }

        var wanted = FormatOf(text, from);
        var differing = wanted ^ FormatOf(text, to);
        text = With(With(text, differing & wanted, isOn: true, to), differing & ~wanted, isOn: false, to);
        return from.Capitals == true && to.Capitals != true
            ? text with { Format = text.Format | TextFormat.Uppercase }
            : text;
    }

    /// <summary>
    /// Whether text has a format of its own, or has it taken off; null if it leaves that to its style.
    /// </summary>
    public static bool? OwnSetting(TextNode text, TextFormat format) => text.Format.HasFlag(format)
        ? true
        : Array.Find(Switches, each => each.Format == format)!.InCssOf(text);

    /// <summary>The text without those of its own formats that a style says just the same.</summary>
    public static TextNode Without(TextNode text, ParagraphStyle style)
    {
        foreach (var each in Switches)
        {
            if (each.InStyle(style) is { } isOn && OwnSetting(text, each.Format) == isOn)
            {
                var kept = each.Property == Decoration ? FormatOf(text, style) & Lines : TextFormat.None;
                text = WithCss(text with { Format = (text.Format | kept) & ~each.Format }, each.Property, null);
            }
        }

        return text;
    }

    private static string? StyleOfStory(NodeRef root) => root.Owner?.Node switch
    {
        null => null,
        ImageNode => root.IsInCaption ? "Caption" : null,
        { IsInline: true } => "Footnote",
        var owner => owner.State.Entries
            .FirstOrDefault(entry => entry.Value.Stories?.Any(story => story.Key == root.Key) == true)
            ?.Rules?.StyleOfStory?.Invoke(owner, root.Key),
    };

    private static bool Names(string css, string line) => css.Contains(line, StringComparison.Ordinal);

    private static TextNode WithCss(TextNode text, string property, string? value) =>
        InlineStyle.Get(text.Style, property) == value
            ? text
            : text with { Style = InlineStyle.Set(text.Style, property, value) };

    /// <summary>
    /// A format that CSS, and perhaps a style, can give too. The bit wins over CSS, and CSS over a style.
    /// </summary>
    private sealed record Switch(
        TextFormat Format, string Property, string Off, Func<ParagraphStyle, bool?> InStyle, Func<string, bool?> InCss)
    {
        public bool? InCssOf(TextNode text) =>
            InlineStyle.Get(text.Style, Property) is { } css ? InCss(css.ToLowerInvariant()) : null;

        public bool IsOnUnderBit(TextNode text, ParagraphStyle given) => InCssOf(text) ?? InStyle(given) ?? false;
    }
}
