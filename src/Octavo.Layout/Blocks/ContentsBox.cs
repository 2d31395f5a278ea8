using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Lines;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// A title and a line for each heading. The entries keep clear of a margin for their page numbers, which are set only
/// when the page is drawn. So the numbers move no break, and are true at the first attempt.
/// </summary>
internal sealed class ContentsBox(
    Box title, Contents contents, ValueList<ContentsEntry> entries, ParagraphLowering lowering, Inherited parent)
    : Box(title.Rules with { KeepTogether = false, KeepWithNext = false, SpaceAfter = parent.ParagraphSpacing * 2 })
{
    private readonly int _topLevel = entries.Count == 0 ? 1 : entries.Min(entry => entry.Level);
    private readonly bool _hasLevels = entries.Any(entry => entry.Level != entries[0].Level);
    private Dictionary<int, int>? _numberLengths;

    public override Piece? Fit(Cut? from, Space space)
    {
        var stack = new StackBox(Rules, entries.Count + 1, index => index == 0 ? title : Entry(entries[index - 1]));
        return stack.Fit((from as ContentsCut)?.Place, space) is not { } piece
            ? null
            : new GroupPiece([(piece, Length.Zero, Length.Zero)])
            {
                Height = piece.Height,
                Rest = piece.Rest is null ? null : new ContentsCut(piece.Rest),
            };
    }

    private NodeBox Entry(ContentsEntry entry)
    {
        var depth = entry.Level - _topLevel;
        var isMajor = depth == 0 && _hasLevels;
        var style = parent with { Alignment = Alignment.None, Hyphenate = false, Marker = null };
        var format = new BlockFormat { KeepTogether = true };
        if (parent.Styles.Find(contents.StyleAt(entry.Level)) is { } named)
        {
            style = style.With(named, named.Block) with { Alignment = Alignment.None };
            format = format.Over(named.Block) with { TabStops = null, EndIndent = null, Borders = null };
        }
        else
        {
            style = style with { Text = parent.Text with { Bold = isMajor } };
            format = format with
            {
                SpaceBefore = isMajor ? parent.ParagraphSpacing : Length.Zero,
                SpaceAfter = parent.ParagraphSpacing / 4,
                StartIndent = parent.Text.Size * (1.25 * depth),
            };
        }

        // The titles of a level align after its longest number.
        var hang = entry.Number is null ? Length.Zero : style.Text.Size * (0.8 + (0.55 * LongestNumber(entry.Level)));
        var start = (format.StartIndent ?? Length.Zero) + Length.Min(format.FirstLineIndent ?? default, Length.Zero);
        format = entry.Number is null ? format : format with { StartIndent = start + hang, FirstLineIndent = -hang };
        Node[] words = entry.Number is null ? [entry.Text] : [entry.Number, new TabNode(), entry.Text];
        var node = new ParagraphNode(new LinkNode(NodeLink.To(entry.Key), words)).With(BlockFormat.Key, format);
        return new NodeBox(
            node, new EntryBox(entry.Key, lowering.Lower([node], style), lowering, style), BlockTraits.Generated);
    }

    private int LongestNumber(int level) => (_numberLengths ??= entries.ToLookup(each => each.Level)
        .ToDictionary(group => group.Key, group => group.Max(each => each.Number?.Length ?? 0)))[level];

    /// <summary>As a position, it comes after all of the title's text.</summary>
    private sealed record ContentsCut(Cut Place) : LeafCut(int.MaxValue);

    private sealed class EntryBox(NodeKey heading, LoweredParagraph text, ParagraphLowering lowering, Inherited style)
        : Box(text.Box.Rules)
    {
        private bool RightToLeft => text.Paragraph.Text.RightToLeft;

        public override Piece? Fit(Cut? from, Space space)
        {
            var margin = Length.Min(style.Text.Size * 3, space.Width / 2);
            return text.Box.Fit(from, space with { Width = space.Width - margin }) is not { } piece
                ? null
                : new EntryPiece(this, piece, space.Width, margin) { Height = piece.Height, Rest = piece.Rest };
        }

        private void DrawNumber(Canvas canvas, Length x, Length top, Length width, Length taken)
        {
            var label = canvas.PageOf(heading);
            canvas.References.Add((heading, label));
            var number = new ParagraphNode(new LinkNode(NodeLink.To(heading), new TabNode(), label))
            {
                Direction = RightToLeft ? Direction.RightToLeft : Direction.LeftToRight,
            }.With(BlockFormat.Key, new() { FirstLineIndent = taken, TabStops = [TabStop.AtEnd(TabLeader.Dots)] });
            var room = new Space(width, LineFrame.Unbounded, IsFresh: true);
            lowering.Lower([number], style).Box.Fit(null, room)!.Draw(canvas, x, top);
        }

        private sealed class EntryPiece(EntryBox entry, Piece text, Length width, Length margin) : Piece
        {
            public override void Draw(Canvas canvas, Length x, Length y)
            {
                if (canvas.IsSurvey)
                {
                    return;
                }

                text.Draw(canvas, entry.RightToLeft ? x + margin : x, y);
                if (Rest is null && canvas.Lines[^1] is var last)
                {
                    var taken = entry.RightToLeft ? x + width - last.X : last.X + last.Line.Width - x;
                    entry.DrawNumber(canvas, x, last.Top, width, Length.Min(taken, width - margin));
                }
            }
        }
    }
}
