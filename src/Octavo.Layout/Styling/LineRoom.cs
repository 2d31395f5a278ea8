using Octavo.Formatting;
using Octavo.Layout.Fonts;

namespace Octavo.Layout.Styling;

/// <summary>The room that text takes in its line. Scripts and fallback faces never spread the lines.</summary>
/// <param name="Above">Above the baseline.</param>
/// <param name="Below">Below it.</param>
/// <param name="Leading">The part of that which only spaces the lines.</param>
internal readonly record struct LineRoom(Length Above, Length Below, Length Leading)
{
    // Where Word puts the baseline in a line of exact height.
    private const double ExactAscent = 0.8;

    public static LineRoom Of(Appearance text, FontMetrics face)
    {
        if (text.FixedLines is { IsExact: true, Height: var exact })
        {
            return new(exact * ExactAscent, exact - (exact * ExactAscent), Length.Zero);
        }

        var lines = text.FixedLines is null ? text.LineHeight : text.IsSetAsInWord ? 1 : FontLine.HeightOf(text.Family);
        var room = text.IsSetAsInWord ? AsInWord(text, face, lines) : AsInCss(text.Size, face, lines);
        var lacking = (text.FixedLines?.Height ?? Length.Zero) - room.Above - room.Below;
        return room with { Above = room.Above + Length.Max(lacking, Length.Zero) };
    }

    /// <summary>The leading is shared above and below.</summary>
    private static LineRoom AsInCss(Length size, FontMetrics face, double lines)
    {
        var height = size * lines;
        var above = (height + (size * (face.Ascent - face.Descent) / face.UnitsPerEm)) / 2;
        return new(above, height - above, Length.Zero);
    }

    /// <summary>More than single spacing is added below the text, and less is taken from above it.</summary>
    private static LineRoom AsInWord(Appearance text, FontMetrics face, double lines)
    {
        var line = FontLine.Of(text.Family)
            ?? new((double)face.Ascent / face.UnitsPerEm, (double)face.Descent / face.UnitsPerEm);
        var above = (text.Size * line.Above) + Length.Max(text.Position, Length.Zero);
        var below = (text.Size * line.Below) - Length.Min(text.Position, Length.Zero);
        var extra = text.Size * line.Height * (lines - 1);
        if (text.LinePitch is { Emu: > 0 } pitch)
        {
            var pitches = Math.Max(Math.Ceiling((double)(above + below).Emu / pitch.Emu), lines);
            var spare = (pitch * pitches) - above - below;
            return new(above + (spare / 2), below + (spare / 2), Length.Zero);
        }

        return extra < Length.Zero ? new(above + extra, below, Length.Zero) : new(above, below + extra, extra);
    }
}
