using Octavo.Formatting;

namespace Octavo.Layout.Flow;

/// <summary>Boxes one below another. Its cuts are child indexes.</summary>
/// <param name="rules">The stack's own rules.</param>
/// <param name="count">How many indexes there are.</param>
/// <param name="childAt">
/// Makes a child, or null for an index that has none. It is asked only as far as one box past what fits.
/// </param>
internal sealed class StackBox(BoxRules rules, int count, Func<int, Box?> childAt) : Box(rules)
{
    private const int UsualChildren = 16;

    private static readonly LayoutWarning NotKeptTogether = new(
        LayoutWarningKind.RuleBroken, "A block that should be kept together does not fit on one page, and was split.");

    private static readonly LayoutWarning NotKeptWithNext = new(
        LayoutWarningKind.RuleBroken,
        "Blocks that should be kept with the next do not fit on one page, and were parted.");

    /// <summary>Whether the spaces before its first box and after its last count, as in Word's cells.</summary>
    public bool KeepsOuterSpace { get; init; }

    public override Piece? Fit(Cut? from, Space space)
    {
        var placed = new List<Child>(Math.Min(count, UsualChildren));
        var inner = from?.Inner;
        Child? previous = null;
        for (var index = from?.Index ?? 0; index < count; index++, inner = null)
        {
            if (childAt(index) is not { } box)
            {
                continue;
            }

            var top = previous is null ? FirstTop(box, from, space) : TopAfter(previous, box, space);
            var room = previous is null ? space.From(Length.Zero, top) : space.Below(top);
            room = box.Rules.Panel is { } panel ? room with { Height = room.Height - panel.Below } : room;
            if (previous is { Piece.EndsPage: true } || (box.Rules.BreakBefore && inner is null && !room.IsAtTop))
            {
                return previous is null ? null : Finish(placed, space, new Cut(index), endsPage: true);
            }

            if (Place(box, inner, room) is not { } piece)
            {
                return Retreat(placed, box, index, top, space);
            }

            placed.Add(previous = new Child(box, index, inner, top, piece));
            if (piece.Rest is not null)
            {
                var isTorn = box.Rules.KeepTogether && !piece.EndsPage;
                var warning = isTorn ? NotKeptTogether : null;
                return Finish(placed, space, new Cut(index, piece.Rest), piece.EndsPage, warning);
            }
        }

        return Finish(placed, space, rest: null, placed is [.., { Piece.EndsPage: true }]);
    }

    private Length FirstTop(Box box, Cut? from, Space space)
    {
        var before = KeepsOuterSpace && from is null ? box.Rules.SpaceBefore : Length.Zero;
        var top = before + (box.Rules.Panel?.Above ?? Length.Zero);
        return space.IsFresh ? Length.Min(top, Length.Max(space.Height / 2, Length.Zero)) : top;
    }

    private static Length TopAfter(Child previous, Box next, Space space)
    {
        var (above, below) = (previous.Box.Rules, next.Rules);
        var lines = above.Panel == below.Panel
            ? above.Panel?.Between ?? Length.Zero
            : (above.Panel?.Below ?? Length.Zero) + (below.Panel?.Above ?? Length.Zero);
        return Length.Min(previous.Bottom + above.GapTo(below) + lines, Length.Max(previous.Bottom, space.Height));
    }

    private static Piece? Place(Box box, Cut? from, Space room) =>
        from is null && !room.IsAtTop && box.Rules.SpaceNeeded > Length.Max(room.Height, Length.Zero)
            ? null
            : box.Fit(from, room) switch
            {
                { Rest: not null, EndsPage: false } when box.Rules.KeepTogether && from is null && !room.IsFresh =>
                    null,
                var piece => piece,
            };

    /// <summary>Ends the page before a box that does not fit, and before whatever must stay with that box.</summary>
    private StackPiece? Retreat(List<Child> placed, Box refused, int index, Length top, Space space)
    {
        var kept = placed.Count;
        while (kept > 0 && placed[kept - 1].KeepsWithNext)
        {
            // Sending only the last lines overleaf is enough to keep the rule.
            var last = placed[--kept];
            var tighter = new Space(space.Width, last.Piece.Height - new Length(1), IsFresh: false)
            {
                Around = space.Around?.From(Length.Zero, last.Top),
            };
            if (Place(last.Box, last.From, tighter) is { Rest: not null } shorter)
            {
                List<Child> shortened = [.. placed[..kept], last with { Piece = shorter }];
                return Finish(shortened, space, new Cut(last.Index, shorter.Rest));
            }
        }

        if (kept > 0)
        {
            return Finish(placed[..kept], space, new Cut(kept < placed.Count ? placed[kept].Index : index));
        }

        if (!space.IsFresh)
        {
            return null;
        }

        // The chain began at the top of the page, so no page can hold it. A split block beats a stranded heading.
        if (refused.Rules.KeepTogether && refused.Fit(null, space.Below(top)) is { Rest: not null } start)
        {
            placed.Add(new Child(refused, index, null, top, start));
            return Finish(placed, space, new Cut(index, start.Rest), warning: NotKeptTogether);
        }

        return Finish(placed, space, new Cut(index), warning: NotKeptWithNext);
    }

    private StackPiece Finish(
        List<Child> placed, Space space, Cut? rest, bool endsPage = false, LayoutWarning? warning = null)
    {
        var height = Length.Zero;
        if (placed is [.., var last])
        {
            height = last.Bottom + (last.Box.Rules.Panel?.Below ?? Length.Zero);
            var after = KeepsOuterSpace && rest is null ? last.Box.Rules.SpaceAfter : Length.Zero;
            height = Length.Min(height + after, Length.Max(height, space.Height));
        }

        return new(placed, space.Width, warning)
        {
            Height = height,
            Rest = rest,
            EndsPage = endsPage,
            KeepsWithNext = placed is [.., { KeepsWithNext: true }],
        };
    }

    private sealed record Child(Box Box, int Index, Cut? From, Length Top, Piece Piece)
    {
        public Length Bottom => Top + Piece.Height;

        public bool KeepsWithNext => Box.Rules.KeepWithNext || Piece.KeepsWithNext;
    }

    private sealed class StackPiece(List<Child> children, Length width, LayoutWarning? warning) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            canvas.Warn(warning);
            DrawPanels(canvas.Fills, x, y);
            var taken = -canvas.SpaceAtTop;
            canvas.SpaceAtTop = Length.Zero;
            foreach (var child in children)
            {
                canvas.SpaceAbove = Length.Max(child.Top - taken, Length.Zero);
                child.Piece.Draw(canvas, x, y + child.Top);
                taken = child.Bottom + child.Box.Rules.SpaceAfter;
            }
        }

        private void DrawPanels(List<Pages.Fill> fills, Length x, Length y)
        {
            for (int first = 0, end; first < children.Count; first = end)
            {
                end = first + 1;
                if (children[first].Box.Rules.Panel is not { } panel)
                {
                    continue;
                }

                while (end < children.Count && children[end].Box.Rules.Panel == panel)
                {
                    end++;
                }

                panel.Draw(fills, x, width, y + children[first].Top, y + children[end - 1].Bottom);
                for (var index = first + 1; index < end; index++)
                {
                    panel.DrawBetween(fills, x, width, y + children[index].Top);
                }
            }
        }
    }
}
