using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>
/// Which character a caret stands by, where a wrap or a change of direction parts its two neighbours.
/// </summary>
internal enum Affinity
{
    /// <summary>The one after the point: at a wrap, the start of the lower line.</summary>
    Downstream,

    /// <summary>The one before the point: at a wrap, the end of the upper line.</summary>
    Upstream,
}

/// <summary>A point, and which of its two places on the page is meant if it has two.</summary>
internal readonly record struct Caret(Point Point, Affinity Affinity = Affinity.Downstream);

/// <summary>
/// Where to draw a caret, from the top left corner of the page with that index. It is as high as the font.
/// </summary>
internal readonly record struct CaretBox(int PageIndex, Length X, Length Top, Length Height)
{
    /// <summary>In a rotated line a caret lies flat, and has this in place of a height.</summary>
    public Length Width { get; init; }
}
