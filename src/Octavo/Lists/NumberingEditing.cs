using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Numbers the selected blocks, and changes their levels and counts.</summary>
public static class NumberingEditing
{
    /// <summary>
    /// Numbers the selected blocks. They go on from the nearest block above that has a scheme with the same levels, or
    /// else start a count of their own. If they are in one count or numbered list already, all of that changes.
    /// </summary>
    public static void ApplyNumbering(this Transaction tx, NumberingScheme scheme)
    {
        LeaveList(tx);
        if (tx.SelectedBlocks() is not [var first, ..] blocks)
        {
            return;
        }

        var sheet = SheetOf(first);
        if (blocks.Select(block => block.Node.State.Get(BlockNumber.Key)?.Scheme).Distinct().ToList() is [[_, ..]])
        {
            tx.ChangeScheme(own => own with { Levels = scheme.Levels });
            return;
        }

        var id = NumberedBefore(first).Select(block => sheet.SchemeOf(sheet.NumberOf(block.Node)!))
            .FirstOrDefault(other => other.Levels.Equals(scheme.Levels))?.Id ?? Define(tx, scheme);
        var levels = blocks.ConvertAll(block =>
            sheet.NumberOf(block.Node)?.Level ?? BlockFormatting.IndentOf(block) + 1);
        foreach (var (block, level) in blocks.Zip(levels))
        {
            Number(block, new(id, Math.Min(level, NumberingScheme.MaxLevels)));
        }
    }

    /// <summary>Numbers all headings, by giving the levels of a scheme to their styles. Null takes that off.</summary>
    public static void NumberHeadings(this Transaction tx, NumberingScheme? scheme)
    {
        var id = scheme is null ? null : Define(tx, scheme);
        for (var level = 1; level <= 6; level++)
        {
            var number = id is null ? null : new BlockNumber(id, level);
            tx.ChangeStyle($"Heading {level}", style => style with
            {
                Number = number,
                Block = style.Block with { StartIndent = null, FirstLineIndent = null },
            });
        }
    }

    /// <summary>Takes the numbers off the selected blocks, also where their style gives them one.</summary>
    public static void RemoveNumbering(this Transaction tx) => Numbered(tx).ForEach(Unnumber);

    /// <summary>Changes the scheme of the first selected block, and so every block that has it.</summary>
    public static void ChangeScheme(this Transaction tx, Func<NumberingScheme, NumberingScheme> change)
    {
        if (Numbered(tx) is [var block, ..])
        {
            var old = SheetOf(block).SchemeOf(SheetOf(block).NumberOf(block.Node)!);
            var root = block.MainRoot;
            var others = root.Node.State.Get(NumberingScheme.Key).Where(scheme => scheme.Id != old.Id);
            root.SetState(NumberingScheme.Key, [.. others, change(old) with { Id = old.Id }]);
        }
    }

    /// <summary>
    /// Gives the first selected block that has a number this one, from which the count goes on. The items of a list
    /// become numbered paragraphs for that.
    /// </summary>
    public static void SetNumber(this Transaction tx, int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        LeaveList(tx);
        Numbered(tx).FirstOrDefault()?.SetState(BlockNumber.ValueKey, value);
    }

    /// <summary>Gives it the first number of its level.</summary>
    public static void RestartNumbering(this Transaction tx)
    {
        LeaveList(tx);
        if (Numbered(tx) is [var block, ..] && SheetOf(block).NumberOf(block.Node) is { } number)
        {
            tx.SetNumber(SheetOf(block).SchemeOf(number)[number.Level].Start);
        }
    }

