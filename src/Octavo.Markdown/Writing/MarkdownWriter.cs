using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Markdown.Writing;

/// <summary>Writes blocks. Each gives its lines, which the blocks around it indent or prefix.</summary>
internal sealed class MarkdownWriter
{
    private const string PageBreak = """<div style="break-after: page;"></div>""";

    private readonly HashSet<string> _warned = [];
    private readonly Action<string> _warn;
    private readonly InlineWriter _inlines;

    public MarkdownWriter(Action<string>? onWarning)
    {
        _warn = message =>
        {
            if (_warned.Add(message))
            {
                onWarning?.Invoke(message);
            }
        };
        _inlines = new InlineWriter(_warn);
    }

    /// <summary>
    /// The document less the alignment of table columns, which is the only alignment that Markdown has.
    /// </summary>
    public static Document WithoutWhatIsCarried(Document document)
    {
        static Node Unaligned(Node node, bool isInTable) =>
            node is ElementNode element && (isInTable || !element.IsTextBlock)
            ? element with
            {
                Alignment = element is ParagraphNode ? Alignment.None : element.Alignment,
                Children = [.. element.Children.Select(child => Unaligned(child, isInTable || element is TableNode))],
            }
            : node;
        return new Document(Unaligned(document.Root, isInTable: false));
    }

