using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Flow;

/// <summary>The floating objects that a box must keep clear of, from the top left corner of its space.</summary>
/// <param name="Exclusions">The room that they take.</param>
/// <param name="Deferred">Those whose anchors go overleaf, unless nothing is above them.</param>
internal sealed record Surroundings(ValueList<Exclusion> Exclusions, ValueList<NodeKey> Deferred)
{
    // Beside an outline, a line that finds no room tries again this much lower.
    private static readonly Length Step = Length.FromPoints(4);

    /// <summary>Null when there is nothing to heed.</summary>
    public static Surroundings? Of(IEnumerable<Exclusion> exclusions, ValueList<NodeKey> deferred)
    {
        ValueList<Exclusion> below = [.. exclusions.Where(each => each.Bottom > Length.Zero)];
        return below.Count + deferred.Count == 0 ? null : new(below, deferred);
    }

    /// <summary>As a space sees them whose corner is at a place in this one.</summary>
    public Surroundings? From(Length x, Length y) => Of(Exclusions.Select(each => each.MovedBy(-x, -y)), Deferred);

    /// <summary>The highest that takes any of a rectangle.</summary>
    public Exclusion? FirstIn(PageRect rect) =>
        Exclusions.Where(each => each.In(rect) is not null).MinBy(each => each.Top);

    /// <summary>The stretches of a band that are free, from left to right.</summary>
    public List<(Length Left, Length Right)> FreeIn(PageRect band)
    {
        var free = new List<(Length, Length)>();
        var from = band.X;
        foreach (var (left, right) in Exclusions.Select(each => each.In(band)).OfType<(Length, Length)>().Order())
        {
            if (left > from)
            {
                free.Add((from, left));
            }

            from = Length.Max(from, right);
        }

        if (from < band.Right)
        {
            free.Add((from, band.Right));
        }

        return free;
    }

    /// <summary>The next top below that of a band at which more of it may be free. Null if all of it is.</summary>
    public Length? NextBelow(PageRect band) => Exclusions
        .Where(each => each.In(band) is not null)
        .Min(each => (Length?)(each.IsTight ? Length.Min(band.Y + Step, each.Bottom) : each.Bottom));
}
