using System.Buffers;
using System.Globalization;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>
/// Makes <c>style</c> attributes. Only properties that can neither fetch nor cover anything get through.
/// </summary>
internal static class StyleAttributes
{
    private static readonly SearchValues<char> NotInValues = SearchValues.Create(";{}<>\\@/\n");

    private static readonly string[] TextProperties =
    [
        "color", "background-color", "font-family", "font-size", "font-weight", "font-style", "font-variant",
        "letter-spacing", "text-decoration", "text-transform", "vertical-align", "text-decoration-style",
        "text-decoration-color", "text-decoration-thickness", "font-stretch",
    ];

    public static string? Of(TextNode text) => Join(
    [
        .. OfText(text.Style),
        ("display", HiddenText.Is(text) ? "none" : null),
        ("text-transform", text.Format.HasFlag(TextFormat.Uppercase) ? "uppercase"
            : text.Format.HasFlag(TextFormat.Lowercase) ? "lowercase"
            : text.Format.HasFlag(TextFormat.Capitalize) ? "capitalize"
            : null),
    ]);

    public static IEnumerable<(string, string?)> OfText(string? css) => InlineStyle.Parse(css ?? "")
        .Where(each => TextProperties.Contains(each.Key))
        .Select(each => (each.Key, (string?)each.Value));

    /// <summary>A block's borders and shading.</summary>
    public static IEnumerable<(string, string?)> OfPanel(BlockFormat format)
    {
        (string Side, BorderLine? Line)[] edges =
        [
            ("top", format.Borders?.Top), ("bottom", format.Borders?.Bottom),
            ("inline-start", format.Borders?.Start), ("inline-end", format.Borders?.End),
        ];
        foreach (var (side, line) in edges)
        {
            yield return ($"border-{side}", line?.ToCss());
            yield return ($"padding-{side}", line is { Space.Emu: > 0 } ? line.Space.ToString() : null);
        }

        yield return ("background-color", format.Shading?.ToString());
    }

    public static string? Of(ElementNode block)
    {
        var format = block.State.Get(BlockFormat.Key);
        var startsPage = block.State.Get(BlockFormat.BreakBeforeKey) == true
            || block.State.Get(SectionBreak.Key) is { IsContinuous: false };
        var isTable = block is TableNode;
        var isHidden = format.IsHidden == true && block.Children.Count > 0 && HiddenText.IsAllOf(block);
        return Join(
        [
            .. OfPanel(format),
            ("display", isHidden ? "none" : null),
            ("text-align", block.Alignment == Alignment.None || isTable ? null : StoredParts.Name(block.Alignment)),
            ("margin-left", isTable && block.Alignment is Alignment.Center or Alignment.Right ? "auto" : null),
            ("margin-right", isTable && block.Alignment is Alignment.Center ? "auto" : null),
            ("padding-inline-start",
                block.Indent > 0 ? Pixels(block.Indent * Reading.BlockStyles.PixelsPerIndent) : null),
            ("margin-inline-start", format.StartIndent?.ToString()),
            ("margin-inline-end", format.EndIndent?.ToString()),
            ("margin-top", format.SpaceBefore?.ToString()),
            ("margin-bottom", format.SpaceAfter?.ToString()),
            ("text-indent", format.FirstLineIndent?.ToString()),
            ("line-height",
                format.FixedLines?.Height.ToString() ?? format.LineHeight?.ToString(CultureInfo.InvariantCulture)),
            ("break-before", startsPage ? "page" : null),
            ("break-after", format.KeepWithNext == true ? "avoid" : null),
            ("break-inside", format.KeepTogether == true ? "avoid" : null),
        ]);
    }

    public static string? Pixels(double? pixels) => pixels is null ? null : FormattableString.Invariant($"{pixels}px");

    public static string? Join(params ReadOnlySpan<(string Name, string? Value)> declarations) =>
        string.Join(
            ' ',
            declarations.ToArray().Where(each => IsInert(each.Value)).Select(each => $"{each.Name}: {each.Value};"))
            is { Length: > 0 } style ? style : null;

    // Brackets are for colours alone, and quotation marks must pair up.
    private static bool IsInert(string? value) => value is not null
        && !value.AsSpan().ContainsAny(NotInValues)
        && value.Count('"') % 2 == 0
        && value.Count('\'') % 2 == 0
        && (!value.Contains('(') || Color.TryParse(value, out _));

    /// <summary>Whether a browser would collapse or drop any of the text's white space.</summary>
    public static bool HasLooseSpace(string text) => text.Contains('\t')
        || text.Contains("  ", StringComparison.Ordinal)
        || text.Split('\n').Any(line => line is [' ', ..] or [.., ' ']);
}
