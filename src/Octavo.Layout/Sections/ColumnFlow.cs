using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Floats;
using Octavo.Layout.Flow;
using Octavo.Layout.Notes;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>Pours a page's body into the columns of its section, and of any that follow on the same page.</summary>
internal sealed class ColumnFlow(Document document, SectionList sections, BlockLowering blocks, Inherited defaults)
{
    /// <summary>Whether the page's number is even, so that its margins may be mirrored.</summary>
    public bool IsEven { get; init; }

    private bool IsRightToLeft => defaults.Direction == Direction.RightToLeft;

    /// <summary>The body, to be drawn from the paper's left edge. Only the height of the space matters.</summary>
    public Piece? Fill(int section, Cut? from, Space space)
    {
        var parts = new List<(Piece Piece, Length X, Length Y)>();
        var (root, bottom) = (document.Root, Length.Zero);
        var top = sections[section].Page.Columns == 1 ? SpaceAbove(from, space) : Length.Zero;
        for (; ; section++)
        {
            var (page, end) = (sections[section].Page, sections.EndOf(document, section));
            var box = blocks.BoxOf(root, end, defaults);
            var room = parts.Count == 0 ? space.From(Length.Zero, top) : space.Below(top);
            room = room with { LetsLeadingHang = true };
            if (Pour(box, from, section, room) is not { } band)
            {
                break;
            }

            var isLast = section + 1 == sections.Count;
            if (band.Rest is null && !isLast)
            {
                // That the section ends here is something learnt from the block after it.
                blocks.Visit(root.Children[end]);
            }

            var goesOn = band is { Rest: null, EndsPage: false } && !isLast && sections[section + 1].IsContinuous;
            band = goesOn && page.Columns > 1 ? Balanced(box, from, section, room, band) : band;
            band.SpaceAbove = parts.Count == 0 ? top : Length.Zero;
            parts.Add((band, page.Margins.Left, top));
            (bottom, from) = (top + band.Height, band.Rest ?? (isLast ? null : new Cut(end)));
            if (!goesOn)
            {
                break;
            }

            var gap = RulesOf(root.Children[end - 1]).GapTo(RulesOf(root.Children[end]));
            top = Length.Min(bottom + gap, Length.Max(bottom, space.Height));
        }

        return parts.Count == 0 ? null : new GroupPiece(parts) { Height = bottom, Rest = from };
    }

    /// <summary>
    /// Fills a page whose every column has its own footnotes at its foot. Null if the section ends here and the next
    /// goes on below, so that the notes must lie across the page.
    /// </summary>
    public Share? FillWithNotes(
        int section, PageStart start, Space space, Func<Space, NoteFlow> notesIn, Func<Length, FloatArea> floatsFrom)
    {
        var (page, end) = (sections[section].Page, sections.EndOf(document, section));
        var box = blocks.BoxOf(document.Root, end, defaults);
        var (from, carried, columns) = (start.Body, start.Notes, new List<Piece>());
        var (hasEnded, endsPage, lastMark) = (false, false, (NodeKey?)null);
        while (columns.Count < page.Columns && (!(hasEnded || endsPage) || carried is not null))
        {
            var (cut, room) = (from, space with { Width = page.ColumnAt(columns.Count).Width });
            var floats = floatsFrom(LeftOf(page, columns.Count));
            Piece? Body(Space part) => floats.Fit(part, around => box.Fit(cut, around));
            var share = notesIn(room).Fill(carried, hasEnded || endsPage ? null : Body);
            List<(Piece, Length, Length)> parts = share.Body is { } body ? [(body, default, default)] : [];
            parts.AddRange(share.Notes is { } notes ? [(notes, default, room.Height - notes.Height)] : []);
            columns.Add(new GroupPiece(parts) { Height = share.Notes is null ? share.BodyHeight : room.Height });
            (carried, lastMark) = (share.Carried, share.LastMark ?? lastMark);
            if (share.Body is not null)
            {
                (from, hasEnded) = (share.Body.Rest, share.Body.Rest is null);
                endsPage = EndsPage(share.Body, section, columns.Count);
            }
        }

        if (hasEnded && section + 1 < sections.Count)
        {
            blocks.Visit(document.Root.Children[end]);
            from = new Cut(end);
            if (!endsPage && sections[section + 1].IsContinuous)
            {
                return null;
            }
        }

        var all = new ColumnsPiece(columns, section, page, IsRightToLeft) { Height = space.Height };
        var height = columns.Max(column => column.Height);
        var whole = new GroupPiece([(all, page.Margins.Left, Length.Zero)]) { Height = height, Rest = from };
        return new Share(whole, null, carried) { LastMark = lastMark };
    }

    /// <summary>
    /// The space after the section that ends at a cut. In Word the next one's first block has only what exceeds it.
    /// </summary>
    public Length SpaceBehind(Cut? cut) =>
        defaults.Word is { AddsSpacing: false } && cut is { Index: > 0, Inner: null } and not LeafCut
        && sections.StartedBy(document.Root.Children[cut.Index].Key) > 0
            ? RulesOf(document.Root.Children[cut.Index - 1]).SpaceAfter
            : Length.Zero;

