using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Octavo.Conversion;

namespace Octavo.Html.Reading;

/// <summary>
/// Keeps directives between the rows of a table. An HTML parser moves text from there to above the table but leaves
/// comments, so they pass through it as comments, which no style rule counts as rows either.
/// </summary>
internal static partial class RowDirectives
{
    /// <summary>The markup with each directive that stands between rows in a comment.</summary>
    public static string Commented(string html, Action<string>? warn)
    {
        if (!DirectiveText.In(html).Any())
        {
            return html;
        }

        var (result, done, found) = (new StringBuilder(), 0, new List<(int Start, int End)>());
        var (isOutsideCells, isBetweenCells, textStart) = (false, false, 0);
        for (var tag = Tag().Match(html); tag.Success; tag = tag.NextMatch())
        {
            var inText = isOutsideCells ? DirectiveText.In(html[textStart..tag.Index]) : [];
            found.AddRange(inText.Select(each => (textStart + each.Start, textStart + each.End)));
            textStart = tag.Index + tag.Length;
            var name = tag.Groups["name"].Value.ToLowerInvariant();
            if (name.Length == 0)
            {
                continue;
            }

            isBetweenCells |= found.Count > 0 && name is "td" or "th" or "/tr";
            foreach (var (start, end) in IsAroundRows(name) || name is "tr" or "caption" or "/table" ? found : [])
            {
                var words = WebUtility.HtmlEncode(WebUtility.HtmlDecode(html[start..end]));
                result.Append(html.AsSpan(done..start)).Append("<!--").Append(words).Append("-->");
                done = end;
            }

            found.Clear();
            isOutsideCells = IsAroundRows(name) || name is "table" or "/caption" or "tr" or "/tr" or "/td" or "/th";
        }

        if (isBetweenCells)
        {
            warn?.Invoke("directives between the cells of a row enclose nothing; put them in a cell or around the row");
        }

        return result.Append(html.AsSpan(done)).ToString();
    }

    /// <summary>The directives of a table, by the row that they come before. Null stands for its end.</summary>
    public static ILookup<IElement?, string> In(IHtmlTableElement table)
    {
        var (placed, waiting) = (new List<(IElement? Row, string Text)>(), new List<string>());
        void PlaceBefore(IElement? row)
        {
            placed.AddRange(waiting.Select(text => (row, text)));
            waiting.Clear();
        }

        // Where end tags are left out, a comment after a row or a column comes to lie in it.
        void Visit(INode parent)
        {
            foreach (var child in parent.ChildNodes)
            {
                if (child is IComment comment && DirectiveText.IsAll(comment.Data))
                {
                    waiting.Add(WebUtility.HtmlDecode(comment.Data).Trim());
                }
                else if (child is IHtmlTableRowElement row)
                {
                    PlaceBefore(row);
                    Visit(row);
                }
                else if (child is IHtmlTableSectionElement or IHtmlTableColumnElement)
                {
                    Visit(child);
                }
            }
        }

        Visit(table);
        PlaceBefore(null);
        return placed.ToLookup(each => each.Row, each => each.Text);
    }

    private static bool IsAroundRows(string tag) =>
        tag.TrimStart('/') is "thead" or "tbody" or "tfoot" or "colgroup" or "col";

    // A comment, an element whose content is not markup, or a tag. None can fail once begun, so the search is linear.
    [GeneratedRegex(
        """
        <!--.*?(?:-->|\z)
        | <(?<raw>script|style|textarea|title|xmp)\b.*?(?:</\k<raw>\s*>|\z)
        | <(?<name>/?[a-z][^\s/>]*)(?>=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?
        """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.Singleline
            | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Tag();
}
