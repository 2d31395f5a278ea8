using System.Text.RegularExpressions;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Behaviors;

/// <summary>
/// The keys of numbered blocks, as in Word. Tab and Shift+Tab at the start change the level, Enter in an empty block
/// leaves a level, and Backspace at the start takes the number off. Typing "(a) " or "1.1 " starts a count. A
/// numbered list that a break or a table divides becomes numbered paragraphs, which count on past it.
/// </summary>
public sealed partial class AutoNumbering : Extension
{
    private const string Name = "Numbering";
    private const int LongestMarker = 24;

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText(), new TabKey()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.Handle(Commands.Indent, tx => tx.ChangeLevel(1), CommandPriority.Low);
        editor.Handle(Commands.Outdent, tx => tx.ChangeLevel(-1), CommandPriority.Low);
        editor.Handle(Commands.Tab, Tab, CommandPriority.Low);
        editor.Handle(Commands.Backspace, RemoveAtStart, CommandPriority.Normal);
        editor.Handle(Commands.InsertParagraph, LeaveEmpty, CommandPriority.Low);
        editor.Handle(Lists.Toggle, MakeWayForList, CommandPriority.Low);
        editor.Handle(Lists.Insert, MakeWayForList, CommandPriority.Low);
        editor.OnFinishing(CountPastInsertions);
        editor.OnUpdate(update =>
        {
            // A step of its own, so that one undo gives back what was typed.
            if (update.Name == Commands.InsertText.Name && ReferenceEquals(update.After, editor.Document)
                && TypedMarker(update) is { } marker)
            {
                editor.Update(tx => Start(tx, marker), UpdateTags.HistoryPush);
            }
        });
    }

    private static bool MakeWayForList(Transaction tx, ListType type)
    {
        tx.RemoveNumbering();
        return false;
    }

    private static void CountPastInsertions(Transaction tx)
    {
        for (var index = 0; tx.RestoredCount == 0 && index < tx.Operations.Count; index++)
        {
            if (tx.Operations[index] is SplitNode { Second: ListNode { ListType: ListType.Number } } split
                && tx.Find(split.At.Key) is { Node: ListNode, Parent.Node: not ListItemNode } first
                && tx.Find(split.Second.Key) is { Node: ListNode } second && second.Parent == first.Parent
                && first.NextSiblings.TakeWhile(each => each != second).Any(each => IsInsertion(each.Node)))
            {
                ListConversion.ToNumbering(first, second);
                return;
            }
        }
    }

    private static bool IsInsertion(Node block) => block is PageBreakNode or TableNode or HorizontalRuleNode;

    private static BlockNumber? NumberOf(NodeRef? block) =>
        block is null ? null : NumberingEditing.SheetOf(block).NumberOf(block.Node);

    private static bool Tab(Transaction tx, bool backward) =>
        NumberOf(tx.BlockStartingAtCaret) is not null && tx.ChangeLevel(backward ? -1 : 1);

    /// <summary>The text stays where it is, as a further paragraph of the item above.</summary>
    private static bool RemoveAtStart(Transaction tx)
    {
        if (tx.BlockStartingAtCaret is not { } block || NumberOf(block) is null)
        {
            return false;
        }

        var sheet = NumberingEditing.SheetOf(block);
        var format = block.Node.State.Get(BlockFormat.Key).Over(sheet.FormatUnder(block.Node, sheet.Of(block.Node))!);
        NumberingEditing.Unnumber(block);
        if (block.Node is ParagraphNode)
        {
            var hangs = sheet.Of(block.Node)?.Block.FirstLineIndent is not null;
            tx.FormatBlocks(new() { StartIndent = format.StartIndent, FirstLineIndent = hangs ? Length.Zero : null });
        }

        return true;
    }

    private static bool LeaveEmpty(Transaction tx)
    {
        if (tx.BlockStartingAtCaret is not { Length: 0, Node: not HeadingNode } block
            || NumberOf(block) is not { } number)
        {
            return false;
        }

        if (number.Level > 1)
        {
            return tx.ChangeLevel(-1);
        }

        NumberingEditing.Unnumber(block);
        return true;
    }

    private static string? TypedMarker(EditorUpdate update) =>
        update.SelectionAfter is RangeSelection { Anchor: { Offset: > 2 and <= LongestMarker } caret }
        && update.After.Find(caret.Key) is { Node: TextNode { IsSimple: true } run, Index: 0 } node
        && run.Text[caret.Offset - 1] == ' ' && node.Parent is { Node: ParagraphNode or HeadingNode } block
        && !block.IsInCaption && NumberOf(block) is null && Marker().IsMatch(run.Text.AsSpan(0, caret.Offset - 1))
            ? run.Text[..(caret.Offset - 1)]
            : null;

    /// <summary>A marker goes on with a count whose next it is, and starts one only if it is a first.</summary>
    private static void Start(Transaction tx, string marker)
    {
        if (tx.Range is not { Anchor: var caret } || tx.BlockAt(caret) is not { } block)
        {
            return;
        }

        var number = Continuing(block, marker);
        if (number is null && Starting(marker) is var (scheme, level))
        {
            number = new(NumberingEditing.Define(tx, scheme), level);
        }

        if (number is not null)
        {
            tx.Name = Name;
            tx.RemoveRange(block.Start, caret, caret.Key);
            NumberingEditing.Number(block, number);
        }
    }

    private static BlockNumber? Continuing(NodeRef block, string marker)
    {
        var sheet = NumberingEditing.SheetOf(block);
        var above = NumberingEditing.NumberedBefore(block).ToList();
        var counter = new NumberCounter();
        var schemes = new List<NumberingScheme>();
        foreach (var each in Enumerable.Reverse(above))
        {
            var number = sheet.NumberOf(each.Node)!;
            schemes.Insert(0, sheet.SchemeOf(number));
            counter.Next(schemes[0], number.Level, each.Node.State.Get(BlockNumber.ValueKey));
        }

        // A first number goes on only with a list that it follows closely.
        var isFirst = MarkerReader.Parse(marker, NumberingScheme.MaxLevels).Values is [.., 1];
        var isClose = above is [var nearest, ..] && nearest == block.PreviousSibling;
        return (isFirst ? schemes.Take(isClose ? 1 : 0) : schemes.Distinct())
            .SelectMany(scheme => Enumerable.Range(1, scheme.Levels.Count).Select(level => counter.Peek(scheme, level)))
            .Where(count => count.Marker == marker)
            .Select(count => new BlockNumber(count.Scheme, count.Level))
            .FirstOrDefault();
    }

    private static (NumberingScheme Scheme, int Level)? Starting(string marker)
    {
        var values = MarkerReader.Parse(marker, NumberingScheme.MaxLevels).Values;
        if (values.Length == 0 || values.Any(value => value != 1))
        {
            return null;
        }

        var typed = MarkerReader.Parse(marker, values.Length).Level;
        var scheme = values.Length > 2 ? NumberingScheme.Technical : NumberingScheme.Legal;
        if (values.Length == 1)
        {
            // Under (a) comes (i), and under that (A).
            scheme = scheme.With(2, scheme[3] with { Pattern = "(%2)", Format = Under(typed.Format) });
            scheme = scheme.With(3, scheme[4] with { Pattern = "(%3)", Format = Under(scheme[2].Format) });
        }

        var level = scheme[values.Length] with { Pattern = typed.Pattern, Format = typed.Format };
        return (scheme.With(values.Length, level), values.Length);
    }

    private static NumberFormat Under(NumberFormat format) =>
        format == NumberFormat.LowerLetters ? NumberFormat.LowerRoman
        : format == NumberFormat.LowerRoman ? NumberFormat.UpperLetters
        : NumberFormat.LowerLetters;

    // "(a)", "iv)", "a." and "2.1". "1." starts one of Lexical's lists, and "A." is more often an initial.
    [GeneratedRegex(@"^(\(?([0-9]{1,3}|[a-zA-Z]|[ivx]{2,5})\)|[a-z]\.|[0-9]{1,3}(\.[0-9]{1,3})+\.?)$")]
    private static partial Regex Marker();
}