    /// <summary>The space that a page's first block keeps above it, if the page was begun on purpose.</summary>
    private Length SpaceAbove(Cut? from, Space space)
    {
        var (children, index) = (document.Root.Children, from?.Index ?? 0);
        if (from is LeafCut or { Inner: not null } || index >= children.Count)
        {
            return Length.Zero;
        }

        var style = BlockStyle.Of(children[index], defaults);
        var isAsked = style.Format.KeepsSpaceBefore == true;
        var startsPage = index == 0 || style.Rules.BreakBefore || sections.StartedBy(children[index].Key) > 0;
        var keeps = startsPage ? isAsked || defaults.Word is not null : children[index - 1] is PageBreakNode && isAsked;
        var beyond = Length.Max(style.Rules.SpaceBefore - SpaceBehind(from), Length.Zero);
        return keeps ? Length.Min(beyond, space.Height * 0.75) : Length.Zero;
    }

    private Length LeftOf(PageStyle page, int column)
    {
        var (start, width) = page.ColumnAt(column);
        return page.MarginsOn(IsEven).Left + (IsRightToLeft ? page.BodyWidth - start - width : start);
    }

    private BoxRules RulesOf(Node block) => BlockStyle.Of(block, defaults).Rules;

    private ColumnsPiece Balanced(Box box, Cut? from, int section, Space room, ColumnsPiece unbalanced) =>
        Bisection.Search(
            unbalanced.Height,
            height => Pour(box, from, section, room with { Height = height, IsFresh = false }),
            band => band.Rest is not null).High ?? unbalanced;

    private ColumnsPiece? Pour(Box box, Cut? from, int section, Space room)
    {
        var page = sections[section].Page;
        var (columns, height, endsPage) = (new List<Piece>(page.Columns), Length.Zero, false);
        var above = page.Columns > 1 && room.IsAtTop ? SpaceAbove(from, room) : Length.Zero;
        while (columns.Count < page.Columns)
        {
            var space = room.From(LeftOf(page, columns.Count), above) with
            {
                Width = page.ColumnAt(columns.Count).Width,
            };
            if (box.Fit(from, space) is not { } column)
            {
                break;
            }

            column = above == Length.Zero ? column : new GroupPiece([(column, Length.Zero, above)])
            {
                Height = above + column.Height,
                Rest = column.Rest,
                EndsPage = column.EndsPage,
            };
            above = Length.Zero;
            columns.Add(column);
            (from, height) = (column.Rest, Length.Max(height, column.Height));
            endsPage = EndsPage(column, section, columns.Count);
            if (from is null || endsPage)
            {
                break;
            }
        }

        return columns.Count == 0 ? null : new ColumnsPiece(columns, section, page, IsRightToLeft)
        {
            Height = height,
            Rest = from,
            EndsPage = endsPage,
        };
    }

    /// <summary>A column break ends the page only in the last column, or if the next block asks for a page.</summary>
    private bool EndsPage(Piece column, int section, int place)
    {
        if (!column.EndsPage || place == sections[section].Page.Columns || column.Rest is { Inner: not null })
        {
            return column.EndsPage;
        }

        var (blocks, next) = (document.Root.Children, column.Rest?.Index ?? sections.EndOf(document, section));
        return blocks[next - 1] is not PageBreakNode { EndsColumn: true }
            || (column.Rest is not null && RulesOf(blocks[next]).BreakBefore);
    }

    private sealed class ColumnsPiece(List<Piece> columns, int section, PageStyle page, bool rightToLeft) : Piece
    {
        private static readonly Length RuleWidth = Length.FromPoints(0.75);

        public Length SpaceAbove { get; set; }

        public override void Draw(Canvas canvas, Length x, Length y)
        {
            canvas.SpaceAtTop = SpaceAbove;
            x += page.MarginsOn(canvas.IsEven).Left - page.Margins.Left;
            for (var index = 1; page.Setup.HasColumnRules == true && index < columns.Count; index++)
            {
                var before = page.ColumnAt(index - 1);
                var middle = (before.Start + before.Width + page.ColumnAt(index).Start) / 2;
                var left = x + (rightToLeft ? page.BodyWidth - middle : middle) - (RuleWidth / 2);
                canvas.Fills.Add(new Pages.Fill(left, y, RuleWidth, Height, Color.Black));
            }

            for (var index = 0; index < page.Columns; index++)
            {
                var ((start, width), firstLine) = (page.ColumnAt(index), canvas.Lines.Count);
                var left = x + (rightToLeft ? page.BodyWidth - start - width : start);
                (index < columns.Count ? columns[index] : null)?.Draw(canvas, left, y);
                canvas.Columns.Add(new PlacedColumn(left, width, section, firstLine..canvas.Lines.Count));
            }
        }
    }
}
