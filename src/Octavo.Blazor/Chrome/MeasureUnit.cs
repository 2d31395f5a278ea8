using Octavo.Formatting;

namespace Octavo.Blazor.Chrome;

/// <summary>A unit in which the writer reads and types lengths.</summary>
/// <param name="Name">As CSS has it.</param>
/// <param name="Emu">Its size.</param>
internal sealed record MeasureUnit(string Name, long Emu)
{
    public static MeasureUnit Millimeters { get; } = new("mm", Length.EmuPerMillimeter);

    public static MeasureUnit Inches { get; } = new("in", Length.EmuPerInch);

    public static MeasureUnit Points { get; } = new("pt", Length.EmuPerPoint);

    /// <summary>Inches go with American paper.</summary>
    public static MeasureUnit For(PageSize paper) =>
        Math.Abs((Length.Min(paper.Width, paper.Height) - PageSize.Letter.Width).Points) < 2 ? Inches : Millimeters;

    public double Count(Length length) => Math.Round((double)length.Emu / Emu, 2);

    public Length Times(double count) => new((long)Math.Round(Math.Clamp(count, -1e6, 1e6) * Emu));
}
