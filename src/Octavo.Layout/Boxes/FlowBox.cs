using Octavo.Formatting;

namespace Octavo.Layout;

/// <summary>
/// Something of the caller's own to be put on pages. Boxes lie one below another, and may hold boxes.
/// </summary>
/// <param name="Height">Its height. A box is at least as high as its children.</param>
public sealed record FlowBox(Length Height = default)
{
    /// <summary>Whatever the box stands for.</summary>
    public object? Tag { get; init; }

    /// <summary>
    /// How far below its parent's top it would start on an endless page. It never starts above the foot of the box
    /// before it.
    /// </summary>
    public Length Top { get; init; }

    /// <summary>The boxes inside, from the top down.</summary>
    public IReadOnlyList<FlowBox> Children { get; init; } = [];

    /// <summary>
    /// Whether a page may end inside it. One that is higher than a page is split anyway, with a warning.
    /// </summary>
    public bool CanSplit { get; init; } = true;

    /// <summary>Whether it starts a page.</summary>
    public bool BreakBefore { get; init; }

    /// <summary>Whether its end shares a page with the start of the box after it.</summary>
    public bool KeepWithNext { get; init; }

    /// <summary>The box starts overleaf unless this much of the page is left.</summary>
    public Length SpaceNeeded { get; init; }

    /// <summary>
    /// Whether it comes again in every piece of its parent: at the top if only such boxes are before it, and else at
    /// the foot.
    /// </summary>
    public bool Repeats { get; init; }

    /// <summary>Called with each piece after which the box goes on overleaf, as its page is made.</summary>
    public Action<BoxPiece>? OnSplit { get; init; }
}

/// <summary>The part of a box that lies on one page.</summary>
/// <param name="Box">The box.</param>
/// <param name="Top">From the top of the page.</param>
/// <param name="Height">The piece's height.</param>
/// <param name="Offset">The height of the box's pieces on earlier pages.</param>
/// <param name="Children">The pieces of its children.</param>
public sealed record BoxPiece(FlowBox Box, Length Top, Length Height, Length Offset, IReadOnlyList<BoxPiece> Children);

/// <summary>One page of boxes, numbered from 1.</summary>
public sealed record BoxPage(int Number, IReadOnlyList<BoxPiece> Pieces, IReadOnlyList<LayoutWarning> Warnings);
