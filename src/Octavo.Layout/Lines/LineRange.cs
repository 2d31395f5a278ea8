using Octavo.Formatting;

namespace Octavo.Layout.Lines;

/// <summary>A line as page flow needs it: which text it has and how high it is.</summary>
/// <param name="Start">The offset of its first character in the paragraph.</param>
/// <param name="ContentEnd">Where its text ends, before any line break.</param>
/// <param name="End">Where the next line starts.</param>
/// <param name="Ascent">The distance from its top to its baseline.</param>
/// <param name="Height">Its height.</param>
/// <param name="Wraps">Whether it ends for want of room, rather than at a line break or the paragraph's end.</param>
internal sealed record LineRange(int Start, int ContentEnd, int End, Length Ascent, Length Height, bool Wraps)
{
    /// <summary>Where it starts, from the paragraph's start edge.</summary>
    public Length Inset { get; init; }

    /// <summary>Where a floating object makes it end, from the paragraph's start edge.</summary>
    public Length? Limit { get; init; }

    /// <summary>
    /// From the foot of the line before to its top. It is negative for one that goes on past a floating object.
    /// </summary>
    public Length Gap { get; init; }

    /// <summary>The part of its height, at the bottom, that only spaces the lines.</summary>
    public Length Leading { get; init; }

    public bool IsHyphenated { get; init; }

    /// <summary>Whether a page's preferred break ends it early, so that it is not justified.</summary>
    public bool IsCutShort { get; init; }

    public bool HasImage { get; init; }

    public LineRange MovedBy(int shift) =>
        this with { Start = Start + shift, ContentEnd = ContentEnd + shift, End = End + shift };

    /// <summary>Whether two differ in nothing but where in their paragraphs they start.</summary>
    public bool IsLike(LineRange other) =>
        End - Start == other.End - other.Start && End - ContentEnd == other.End - other.ContentEnd
        && Ascent == other.Ascent && Height == other.Height && Inset == other.Inset && Wraps == other.Wraps
        && IsHyphenated == other.IsHyphenated && IsCutShort == other.IsCutShort;
}
