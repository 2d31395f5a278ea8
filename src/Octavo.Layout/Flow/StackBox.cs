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

            var top = previous is null ? Length.Zero : TopAfter(previous, box, space);
            var room = previous is null ? space : space.Below(top);
            if (previous is { Piece.EndsPage: true } || (box.Rules.BreakBefore && inner is null && !room.IsAtTop))
            {
                return previous is null ? null : Finish(placed, new Cut(index), endsPage: true);
            }

            if (Place(box, inner, room) is not { } piece)
            {
                return Retreat(placed, box, index, top, space);
            }

            placed.Add(previous = new Child(box, index, inner, top, piece));
            if (piece.Rest is not null)
            {
                var isTorn = box.Rules.KeepTogether && !piece.EndsPage;
                return Finish(placed, new Cut(index, piece.Rest), piece.EndsPage, isTorn ? NotKeptTogether : null);
            }
        }

        return Finish(placed, rest: null, placed is [.., { Piece.EndsPage: true }]);
    }

    private static Length TopAfter(Child previous, Box next, Space space)
    {
        var (bottom, gap) = (previous.Bottom, Length.Max(previous.Box.Rules.SpaceAfter, next.Rules.SpaceBefore));
        return Length.Min(bottom + gap, Length.Max(bottom, space.Height));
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
    private static StackPiece? Retreat(List<Child> placed, Box refused, int index, Length top, Space space)
    {
        var kept = placed.Count;
        while (kept > 0 && placed[kept - 1].KeepsWithNext)
        {
            // Sending only the last lines overleaf is enough to keep the rule.
            var last = placed[--kept];
            var tighter = new Space(space.Width, last.Piece.Height - new Length(1), IsFresh: false);
            if (Place(last.Box, last.From, tighter) is { Rest: not null } shorter)
            {
                return Finish([.. placed[..kept], last with { Piece = shorter }], new Cut(last.Index, shorter.Rest));
            }
        }

        if (kept > 0)
        {
            return Finish(placed[..kept], new Cut(kept < placed.Count ? placed[kept].Index : index));
        }

        if (!space.IsFresh)
        {
            return null;
        }

        // The chain began at the top of the page, so no page can hold it. A split block beats a stranded heading.
        if (refused.Rules.KeepTogether && refused.Fit(null, space.Below(top)) is { Rest: not null } start)
        {
            placed.Add(new Child(refused, index, null, top, start));
            return Finish(placed, new Cut(index, start.Rest), warning: NotKeptTogether);
        }

        return Finish(placed, new Cut(index), warning: NotKeptWithNext);
    }

    private static StackPiece Finish(
        List<Child> placed, Cut? rest, bool endsPage = false, LayoutWarning? warning = null) =>
        new(placed, warning)
        {
            Height = placed.Count > 0 ? placed[^1].Bottom : Length.Zero,
            Rest = rest,
            EndsPage = endsPage,
            KeepsWithNext = placed is [.., { KeepsWithNext: true }],
        };

    private sealed record Child(Box Box, int Index, Cut? From, Length Top, Piece Piece)
    {
        public Length Bottom => Top + Piece.Height;

        public bool KeepsWithNext => Box.Rules.KeepWithNext || Piece.KeepsWithNext;
    }

    private sealed class StackPiece(List<Child> children, LayoutWarning? warning) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            canvas.Warn(warning);
            foreach (var child in children)
            {
                child.Piece.Draw(canvas, x, y + child.Top);
            }
        }
    }
}
