using Octavo.Formatting;

namespace Octavo.Layout.Flow;

/// <summary>
/// Content that can be poured into pages. A box keeps no place of its own: the same cut and space always give the
/// same piece, which is what lets layout try, retreat and resume.
/// </summary>
internal abstract class Box(BoxRules rules)
{
    public BoxRules Rules { get; } = rules;

    /// <summary>
    /// The most that fits, from a cut or from the start. Null means that the box had better begin overleaf, and is
    /// never the answer for a fresh space: there a box breaks a rule and warns, so that every page makes progress.
    /// </summary>
    public abstract Piece? Fit(Cut? from, Space space);
}

/// <summary>What a box asks of the stack that holds it.</summary>
internal sealed record BoxRules
{
    public static BoxRules None { get; } = new();

    public Length SpaceBefore { get; init; }

    public Length SpaceAfter { get; init; }

    /// <summary>The box starts overleaf unless this much is left.</summary>
    public Length SpaceNeeded { get; init; }

    public bool BreakBefore { get; init; }

    public bool KeepWithNext { get; init; }

    public bool KeepTogether { get; init; }

    /// <summary>Whether its space before adds to the space after the box above. Otherwise the larger counts.</summary>
    public bool AddsSpacing { get; init; }

    /// <summary>The style of the paragraph that it starts with.</summary>
    public Kin First { get; init; }

    public Kin Last { get; init; }

    public Panel? Panel { get; init; }

    /// <summary>The space between this box and the next.</summary>
    public Length GapTo(BoxRules next)
    {
        var areKin = (Last.IsContextual || next.First.IsContextual) && Last.Style == next.First.Style;
        var after = areKin && Last.IsContextual ? Length.Zero : SpaceAfter;
        var before = areKin && next.First.IsContextual ? Length.Zero : next.SpaceBefore;
        return AddsSpacing ? after + before : Length.Max(after, before);
    }
}

/// <summary>A paragraph's style, and whether it has no space towards another in that style.</summary>
internal readonly record struct Kin(string? Style, bool IsContextual);

/// <summary>Where a box resumes: an index whose meaning is the box's own, and the cut inside what it names.</summary>
internal record Cut(int Index, Cut? Inner = null);

/// <summary>A cut whose index is not that of a child in a stack, such as an offset in text.</summary>
internal record LeafCut(int Index) : Cut(Index);

/// <summary>
/// The room on offer. It is fresh when nothing is above it, so that the next page would offer no more.
/// </summary>
internal readonly record struct Space(Length Width, Length Height, bool IsFresh)
{
    /// <summary>
    /// Whether nothing is above it. It is not fresh as well when it is a trial of less height than there is.
    /// </summary>
    public bool IsAtTop { get; init; } = IsFresh;

    /// <summary>The height that a line's pictures are scaled down to, where nothing can go on overleaf.</summary>
    public Length? TallestLine { get; init; }

    /// <summary>Whether the leading under a last line may reach past it, as at the foot of Word's page.</summary>
    public bool LetsLeadingHang { get; init; }

    /// <summary>Null where nothing floats.</summary>
    public Surroundings? Around { get; init; }

    /// <summary>What is left under something.</summary>
    public Space Below(Length top) => this with
    {
        Height = Height - top,
        IsFresh = false,
        IsAtTop = false,
        Around = Around?.From(Length.Zero, top),
    };

    /// <summary>What is left right of and under a place, with nothing there.</summary>
    public Space From(Length left, Length top) =>
        this with { Width = Width - left, Height = Height - top, Around = Around?.From(left, top) };
}
