using Octavo.Formatting;

namespace Octavo.Layout.Flow;

/// <summary>The room that a floating object takes from text.</summary>
/// <param name="Rect">The object's own rectangle.</param>
/// <param name="Placement">How text wraps around it.</param>
internal sealed record Exclusion(PageRect Rect, Placement Placement)
{
    /// <summary>Whether the object is a table or a frame.</summary>
    public bool IsOfBlocks { get; init; }

    public bool IsTight => Placement is { Wrap: TextWrap.Tight, Outline.Count: > 2 };

    public Length Top => IsTight ? YOf(Placement.Outline.Min(point => point.Y)) : Rect.Y - Placement.Distance.Top;

    public Length Bottom =>
        IsTight ? YOf(Placement.Outline.Max(point => point.Y)) : Rect.Bottom + Placement.Distance.Bottom;

    public Exclusion MovedBy(Length x, Length y) => this with { Rect = Rect.MovedBy(x, y) };

    /// <summary>What it takes of a band across a column; null if nothing.</summary>
    public (Length Left, Length Right)? In(PageRect band)
    {
        if (Bottom <= band.Y || Top >= band.Bottom || (IsTight ? OutlineIn(band) : (Rect.X, Rect.Right)) is not { } own)
        {
            return null;
        }

        var left = own.Left - Placement.Distance.Left;
        var right = own.Right + Placement.Distance.Right;
        if (right <= band.X || left >= band.Right)
        {
            return null;
        }

        var side = Placement.Side != WrapSide.Largest ? Placement.Side
            : Rect.X - band.X >= band.Right - Rect.Right ? WrapSide.Left
            : WrapSide.Right;
        return Placement.Wrap == TextWrap.TopAndBottom
            ? (band.X, band.Right)
            : (side == WrapSide.Right ? band.X : left, side == WrapSide.Left ? band.Right : right);
    }

    private Length YOf(double share) => Rect.Y + (Rect.Height * Math.Clamp(share, -1, 2));

    /// <summary>The extremes of the outline's edges between the band's top and foot.</summary>
    private (Length Left, Length Right)? OutlineIn(PageRect band)
    {
        var height = (double)Math.Max(Rect.Height.Emu, 1);
        var top = (band.Y - Rect.Y).Emu / height;
        var bottom = (band.Bottom - Rect.Y).Emu / height;
        var (least, most) = (double.MaxValue, double.MinValue);
        var from = Placement.Outline[^1];
        foreach (var to in Placement.Outline)
        {
            if (Math.Max(from.Y, to.Y) >= top && Math.Min(from.Y, to.Y) <= bottom)
            {
                var (first, second) = (Clipped(from, to, top, bottom), Clipped(to, from, top, bottom));
                least = Math.Min(least, Math.Min(first, second));
                most = Math.Max(most, Math.Max(first, second));
            }

            from = to;
        }

        return least > most
            ? null
            : (Rect.X + (Rect.Width * Math.Clamp(least, -1, 2)), Rect.X + (Rect.Width * Math.Clamp(most, -1, 2)));
    }

    /// <summary>The x of an edge's end, or of the place where the edge leaves a band on the way there.</summary>
    private static double Clipped(OutlinePoint end, OutlinePoint other, double top, double bottom)
    {
        var y = Math.Clamp(end.Y, top, bottom);
        return y == end.Y ? end.X : end.X + ((other.X - end.X) * (y - end.Y) / (other.Y - end.Y));
    }
}
