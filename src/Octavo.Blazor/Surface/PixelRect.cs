namespace Octavo.Blazor;

/// <summary>A rectangle in CSS pixels.</summary>
public readonly record struct PixelRect(double X, double Y, double Width, double Height)
{
    public double Right => X + Width;

    public double Bottom => Y + Height;

    internal bool Contains(double x, double y) => X <= x && x <= Right && Y <= y && y <= Bottom;
}
