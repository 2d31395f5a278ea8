namespace Octavo.Blazor;

/// <summary>A rectangle in CSS pixels.</summary>
public readonly record struct PixelRect(double X, double Y, double Width, double Height)
{
    /// <summary><see cref="X"/> plus the width.</summary>
    public double Right => X + Width;

    /// <summary><see cref="Y"/> plus the height, since y runs downwards.</summary>
    public double Bottom => Y + Height;

    internal bool Contains(double x, double y) => X <= x && x <= Right && Y <= y && y <= Bottom;
}
