using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Octavo.Html.Reading;

/// <summary>
/// Refuses markup that nests too deeply: roughly before it is parsed, which would take quadratic time, and exactly
/// before the result is searched, which would overflow the stack.
/// </summary>
internal static partial class TagDepth
{
    // Tags that are never closed are counted as open, so this stays well above the exact check.
    private const int Tolerance = 4;

    public static void Check(string html, LoadOptions options)
    {
        var (open, depth) = (new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase), 0);
        for (var tag = Tag().Match(html); tag.Success; tag = tag.NextMatch())
        {
            if (tag.Groups["name"] is not { Success: true, Value: var name })
            {
                continue;
            }

            var change = html[tag.Index + 1] != '/' ? 1 : open.GetValueOrDefault(name) > 0 ? -1 : 0;
            open[name] = open.GetValueOrDefault(name) + change;
            if ((depth += change) > (long)options.MaxDepth * Tolerance)
            {
                var line = html.AsSpan(0, tag.Index).Count('\n') + 1;
                throw new DocumentFormatException(FormattableString.Invariant($"line {line}: {options.TooDeep}"));
            }
        }
    }

    public static void Check(IDocument page, LoadOptions options)
    {
        // The page's own two levels, html and body, do not count.
        IElement[] level = [page.DocumentElement];
        for (var depth = -1; level.Length > 0; depth++)
        {
            if (depth > options.MaxDepth)
            {
                throw new DocumentFormatException($"<{level[0].LocalName}>: {options.TooDeep}");
            }

            level = [.. level.SelectMany(element => element.ChildNodes.OfType<IElement>())];
        }
    }

    // Left out are the elements that have no content, and those that the next of their kind closes.
    [GeneratedRegex(
        """
        <!--.*?(?:-->|\z)|<(?<raw>script|style)\b.*?(?:</\k<raw>|\z)|
        </?(?!(?:a|area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|param|source|td|th|tr|track|wbr|
        circle|ellipse|line|path|polygon|polyline|rect|stop|use)[\s/>])
        (?<name>[a-z][^\s/<>]*)
        """,
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Tag();
}
