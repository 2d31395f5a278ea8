using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>Everything about a block but its content.</summary>
internal sealed record BlockStyle(Inherited Inherited, BoxRules Rules, Frame Frame)
{
    private static readonly BlockFormat Hidden = new()
    {
        FixedLines = new(Length.Zero),
        SpaceBefore = Length.Zero,
        SpaceAfter = Length.Zero,
    };

    /// <summary>The block's own format, over that of its named style.</summary>
    public BlockFormat Format { get; init; } = BlockFormat.Key.DefaultValue;

    public static BlockStyle Of(Node node, Inherited parent)
    {
        var named = NamedStyleOf(node, parent);
        var own = node.State.Get(BlockFormat.Key);
        var format = FormatUnder(node, named, parent) is { } under ? own.Over(under) : own;
        var isHidden = format.IsHidden == true && HiddenText.IsAllOf(node);
        format = isHidden ? Hidden : format;
        var inherited = ReferenceEquals(format, BlockFormat.Key.DefaultValue) && named is null
            ? parent
            : parent.With(named, format).On(format.Shading);
        if (named is null && node is ParagraphNode && parent.OfPlainParagraphs is { } plain)
        {
            format = format.Over(plain);
        }

        var (before, after) = SpacingOf(node, parent);
        var rules = new BoxRules
        {
            SpaceBefore = Length.Max(format.SpaceBefore ?? before, Length.Zero),
            SpaceAfter = Length.Max(format.SpaceAfter ?? after, Length.Zero),
            SpaceNeeded = format.SpaceNeeded ?? Length.Zero,
            BreakBefore = node.State.Get(BlockFormat.BreakBeforeKey) ?? named?.BreakBefore ?? false,
            KeepWithNext = format.KeepWithNext ?? false,
            KeepTogether = format.KeepTogether ?? false,
            AddsSpacing = parent.Word?.AddsSpacing == true,
            First = KinOf(node, named, format),
            Last = KinOf(node, named, format),
        };
        var indent = format.StartIndent ?? Length.Zero;
        indent = parent.Word is null ? Length.Max(indent, Length.Zero) : indent;
        if (node is ElementNode element)
        {
            var alignment = element.Alignment == Alignment.None ? inherited.Alignment : element.Alignment;
            var (direction, depth) = (DirectionOf(element, parent), parent.ListDepth + (node is ListNode ? 1 : 0));

            // Caches compare what blocks inherit, which is quick while it stays the same object.
            if (alignment != inherited.Alignment || direction != inherited.Direction || depth != inherited.ListDepth)
            {
                inherited = inherited with { Alignment = alignment, Direction = direction, ListDepth = depth };
            }

            if (parent.Word is not null && node is ListNode && node.State.Get(BlockNumber.Key) is { } number)
            {
                inherited = inherited with { ListScheme = parent.Styles.SchemeOf(number) };
            }

            rules = inherited.ListScheme is not null && element is ListNode or ListItemNode { IsTextBlock: false }
                ? OfEnds(element, rules, inherited)
                : rules;
            indent += element is RootNode ? Length.Zero : Editing.DirectFormatting.LevelsOf(element);
        }

        var isBare = parent.Word is not null && (node is not ListNode || inherited.ListScheme is not null);
        var frame = isBare ? Frame.None : FrameOf(node, parent.Text.Size);
        frame = indent != Length.Zero ? frame with { Indent = frame.Indent + indent } : frame;
        frame = indent > Length.Zero && parent is { InCell: true, Word: not null } && format.FirstLineIndent?.Emu < 0
            ? frame with { IsFirm = true }
            : frame;
        if (Panel.Of(format, frame.Indent, inherited.Direction == Direction.RightToLeft) is { } panel)
        {
            rules = rules with { Panel = panel };
        }

        inherited = isHidden ? inherited with { Marker = null } : inherited;
        return new BlockStyle(inherited, rules, frame) { Format = format };
    }

    private static ParagraphStyle? NamedStyleOf(Node node, Inherited parent) => parent.Styles.Of(node)
        ?? (parent.StoryStyle is { } usual && node is ElementNode { IsTextBlock: true } and not RootNode
            && node.State.Get(ParagraphStyle.NameKey) is null
                ? usual
                : null);

    private static BlockFormat? FormatUnder(Node node, ParagraphStyle? named, Inherited parent)
    {
        if (parent.ListScheme is not { } scheme || node is not ListItemNode { NestedList: null })
        {
            return parent.Styles.FormatUnder(node, named);
        }

        var level = scheme[Math.Min(parent.ListDepth, NumberingScheme.MaxLevels)];
        var indents = new BlockFormat { StartIndent = level.StartIndent, FirstLineIndent = level.FirstLineIndent };
        return named is null ? indents : indents.Over(named.Block);
    }

    private static Kin KinOf(Node node, ParagraphStyle? named, BlockFormat format) =>
        node is TableNode or DecoratorNode ? default : new(named?.Name ?? "", format.ContextualSpacing == true);

    /// <summary>Word has no lists around paragraphs, so a list meets its neighbours as its end items would.</summary>
    private static BoxRules OfEnds(ElementNode list, BoxRules rules, Inherited inherited)
    {
        if (list.Children is not [var head, ..])
        {
            return rules;
        }

        var first = Of(head, inherited).Rules;
        var last = list.Children.Count == 1 ? first : Of(list.Children[^1], inherited).Rules;
        return rules with
        {
            SpaceBefore = first.SpaceBefore,
            First = first.First,
            SpaceAfter = last.SpaceAfter,
            Last = last.Last,
        };
    }

    private static Direction DirectionOf(ElementNode element, Inherited parent) =>
        element.Direction != Direction.Auto ? element.Direction
        : element is ListNode list && parent.Direction == Direction.Auto ? ListMarker.DirectionOf(list)
        : parent.Direction;

    private static (Length Before, Length After) SpacingOf(Node node, Inherited parent) => node switch
    {
        TableNode when parent.Word is not null => (Length.Zero, Length.Zero),
        ListItemNode when parent.ListScheme is null => (Length.Zero, parent.ParagraphSpacing / 4),
        HorizontalRuleNode => (parent.ParagraphSpacing * 1.5, parent.ParagraphSpacing * 1.5),
        _ => (Length.Zero, parent.ParagraphSpacing),
    };

    private static Frame FrameOf(Node node, Length em) => node switch
    {
        QuoteNode => new Frame { PaddingAcross = em * 1.25, Bar = (Length.FromPoints(2.25), Theme.Rule) },
        CodeNode => new Frame { PaddingAcross = em * 0.75, PaddingDown = em / 2, Background = Theme.CodeBackground },
        ListNode list => new Frame { Indent = em * ListMarker.RoomIn(list) },
        _ => Frame.None,
    };
}
