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
        "letter-spacing", "text-decoration", "text-transform", "vertical-align",
    ];

    public static string? Of(TextNode text) => Join(
    [
        .. InlineStyle.Parse(text.Style)
        .Where(each => TextProperties.Contains(each.Key))
        .Select(each => (each.Key, (string?)each.Value)),
        ("text-transform", text.Format.HasFlag(TextFormat.Uppercase) ? "uppercase"
            : text.Format.HasFlag(TextFormat.Lowercase) ? "lowercase"
            : text.Format.HasFlag(TextFormat.Capitalize) ? "capitalize"
            : null),
    ]);

    public static string? Of(ElementNode block)
    {
        var format = block.State.Get(BlockFormat.Key);
        var startsPage = block.State.Get(BlockFormat.BreakBeforeKey) == true
            || block.State.Get(SectionBreak.Key) is { IsContinuous: false };
        var isTable = block is TableNode;
        return Join(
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
            ("line-height", format.LineHeight?.ToString(CultureInfo.InvariantCulture)),
            ("break-before", startsPage ? "page" : null),
            ("break-after", format.KeepWithNext == true ? "avoid" : null),
            ("break-inside", format.KeepTogether == true ? "avoid" : null));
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
