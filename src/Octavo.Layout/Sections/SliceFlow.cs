using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Floats;
using Octavo.Layout.Flow;
using Octavo.Layout.Notes;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>
/// Fills one slice of a document that is shown without pages. Slices are kept, drawn and dropped as pages are, but each
/// is only as high as what it holds, with the space that parts it from the next.
/// </summary>
internal sealed class SliceFlow(RootNode root, BlockLowering blocks, Stories stories, Inherited defaults)
{
    // Notes are never carried to the next slice, so they are offered more room than any takes.
    private static readonly Length RoomForNotes = Length.FromPixels(1_000_000);

    public FilledPage Fill(Cut? from, PageStyle page, Landmarks landmarks, DocumentFacts facts)
    {
        var lookups = new Lookups();
        var inBody = new Tokens(landmarks, "", 0) { HasNoPages = true, Facts = facts, Lookups = lookups };
        var inNotes = new Tokens(null, "", 0) { HasNoPages = true, Facts = facts, Lookups = lookups };
        blocks.Begin(root, inBody);
        var room = new Space(page.BodyWidth, page.BodyHeight, IsFresh: true);
        var seen = blocks.FloatsSeen;
        var (text, rest) = FitBlocks(from, room, inBody);
        var body = new BodyPiece(text, page) { Height = text.Height };
        var share = new NoteFlow(stories, defaults, room with { Height = RoomForNotes }, inBody, inNotes)
            .Fill(carried: null, _ => body);
        var height = share.BodyHeight + (share.Notes?.Height ?? Length.Zero) + SpaceBefore(rest, share);
        return new FilledPage(share, rest is null ? null : new PageStart(rest, null), default, null, null)
        {
            Lookups = lookups,
            HasObjects = blocks.FloatsSeen != seen,
            SliceHeight = Length.Max(height, Length.FromPixels(1)),
        };
    }

    /// <summary>
    /// A slice ends between two blocks unless one is higher than a slice. It also ends after the first block that has
    /// a footnote, so that the note stands under that block.
    /// </summary>
    private (Piece Text, Cut? Next) FitBlocks(Cut? from, Space room, Tokens tokens)
    {
        var (first, count) = (from?.Index ?? 0, root.Children.Count);
        var most = Fit(count, from, room);
        var end = Math.Max(most.Rest?.Index ?? count, Math.Min(first + 1, count));
        for (var index = first; tokens.SawMark && index < end; index++)
        {
            end = HasFootnote(root.Children[index]) ? index + 1 : end;
        }

        if (end == count && most.Rest is null)
        {
            return (most, null);
        }

        var text = Fit(end, from, room);
        return (text, text.Rest ?? (end < count ? new Cut(end) : null));
    }

    private Piece Fit(int end, Cut? from, Space room) =>
        new EnclosingBox(blocks.BoxOf(root, end, defaults), blocks).Fit(from, room)!;

    private static bool HasFootnote(Node node) =>
        node is ElementNode element ? element.Children.Any(HasFootnote) : node.State.Get(Footnote.Key) is not null;

    private Length SpaceBefore(Cut? next, Share share)
    {
        var afterNotes = share.Notes is null ? Length.Zero : defaults.Text.Size;
        if (next is not { Inner: null, Index: > 0 and var index })
        {
            return afterNotes;
        }

        var (above, below) = (root.Children[index - 1], root.Children[index]);
        blocks.Visit(below);
        var between = Length.Max(RulesOf(above).SpaceAfter, RulesOf(below).SpaceBefore);

        // A page break has no height, but the editor draws a line with its name there.
        return above is PageBreakNode ? between + (defaults.Text.Size * 2) : Length.Max(between, afterNotes);
    }

    private BoxRules RulesOf(Node block) => BlockStyle.Of(block, defaults).Rules;

    private sealed class BodyPiece(Piece text, PageStyle page) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            canvas.Columns.Add(new PlacedColumn(x + page.Margins.Left, page.BodyWidth));
            text.Draw(canvas, x + page.Margins.Left, y);
        }
    }
}
