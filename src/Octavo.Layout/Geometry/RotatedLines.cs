using Octavo.Formatting;

namespace Octavo.Layout.Geometry;

/// <summary>Turns places in a rotated line, which is measured as if it ran across, onto the page.</summary>
internal static class RotatedLines
{
    public static PageRect Turned(this PlacedLine line, PageRect rect)
    {
        var (along, across) = (rect.X - line.X, rect.Y - line.Top);
        return line.Rotation switch
        {
            TextRotation.Up => new(line.X + across, line.Top - along - rect.Width, rect.Height, rect.Width),
            TextRotation.Down => new(line.X - across - rect.Height, line.Top + along, rect.Height, rect.Width),
            _ => rect,
        };
    }

    /// <summary>Where a spot on the page would be if the line were not rotated.</summary>
    public static (Length X, Length Y) Unturned(this PlacedLine line, Length x, Length y) => line.Rotation switch
    {
        TextRotation.Up => (line.X + (line.Top - y), line.Top + (x - line.X)),
        TextRotation.Down => (line.X + (y - line.Top), line.Top + (line.X - x)),
        _ => (x, y),
    };
}
