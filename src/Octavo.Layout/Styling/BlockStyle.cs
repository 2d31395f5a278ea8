using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>What a block hands down to the text and the blocks inside it.</summary>
internal sealed record Inherited(Appearance Text, Length ParagraphSpacing)
{
    public Alignment Alignment { get; init; }

    public Direction Direction { get; init; }

    /// <summary>What the root inherits.</summary>
    /// <exception cref="LayoutException">A default is out of range.</exception>
    public static Inherited Resolve(TextDefaults own, TextDefaults overrides)
    {
        var size = overrides.FontSize ?? own.FontSize ?? Length.FromPoints(11);
        if (size < Appearance.SmallestSize || size > Appearance.LargestSize)
        {
            throw new LayoutException(
                $"The font size {size} is not between {Appearance.SmallestSize} and {Appearance.LargestSize}.");
        }

        var lineHeight = overrides.LineHeight ?? own.LineHeight ?? 1.4;
        if (lineHeight is not (>= 0.5 and <= 10))
        {
            throw new LayoutException(FormattableString.Invariant(
                $"The line height {lineHeight} is not between 0.5 and 10 times the font size."));
        }

        var text = new Appearance(overrides.FontFamily ?? own.FontFamily, size, lineHeight);
        return new Inherited(text, overrides.ParagraphSpacing ?? own.ParagraphSpacing ?? Length.FromPoints(8))
        {
            Alignment = (overrides.Justify ?? own.Justify) == true ? Alignment.Justify : Alignment.None,
        };
    }
}

/// <summary>Everything about a block but its content.</summary>
internal sealed record BlockStyle(Inherited Inherited, BoxRules Rules, Frame Frame)
{
    // As in Lexical.
    private static readonly Length IndentStep = Length.FromPixels(40);

    private static ReadOnlySpan<double> HeadingScales => [2, 1.5, 1.25, 1.1, 1, 0.9];

    public static BlockStyle Of(Node node, Inherited parent)
    {
        var style = OfKind(node, parent);
        var own = node.State.Get(BlockFormat.Key);
        var rules = new BoxRules
        {
            SpaceBefore = Length.Max(own.SpaceBefore ?? style.Rules.SpaceBefore, Length.Zero),
            SpaceAfter = Length.Max(own.SpaceAfter ?? style.Rules.SpaceAfter, Length.Zero),
            BreakBefore = own.BreakBefore ?? false,
            KeepWithNext = own.KeepWithNext ?? style.Rules.KeepWithNext,
            KeepTogether = own.KeepTogether ?? style.Rules.KeepTogether,
        };
        if (node is not ElementNode element)
        {
            return style with { Rules = rules };
        }

        var inherited = style.Inherited with
        {
            Alignment = element.Alignment == Alignment.None ? style.Inherited.Alignment : element.Alignment,
            Direction = element.Direction == Direction.Auto ? parent.Direction : element.Direction,
        };

        // A list item's indent only repeats how deep its list is.
        var isIndented = element.Indent > 0 && element is not (ListItemNode or RootNode);
        var frame = isIndented ? style.Frame with { Indent = IndentStep * element.Indent } : style.Frame;
        return new BlockStyle(inherited, rules, frame);
    }

    private static BlockStyle OfKind(Node node, Inherited parent)
    {
        var text = parent.Text;
        var spacing = parent.ParagraphSpacing;
        var plain = new BlockStyle(parent, new BoxRules { SpaceAfter = spacing }, Frame.None);
        return node switch
        {
            HeadingNode heading => Heading(parent, text.Size * HeadingScales[Math.Clamp(heading.Level, 1, 6) - 1]),
            QuoteNode => new BlockStyle(
                parent with { Text = text with { Color = Theme.QuoteText } },
                SetOff(spacing * 1.25),
                new Frame { PaddingAcross = text.Size * 1.25, Bar = (Length.FromPoints(2.25), Theme.Rule) }),
            CodeNode => new BlockStyle(
                Ragged(parent, text with { Family = Theme.CodeFamily, Size = text.Size * Theme.CodeScale }),
                SetOff(spacing * 1.25),
                new Frame
                {
                    PaddingAcross = text.Size * 0.75,
                    PaddingDown = text.Size / 2,
                    Background = Theme.CodeBackground,
                }),
            ListNode => plain with { Frame = new Frame { Indent = text.Size * 2 } },
            ListItemNode => plain with { Rules = new BoxRules { SpaceAfter = spacing / 4 } },
            HorizontalRuleNode => plain with { Rules = SetOff(spacing * 1.5) },
            _ => plain,
        };
    }

    private static BlockStyle Heading(Inherited parent, Length size) => new(
        Ragged(
            parent,
            parent.Text with { Size = size, Bold = true, LineHeight = Math.Min(parent.Text.LineHeight, 1.2) }),
        new BoxRules
        {
            SpaceBefore = parent.ParagraphSpacing * (1.5 * size.Emu / parent.Text.Size.Emu),
            SpaceAfter = parent.ParagraphSpacing,
            KeepWithNext = true,
            KeepTogether = true,
        },
        Frame.None);

    private static BoxRules SetOff(Length space) => new() { SpaceBefore = space, SpaceAfter = space };

    private static Inherited Ragged(Inherited parent, Appearance text) => parent with
    {
        Text = text,
        Alignment = parent.Alignment == Alignment.Justify ? Alignment.None : parent.Alignment,
    };
}
