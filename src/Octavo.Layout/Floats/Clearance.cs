using Octavo.Formatting;
using Octavo.Layout.Flow;

namespace Octavo.Layout.Floats;

/// <summary>Keeps a table clear of floating objects: beside them, or above and below.</summary>
internal static class Clearance
{
    // An object that only grazes a table does not move it.
    private static readonly Length Tolerance = Length.FromPoints(1);

    /// <param name="fit">Fits the box, in a space where nothing floats.</param>
    /// <param name="from">Where it resumes.</param>
    /// <param name="space">The room, which has surroundings.</param>
    /// <param name="across">What the box takes of the room's width.</param>
    public static Piece? Fit(Func<Cut?, Space, Piece?> fit, Cut? from, Space space, (Length X, Length Width) across)
    {
        var around = space.Around!;
        var free = space with { Around = null };
        var parts = new List<(Piece Piece, Length X, Length Y)>();
        var (top, next) = (Length.Zero, from);

        // Each turn passes one object.
        while (fit(next, top == Length.Zero ? free : free.Below(top)) is { } whole)
        {
            var rect = new PageRect(across.X, top, across.Width, whole.Height).Within(new(Tolerance));
            if (around.FirstIn(rect) is not { } obstacle)
            {
                parts.Add((whole, Length.Zero, top));
                break;
            }

            var beside = around.FreeIn(rect with { X = Length.Zero, Width = space.Width })
                .FindAll(stretch => stretch.Right - stretch.Left >= rect.Width);
            if (beside is [var (left, _), ..])
            {
                parts.Add((whole, left - across.X, top));
                break;
            }

            var room = free.Below(top) with { Height = obstacle.Top - top };
            if (room.Height > Length.Zero && fit(next, room) is { } above)
            {
                parts.Add((above, Length.Zero, top));
                next = above.Rest;
                if (next is null || above.EndsPage)
                {
                    break;
                }
            }

            top = obstacle.Bottom;
        }

        if (parts is not [.., var (last, _, lastTop)])
        {
            return space.IsFresh ? fit(from, free) : null;
        }

        return new GroupPiece(parts)
        {
            Height = lastTop + last.Height,
            Rest = last.Rest,
            EndsPage = last.EndsPage,
            KeepsWithNext = last.KeepsWithNext,
        };
    }
}