    public string Write(Document document)
    {
        _inlines.Linked.UnionWith(Bookmarks.LinkedIn(document.Root));
        var lines = Blocks(document.Root.Children);
        for (var index = 0; index < _inlines.Notes.Count; index++)
        {
            lines.Add("");
            lines.AddRange(
                Hang(
                    FormattableString.Invariant($"[^{index + 1}]: "),
                    "    ",
                    Blocks(_inlines.Notes[index].Content.Root.Children)));
        }

        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static IEnumerable<string> Hang(string first, string rest, List<string> lines) => lines.DefaultIfEmpty("")
        .Select(
            (line, index) =>
                line.Length == 0 ? (index == 0 ? first : rest).TrimEnd() : (index == 0 ? first : rest) + line);

    private static void Append(List<string> lines, List<string> block, string indent)
    {
        // An empty line would end an item that has no text yet, so the block starts beside its marker.
        var isBesideMarker = indent.Length > 0 && lines[^1].Length == indent.Length - 1;
        var first = isBesideMarker ? lines[^1] + " " : indent;
        if (isBesideMarker)
        {
            lines.RemoveAt(lines.Count - 1);
        }
        else if (lines.Count > 0)
        {
            lines.Add("");
        }

        lines.AddRange(Hang(first, indent, block));
    }

    private static int ContinuationAfter(NodeList blocks, int list)
    {
        static bool EndsItem(Node block) => block is ListNode or HeadingNode or ParagraphNode { Indent: 0 };
        var last = 0;
        for (var index = list + 1; index < blocks.Count && !EndsItem(blocks[index]); index++)
        {
            last = blocks[index] is ParagraphNode ? index : last;
        }

        return last;
    }

    private static string IndentUnder(ListNode list, int levels)
    {
        var number = list.Start + list.Children.Count(item => item is ListItemNode { NestedList: null }) - 1;
        var own = new string(' ', Marker(list, number).Length);
        return levels > 1 && list.Children[^1] is ListItemNode { NestedList: { } nested }
            ? own + IndentUnder(nested, levels - 1)
            : own;
    }

    // Neighbouring lists stay apart by their marks.
    private static string Marker(ListNode list, int number) => list.ListType switch
    {
        ListType.Number => FormattableString.Invariant($"{Math.Clamp(number, 0, 999_999_999)}. "),
        ListType.Check => "* ",
        _ => "- ",
    };

    private static bool FitsPipes(TableNode table) =>
        table.Children.Index().All(row => row.Item is TableRowNode { Children.Count: > 0 } cells
        && cells.Children.All(cell => cell is TableCellNode { ColumnSpan: 1, RowSpan: 1 } plain
            && (row.Index == 0 || !plain.Header.HasFlag(CellHeader.Row))
            && plain.Children.All(block => block is ParagraphNode)));

    private List<string> Blocks(NodeList blocks)
    {
        var lines = new List<string>();
        var (indent, indentedUntil) = ("", 0);
        foreach (var (index, block) in blocks.Index())
        {
            var startsPage = block.State.Get(BlockFormat.BreakBeforeKey) == true;
            foreach (var part in (List<string>[])[startsPage ? [PageBreak] : [], Block(block)])
            {
                if (part.Count > 0)
                {
                    Append(lines, part, index < indentedUntil ? indent : "");
                }
            }

            // What lies between a list and a paragraph indented under it goes on with the list's last item.
            if (block is ListNode list && ContinuationAfter(blocks, index) is > 0 and var last)
            {
                (indent, indentedUntil) = (IndentUnder(list, ((ElementNode)blocks[last]).Indent), last + 1);
            }
        }

        return lines;
    }

    private List<string> Block(Node node) => node switch
    {
        HeadingNode heading => [Heading(heading)],
        QuoteNode quote => [.. Hang("> ", "> ", quote.HoldsBlocks ? Blocks(quote.Children) : Lines(quote))],
        CodeNode code => Code(code),
        ListNode list => List(list),
        TableNode table when table.Children.All(row => row is TableRowNode { Children: [] }) => [],
        TableNode table => FitsPipes(table) ? Pipes(table) : HtmlTable(table),
        HorizontalRuleNode => ["---"],
        PageBreakNode => [PageBreak],
        ElementNode element => element.IsTextBlock ? Lines(element) : Blocks(element.Children),
        _ => Lines(new ParagraphNode(node.TextContent)),
    };

    // Marks at the end would be taken for the heading's closing ones.
    private string Heading(HeadingNode heading)
    {
        var text = OneLine(heading);
        var escaped = text.EndsWith('#') ? text.Insert(text.Length - 1, "\\") : text;
        return $"{new string('#', heading.Level)} {escaped}".TrimEnd(' ');
    }

    private List<string> Lines(ElementNode block)
    {
        var lines = _inlines.Write(block).Split('\n').Select(Escaping.Line).ToList();

        // A backslash cannot end a block, so breaks at the end are HTML, with one more to hold the empty line open.
        var trailing = Enumerable.Reverse(lines).TakeWhile(line => line.Length == 0).Count();
        var kept = lines[..^trailing];
        return kept.Count == 0 ? [] :
        [
            .. kept[..^1].Select(line => line + "\\"),
            kept[^1] + string.Concat(Enumerable.Repeat("<br>", trailing > 0 ? trailing + 1 : 0)),
        ];
    }

    private string OneLine(ElementNode block) =>
        _inlines.Write(block, isOneLine: true).Replace("\n", "<br>").Trim(' ');

    private static List<string> Code(CodeNode code)
    {
        var fence = Escaping.Fence(code.TextContent, code.Language?.Contains('`') == true ? '~' : '`', least: 3);
        var language = code.Language?.Split(' ', '\n', '\r')[0].Replace("\\", "\\\\").Replace("&", "\\&");
        return [fence + language, .. code.Children.Count == 0 ? [] : Input.TextLines.Lines(code.TextContent), fence];
    }

    private List<string> List(ListNode list)
    {
        var (lines, number, indent) = (new List<string>(), list.Start, (string?)null);
        foreach (var item in list.Children.OfType<ElementNode>())
        {
            if (item is ListItemNode { NestedList: { } nested } && indent is not null)
            {
                // These would be read as more of the item's text unless an empty line comes first.
                var inner = Blocks(item.Children);
                var interrupts = nested is { ListType: not ListType.Number } or { Start: 1 }
                    && nested.Children[0] is ElementNode { Children: [{ IsInline: true }, ..] };
                lines.AddRange(
                    [
                        .. interrupts || lines[^1].TrimStart().Length <= indent.Length ? [] : (string[])[""],
                        .. Hang(indent, indent, inner),
                    ]);
                continue;
            }

            var marker = Marker(list, number);
            var box = list.ListType == ListType.Check && item.IsTextBlock
                ? (item is ListItemNode { IsChecked: true } ? "[x] " : "[ ] ")
                : "";
            number += item is ListItemNode { NestedList: not null } ? 0 : 1;
            indent = new string(' ', marker.Length);
            lines.AddRange(Hang(marker + box, indent, item.IsTextBlock ? Lines(item) : BlocksOfItem(item)));
        }

        return lines;
    }

    // Dashes after an item's own dash would all be one rule.
    private List<string> BlocksOfItem(ElementNode item) =>
        Blocks(item.Children) is var lines && lines is ["---", ..] ? ["___", .. lines[1..]] : lines;

    private List<string> Pipes(TableNode table)
    {
        var rows = table.Children.Cast<ElementNode>()
            .Select(row => row.Children.Cast<TableCellNode>().ToList())
            .ToList();
        var width = rows.Max(row => row.Count);
        string Row(IEnumerable<string> cells) =>
            $"| {string.Join(" | ", cells.Concat(Enumerable.Repeat("", width)).Take(width))} |";
        string Cell(TableCellNode cell) => string.Join("<br>", cell.Children.Cast<ElementNode>().Select(OneLine));
        var rule = Enumerable.Range(0, width).Select(column => RuleUnder(rows[0].ElementAtOrDefault(column)));
        var lines = rows.ConvertAll(row => Row(row.Select(Cell)));
        lines.InsertRange(0, rows[0].TrueForAll(cell => cell.Header.HasFlag(CellHeader.Row)) ? [] : [Row([])]);
        lines.Insert(1, Row(rule));
        return lines;
    }

    private static string RuleUnder(TableCellNode? cell) => cell?.Children switch
    {
        [ElementNode { Alignment: Alignment.Left or Alignment.Start }, ..] => ":--",
        [ElementNode { Alignment: Alignment.Center }, ..] => ":-:",
        [ElementNode { Alignment: Alignment.Right or Alignment.End }, ..] => "--:",
        _ => "---",
    };

    // An empty line would end the HTML block.
    private static List<string> HtmlTable(TableNode table) =>
        [.. new Document(table).ToHtml().TrimEnd('\n').Replace("\n\n", "\n&#10;").Split('\n')];
}