    /// <summary>
    /// Lets it count on from the blocks above. If it starts its scheme, that joins the count of the nearest list above.
    /// </summary>
    public static void ContinueNumbering(this Transaction tx)
    {
        if (ListConversion.NumberedListOf(tx.SelectedBlocks().FirstOrDefault()) is { } list)
        {
            var earlier = list.PreviousSiblings.FirstOrDefault(each => Nesting.Merges(each.Node, list.Node));
            ListConversion.ToNumbering(earlier is null ? [list] : [earlier, list]);
        }

        if (Numbered(tx) is not [var block, ..])
        {
            return;
        }

        var sheet = SheetOf(block);
        NumberingScheme SchemeOf(NodeRef each) => sheet.SchemeOf(sheet.NumberOf(each.Node)!);

        block.SetState(BlockNumber.ValueKey, null);
        var level = sheet.NumberOf(block.Node)!.Level;
        var above = NumberedBefore(block).Select(SchemeOf).ToList();
        var like = above.Find(other => other[level].Format == SchemeOf(block)[level].Format);
        if (like is not null && !above.Exists(other => other.Count == SchemeOf(block).Count))
        {
            tx.ChangeScheme(scheme => scheme with { CountsWith = like.Count });
        }
    }

    /// <summary>Moves the selected numbered blocks down (1) or up (-1) a level. False if there are none.</summary>
    public static bool ChangeLevel(this Transaction tx, int step)
    {
        var blocks = Numbered(tx);
        foreach (var block in blocks)
        {
            var sheet = SheetOf(block);
            var old = sheet.NumberOf(block.Node)!;
            var number = old with { Level = Math.Clamp(old.Level + step, 1, NumberingScheme.MaxLevels) };
            var style = sheet.Of(block.Node)?.Number?.Scheme == old.Scheme
                ? sheet.Styles.FirstOrDefault(each => each.Number == number with { Style = each.Number?.Style })
                : null;
            if (number == old)
            {
                continue;
            }

            Number(block, style is null ? number : null);
            if (style is not null)
            {
                // The level has a style of its own, as that of a heading has.
                var blank = sheet.BlockIn(style.Name);
                BlockFormatting.Convert(block, blank with { State = NodeState.Empty });
                block.SetState(ParagraphStyle.NameKey, blank.State.Get(ParagraphStyle.NameKey));
            }
        }

        return blocks.Count > 0;
    }

    /// <summary>The numbered list that the selection starts in becomes numbered paragraphs.</summary>
    internal static void LeaveList(Transaction tx)
    {
        if (ListConversion.NumberedListOf(tx.SelectedBlocks().FirstOrDefault()) is { } list)
        {
            ListConversion.ToNumbering(list);
        }
    }

    /// <summary>Stores a scheme under a new id, which it returns.</summary>
    internal static string Define(Transaction tx, NumberingScheme scheme)
    {
        var root = tx.Root.MainRoot;
        var schemes = root.Node.State.Get(NumberingScheme.Key);
        var id = NumberingScheme.FreeId(schemes);
        root.SetState(NumberingScheme.Key, [.. schemes, new(id, scheme.Levels)]);
        return id;
    }

    /// <summary>The level's indents replace the block's own.</summary>
    internal static void Number(NodeRef block, BlockNumber? number)
    {
        if (block.Node is ListItemNode)
        {
            BlockFormatting.Convert(block, new ParagraphNode());
        }

        var format = block.Node.State.Get(BlockFormat.Key) with { StartIndent = null, FirstLineIndent = null };
        block.Set<ElementNode>(element => element with
        {
            Indent = 0,
            State = element.State
                .With(BlockNumber.Key, number)
                .With(BlockNumber.ValueKey, null)
                .With(BlockFormat.Key, format),
        });
    }

    internal static void Unnumber(NodeRef block)
    {
        var isByStyle = StyleSheet.Effective(null, SheetOf(block).Of(block.Node)) is not null;
        Number(block, isByStyle ? BlockNumber.None : null);
    }

    internal static StyleSheet SheetOf(NodeRef node) => StyleSheet.In(node.MainRoot.Node.State);

    /// <summary>The numbered blocks before one in its story, the nearest first.</summary>
    internal static IEnumerable<NodeRef> NumberedBefore(NodeRef block) =>
        DocumentFacts.TallyOf(block.Root.As<RootNode>(), block.MainRoot.Node.State).All
            .Where(each => each.Count is not null)
            .Select(each => block.Find(each.Key)!)
            .TakeWhile(each => each.IsBefore(block))
            .Reverse();

    private static List<NodeRef> Numbered(Transaction tx) =>
        tx.SelectedBlocks().FindAll(block => SheetOf(block).NumberOf(block.Node) is not null);
}
