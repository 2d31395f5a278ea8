using Octavo.Formatting;
using Octavo.Layout.Unicode;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>What stands before a list item, and the room that the list's indent leaves for it.</summary>
internal sealed record ListMarker(string Text, Length Room)
{
    private static readonly string[] Bullets = ["•", "◦", "▪"];

    /// <summary>For the number of a block, which stands on its first line as the level says.</summary>
    public NumberingLevel? Level { get; init; }

    /// <summary>Its CSS.</summary>
    public string Style { get; init; } = "";

    public LayoutWarning? Warning { get; init; }

    /// <summary>Both boxes must come from one font: fallback would take the ticked one for an emoji.</summary>
    public string? Family => Text is "☑" or "☐" ? "Noto Sans Symbols 2" : null;

    public static ListMarker Of(ListNode list, ListItemNode item, long number, Inherited inList)
    {
        var text = list.ListType switch
        {
            ListType.Bullet => Bullets[(inList.ListDepth - 1) % Bullets.Length],
            ListType.Check => item.IsChecked ? "☑" : "☐",
            _ => Numerals.Of(number, list.Numbering) + ".",
        };
        if (inList.ListScheme is not { } scheme)
        {
            return new ListMarker(text, inList.Text.Size * RoomIn(list));
        }

        var depth = Math.Min(inList.ListDepth, NumberingScheme.MaxLevels);
        var level = scheme[depth].For(list, depth);
        return new(list.ListType == ListType.Bullet ? level.Pattern : text, Length.Zero)
        {
            Level = level,
            Style = $"{BlockNumber.UsualStyleIn(item)};{level.Style}",
        };
    }

    public static ListMarker Of(ElementNode block, BlockNumber number, NumberingScheme scheme, string text)
    {
        var level = scheme[number.Level];
        var problem = number.Level > scheme.Levels.Count
            ? "A paragraph has a level of numbering that is not defined, and shows a plain number."
            : level.Format.IsKnown ? null
            : "A paragraph has a format of numbers that is not known, and shows digits.";
        return new(text, Length.Zero)
        {
            Level = level,
            Style = $"{number.Style ?? BlockNumber.UsualStyleIn(block)};{level.Style}",
            Warning = problem is null ? null : new(LayoutWarningKind.RuleBroken, problem),
        };
    }

    /// <summary>A list's indent in ems: enough for its widest number, so that its items align.</summary>
    public static double RoomIn(ListNode list)
    {
        var last = Math.Max(Math.Abs((long)list.Start), Math.Abs((long)list.Start + list.Children.Count - 1));
        return list.ListType != ListType.Number ? 2 : list.Numbering switch
        {
            ListNumbering.LowerRoman => last < 8 ? 2 : last < 28 ? 2.75 : 4,
            ListNumbering.UpperRoman => last < 7 ? 2 : last < 28 ? 3.25 : 4.5,
            ListNumbering.Digits => Math.Max(2, 0.8 + (0.6 * Numerals.Of(last, list.Numbering).Length)),
            _ => 1.1 + (0.9 * Numerals.Of(last, list.Numbering).Length),
        };
    }

    /// <summary>A list with no direction has that of its first item, so that all its markers are on one side.</summary>
    public static Direction DirectionOf(ListNode list)
    {
        Node first = list;
        while (first is ElementNode { Children.Count: > 0, Direction: Direction.Auto } element)
        {
            first = element.Children[0];
        }

        return first is ElementNode { Direction: not Direction.Auto } directed ? directed.Direction
            : Bidi.StartsRightToLeft(first.TextContent) == true ? Direction.RightToLeft
            : Direction.Auto;
    }
}
