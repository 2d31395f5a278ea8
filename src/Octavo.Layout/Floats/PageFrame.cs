using Octavo.Formatting;
using Octavo.Layout.Flow;

namespace Octavo.Layout.Floats;

/// <summary>What floating objects are placed against, beside their anchors.</summary>
/// <param name="Paper">The whole page.</param>
/// <param name="Margins">What its margins, its header and its footer leave.</param>
/// <param name="IsEven">Whether its number is even.</param>
internal sealed record PageFrame(PageRect Paper, PageRect Margins, bool IsEven = false)
{
    /// <summary>Whether it is as high as what it holds, as a cell is.</summary>
    public bool Grows { get; init; }

    /// <summary>A cell, a note or a text box, which stands for both paper and margins.</summary>
    public static PageFrame Within(PageRect area) => new(area, area) { Grows = true };

    public PageFrame MovedBy(Length x, Length y) =>
        this with { Paper = Paper.MovedBy(x, y), Margins = Margins.MovedBy(x, y) };

    /// <summary>Where an object's placement puts it. One that text wraps around stays on the paper.</summary>
    public PageRect Place(Anchored anchor)
    {
        var (floater, placement) = (anchor.Floater, anchor.Floater.Placement!);
        var over = floater.Overhang;
        var x = Along(placement.Across, Across(placement.Across.From, anchor), floater.Width, over.Left, over.Right);
        var y = Along(placement.Down, Down(placement.Down.From, anchor), floater.Height, over.Top, over.Bottom);
        x -= placement.Across.Alignment == FloatAlignment.None ? floater.Inset.X : Length.Zero;
        y -= placement.Down.Alignment == FloatAlignment.None ? floater.Inset.Y : Length.Zero;
        if (placement.Wrap != TextWrap.None)
        {
            x = Length.Max(Length.Min(x, Paper.Right - floater.Width), Paper.X);
            y = Length.Max(Grows ? y : Length.Min(y, Paper.Bottom - floater.Height), Paper.Y);
        }

        return new PageRect(x, y, floater.Width, floater.Height);
    }

    /// <summary>What an object's offsets count from.</summary>
    public (Length X, Length Y) OriginOf(Anchored anchor) => anchor.Floater.Placement is { } placement
        ? (Across(placement.Across.From, anchor).Start - anchor.Floater.Inset.X,
            Down(placement.Down.From, anchor).Start - anchor.Floater.Inset.Y)
        : (anchor.Text.X, anchor.Text.Y);

    private Length Along(
        FloatPosition position, (Length Start, Length End) range, Length size, Length before, Length after)
    {
        var (first, last) = (range.Start + before, range.End - size - after);
        return position.Alignment switch
        {
            FloatAlignment.Start => first,
            FloatAlignment.Center => (first + last) / 2,
            FloatAlignment.End => last,
            FloatAlignment.Inside => IsEven ? last : first,
            FloatAlignment.Outside => IsEven ? first : last,
            _ => range.Start + position.Offset,
        };
    }

    private (Length Start, Length End) Across(FloatBase from, Anchored anchor) => Unmirrored(from) switch
    {
        FloatBase.Text => (anchor.Text.X, anchor.Text.Right),
        FloatBase.Anchor => (anchor.Spot.X, anchor.Spot.X),
        FloatBase.Margins => (Margins.X, Margins.Right),
        FloatBase.StartMargin => (Paper.X, Margins.X),
        FloatBase.EndMargin => (Margins.Right, Paper.Right),
        _ => (Paper.X, Paper.Right),
    };

    private (Length Start, Length End) Down(FloatBase from, Anchored anchor) => Unmirrored(from) switch
    {
        FloatBase.Text => (anchor.Text.Y, anchor.Text.Bottom),
        FloatBase.Anchor => (anchor.Spot.Y, anchor.Spot.Bottom),
        FloatBase.Margins => (Margins.Y, Margins.Bottom),
        FloatBase.StartMargin => (Paper.Y, Margins.Y),
        FloatBase.EndMargin => (Margins.Bottom, Paper.Bottom),
        _ => (Paper.Y, Paper.Bottom),
    };

    private FloatBase Unmirrored(FloatBase from) => from switch
    {
        FloatBase.InsideMargin => IsEven ? FloatBase.EndMargin : FloatBase.StartMargin,
        FloatBase.OutsideMargin => IsEven ? FloatBase.StartMargin : FloatBase.EndMargin,
        _ => from,
    };
}
