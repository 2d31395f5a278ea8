namespace Octavo.Blazor.Surface;

/// <summary>A rectangle in CSS pixels.</summary>
internal readonly record struct Box(double X, double Y, double Width, double Height);
