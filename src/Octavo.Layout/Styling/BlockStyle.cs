using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>Everything about a block but its content.</summary>
internal sealed record BlockStyle(Inherited Inherited, BoxRules Rules, Frame Frame)
{
    /// <summary>The block's own format, over that of its named style.</summary>
    public BlockFormat Format { get; init; } = BlockFormat.Key.DefaultValue;

    public static BlockStyle Of(Node node, Inherited parent)
    {
        var named = parent.Styles.Of(node);
        var own = node.State.Get(BlockFormat.Key);
        var format = parent.Styles.FormatUnder(node, named) is { } under ? own.Over(under) : own;
        var inherited = ReferenceEquals(format, BlockFormat.Key.DefaultValue) && named is null
            ? parent
            : parent.With(named, format);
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
        };
        var indent = Length.Max(format.StartIndent ?? Length.Zero, Length.Zero);
        if (node is ElementNode element)
        {
            var alignment = element.Alignment == Alignment.None ? inherited.Alignment : element.Alignment;
            var (direction, depth) = (DirectionOf(element, parent), parent.ListDepth + (node is ListNode ? 1 : 0));

            // Caches compare what blocks inherit, which is quick while it stays the same object.
            if (alignment != inherited.Alignment || direction != inherited.Direction || depth != inherited.ListDepth)
            {
                inherited = inherited with { Alignment = alignment, Direction = direction, ListDepth = depth };
            }

            indent += element is RootNode ? Length.Zero : Editing.DirectFormatting.LevelsOf(element);
        }

        var frame = FrameOf(node, parent.Text.Size);
        frame = indent > Length.Zero ? frame with { Indent = frame.Indent + indent } : frame;
        return new BlockStyle(inherited, rules, frame) { Format = format };
    }

    private static Direction DirectionOf(ElementNode element, Inherited parent) =>
        element.Direction != Direction.Auto ? element.Direction
        : element is ListNode list && parent.Direction == Direction.Auto ? ListMarker.DirectionOf(list)
        : parent.Direction;

    private static (Length Before, Length After) SpacingOf(Node node, Inherited parent) => node switch
    {
        ListItemNode => (Length.Zero, parent.ParagraphSpacing / 4),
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
