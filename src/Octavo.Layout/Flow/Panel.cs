using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Flow;

/// <summary>
/// The borders and shading of a block. The stack draws them, as neighbours with equal panels share one. The sides lie
/// outside the text's indents, and take no room from it.
/// </summary>
/// <param name="Borders">The lines.</param>
/// <param name="Shading">The colour inside them.</param>
/// <param name="Start">From the start margin to the text.</param>
/// <param name="End">From the end margin to the text.</param>
/// <param name="RightToLeft">Whether the start is on the right.</param>
internal sealed record Panel(BorderSet Borders, Color? Shading, Length Start, Length End, bool RightToLeft)
{
    public Length Above => RoomOf(Borders.Top);

    public Length Below => RoomOf(Borders.Bottom);

    /// <summary>What the line between two of its blocks adds to the space there.</summary>
    public Length Between => RoomOf(Borders.Between) + (IsDrawn(Borders.Between) ? Borders.Between!.Space : default);

    /// <summary>Null for a block with nothing to draw.</summary>
    public static Panel? Of(BlockFormat format, Length indent, bool rightToLeft)
    {
        var shading = format.Shading is { A: > 0 } ? format.Shading : null;
        if (format.Borders is null && shading is null)
        {
            return null;
        }

        static BorderLine? Drawn(BorderLine? line) => IsDrawn(line) ? line : null;
        var all = format.Borders ?? new();
        var borders = new BorderSet
        {
            Top = Drawn(all.Top),
            Bottom = Drawn(all.Bottom),
            Start = Drawn(all.Start),
            End = Drawn(all.End),
            Between = Drawn(all.Between),
        };
        var start = indent + Length.Min(format.FirstLineIndent ?? Length.Zero, Length.Zero);
        return shading is null && borders == new BorderSet()
            ? null
            : new(borders, shading, start, format.EndIndent ?? Length.Zero, rightToLeft);
    }

    /// <summary>Draws it around text, given the text's top and bottom and the stack's left and width.</summary>
    public void Draw(List<Fill> fills, Length x, Length width, Length top, Length bottom)
    {
        var (left, right) = Sides(x, width);
        var (leftLine, rightLine) = RightToLeft ? (Borders.End, Borders.Start) : (Borders.Start, Borders.End);
        top -= Above;
        bottom += Below;
        if (Shading is { } color)
        {
            fills.Add(new Fill(left, top, right - left, bottom - top, color));
        }

        fills.AddHorizontal(Borders.Top, left, top, right - left);
        fills.AddHorizontal(Borders.Bottom, left, bottom - (Borders.Bottom?.Thickness ?? default), right - left);
        fills.AddVertical(leftLine, left, top, bottom - top);
        fills.AddVertical(rightLine, right - (rightLine?.Thickness ?? default), top, bottom - top);
    }

    public void DrawBetween(List<Fill> fills, Length x, Length width, Length textTop)
    {
        var (left, right) = Sides(x, width);
        fills.AddHorizontal(Borders.Between, left, textTop - RoomOf(Borders.Between), right - left);
    }

    private static bool IsDrawn(BorderLine? line) => line is { Width.Emu: > 0 };

    private static Length RoomOf(BorderLine? line) =>
        line is null ? Length.Zero : line.Thickness + Length.Max(line.Space, Length.Zero);

    private (Length Left, Length Right) Sides(Length x, Length width)
    {
        var (start, end) = (Start - RoomOf(Borders.Start), End - RoomOf(Borders.End));
        return RightToLeft ? (x + end, x + width - start) : (x + start, x + width - end);
    }
}
