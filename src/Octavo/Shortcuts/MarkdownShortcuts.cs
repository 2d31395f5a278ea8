using System.Globalization;
using System.Text.RegularExpressions;
using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>
/// Turns Markdown into formatting as it is typed: headings, quotes, lists, code and rules at the start of a paragraph,
/// and emphasis, code and links anywhere. Undo takes back just the conversion.
/// </summary>
public sealed partial class MarkdownShortcuts : Extension
{
    private const string UpdateName = "Autoformat";

    // How far back an opening mark is looked for.
    private const int Reach = 500;

    private static readonly (string Mark, TextFormat Format)[] Emphases =
    [
        ("`", TextFormat.Code),
        ("***", TextFormat.Bold | TextFormat.Italic),
        ("___", TextFormat.Bold | TextFormat.Italic),
        ("**", TextFormat.Bold),
        ("__", TextFormat.Bold),
        ("~~", TextFormat.Strikethrough),
        ("==", TextFormat.Highlight),
        ("*", TextFormat.Italic),
        ("_", TextFormat.Italic),
    ];

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new Lists(), new Links()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.Handle(Commands.InsertParagraph, tx => Convert(tx, onEnter: true), CommandPriority.Low);
        editor.OnUpdate(update =>
        {
            if (update.Name == Commands.InsertText.Name && ReferenceEquals(update.After, editor.Document)
                && MayEndShortcut(update))
            {
                editor.Update(tx => Convert(tx, onEnter: false), UpdateTags.HistoryPush);
            }
        });
    }

    /// <summary>No shortcut ends in a letter or digit, which spares most keystrokes the search.</summary>
    private static bool MayEndShortcut(EditorUpdate update) =>
        update.SelectionAfter is not RangeSelection { Anchor: { Offset: > 0 } caret }
        || update.After.Find(caret.Key)?.Node is not TextNode run
        || !char.IsLetterOrDigit(run.Text[caret.Offset - 1]);

    private static bool Convert(Transaction tx, bool onEnter)
    {
        if (tx.Range is not { IsCollapsed: true } range
            || range.Format.HasFlag(TextFormat.Code)
            || tx.BlockAt(range.Anchor) is not { Node: not CodeNode } block)
        {
            return false;
        }

        tx.Name ??= UpdateName;
        tx.IsTyped = true;
        var text = new BlockText(block);
        var end = text.OffsetOf(range.Anchor);
        var typed = text.Masked(
            leaf => leaf.Node is TextNode { Mode: TextMode.Normal } run && !run.Format.HasFlag(TextFormat.Code))[..end];
        return onEnter
            ? end == text.Text.Length
                && typed is ['`' or '-' or '*' or '_', _, _, ..]
                && ConvertBlock(tx, text, $"{typed} ", end)
            : ConvertBlock(tx, text, typed, end) || ConvertEmphasis(tx, text, typed) || ConvertLink(tx, text, typed);
    }

    private static bool ConvertBlock(Transaction tx, BlockText text, string typed, int end)
    {
        var block = text.Block;
        var match = BlockMark().Match(typed);
        var check = match.Groups["check"];
        if (!match.Success || block.IsInCaption
            || !(block.Node is ParagraphNode || (block.Node is ListItemNode && check.Success)))
        {
            return false;
        }

        Cut(tx, text, 0, end);
        switch (typed)
        {
            case ['#', ..]:
                tx.SetBlockType(new HeadingNode(typed.Length - 1));
                break;
            case ['>', ..]:
                tx.SetBlockType(new QuoteNode());
                break;
            case ['`', ..]:
                tx.SetBlockType(new CodeNode { Language = typed.Length > 4 ? typed[3..^1] : null });
                break;
            case "--- " or "*** " or "___ ":
                block.InsertBefore(new HorizontalRuleNode());
                break;
            case var _ when match.Groups["number"] is { Success: true, Value: var number }:
                tx.InsertList(ListType.Number);
                if (block.Index == 0)
                {
                    block.RequiredParent.Set<ListNode>(
                        list => list with { Start = int.Parse(number, CultureInfo.InvariantCulture) });
                }

                break;
            default:
                tx.InsertList(check.Success ? ListType.Check : ListType.Bullet);
                block.Set<ListItemNode>(item => item with { IsChecked = check.Value is "x" or "X" });
                break;
        }

        return true;
    }

    private static bool ConvertEmphasis(Transaction tx, BlockText text, string typed)
    {
        foreach (var (mark, format) in Emphases.Where(each => typed.EndsWith(each.Mark, StringComparison.Ordinal)))
        {
            var close = typed.Length - mark.Length;
            var open = typed.AsSpan(0, close).LastIndexOf(mark);
            var inner = open < 0 ? [] : typed.AsSpan((open + mark.Length)..close);
            bool IsEdge(char character) => character != mark[0] && !char.IsWhiteSpace(character);
            var opensWord = open <= 0
                || (typed[open - 1] != mark[0] && typed[open - 1] != '\\' && !char.IsLetterOrDigit(typed[open - 1]));
            var isInOpenCode = mark != "`" && typed.AsSpan(0, Math.Max(open, 0)).Count('`') % 2 == 1;
            if (inner.Length is 0 or > Reach || !IsEdge(inner[0]) || !IsEdge(inner[^1]) || !opensWord || isInOpenCode)
            {
                continue;
            }

            Unmark(tx, text, (open, open + mark.Length), (close, typed.Length), () => tx.SetFormat(format, isOn: true));
            return true;
        }

        return false;
    }

    private static bool ConvertLink(Transaction tx, BlockText text, string typed)
    {
        if (!typed.EndsWith(')')
            || Link().Match(typed, Math.Max(0, typed.Length - Reach)) is not { Success: true } match
            || !tx.Editor.Find<Links>()!.IsAllowed(match.Groups["url"].Value))
        {
            return false;
        }

        var label = match.Groups["label"];
        var link = new LinkNode(match.Groups["url"].Value);
        Unmark(
            tx,
            text,
            (match.Index, label.Index),
            (label.Index + label.Length, typed.Length),
            () => tx.Dispatch(Links.Toggle, link));
        return true;
    }

    /// <summary>Removes two marks, and formats what was between them. What is typed next is not formatted.</summary>
    private static void Unmark(
        Transaction tx, BlockText text, (int Start, int End) open, (int Start, int End) close, Action format)
    {
        var pending = tx.Range!;
        Cut(tx, text, close.Start, close.End);
        Cut(tx, new BlockText(text.Block), open.Start, open.End);
        var (rest, end) = (new BlockText(text.Block), close.Start - (open.End - open.Start));
        tx.Select(rest.PointAt(open.Start, leansBack: false), rest.PointAt(end, leansBack: true));
        format();
        tx.Selection = pending with { Anchor = tx.Range!.Focus, Focus = tx.Range!.Focus };
    }

    private static void Cut(Transaction tx, BlockText text, int start, int end) =>
        tx.MoveCaret(
            RangeRemoval.Remove(tx, text.PointAt(start, leansBack: false), text.PointAt(end, leansBack: true)));

    [GeneratedRegex(
        @"^(?:#{1,6}|>|[-*+]|(?<number>[0-9]{1,9})[.)]|\[(?<check>[ xX]?)\]|```[\w#+-]*|---|\*\*\*|___) \z")]
    private static partial Regex BlockMark();

    [GeneratedRegex(@"(?<!!)\[(?<label>[^\[\]\n]+)\]\((?<url>(?:[^\s()\uFFFC]|\([^\s()]*\))+)\)\z")]
    private static partial Regex Link();
}
