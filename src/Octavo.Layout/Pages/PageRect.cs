using Octavo.Formatting;

namespace Octavo.Layout;

/// <summary>A rectangle on a page, given by its top left corner.</summary>
internal readonly record struct PageRect(Length X, Length Y, Length Width, Length Height)
{
    public Length Right => X + Width;

    public Length Bottom => Y + Height;

    public bool Contains(Length x, Length y) => X <= x && x < Right && Y <= y && y < Bottom;

    public bool Overlaps(PageRect other) => X < other.Right && other.X < Right && Y < other.Bottom && other.Y < Bottom;

    public PageRect MovedBy(Length x, Length y) => this with { X = X + x, Y = Y + y };

    /// <summary>Itself and margins around it.</summary>
    public PageRect Around(Margins margins) =>
        Within(new Margins(-margins.Top, -margins.Right, -margins.Bottom, -margins.Left));

    /// <summary>What margins leave of it.</summary>
    public PageRect Within(Margins margins) => new(
        X + margins.Left, Y + margins.Top, Width - margins.Left - margins.Right, Height - margins.Top - margins.Bottom);
}
