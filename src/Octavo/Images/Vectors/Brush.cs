using Octavo.Formatting;

namespace Octavo.Images;

/// <summary>What an area or a line is painted with.</summary>
internal abstract record Brush;

internal sealed record SolidBrush(Color Color) : Brush;

/// <summary>A colour at a share of a gradient's way, from 0 to 1.</summary>
internal readonly record struct GradientStop(double Offset, Color Color);

/// <summary>It has at least one stop, in rising order. The colours at its ends go on beyond them.</summary>
internal abstract record GradientBrush(IReadOnlyList<GradientStop> Stops) : Brush
{
    /// <summary>From its own coordinates to those of the path.</summary>
    public Affine Transform { get; init; } = Affine.Identity;
}

internal sealed record LinearBrush(Spot From, Spot To, IReadOnlyList<GradientStop> Stops) : GradientBrush(Stops);

internal sealed record RadialBrush(Spot Center, double Radius, IReadOnlyList<GradientStop> Stops)
    : GradientBrush(Stops)
{
    /// <summary>Where the first colour is.</summary>
    public Spot Focus { get; init; } = Center;
}

/// <summary>Numbered as in PDF.</summary>
internal enum StrokeCap
{
    Butt,
    Round,
    Square,
}

/// <summary>Numbered as in PDF.</summary>
internal enum StrokeJoin
{
    Miter,
    Round,
    Bevel,
}

/// <summary>How the line along a path is drawn.</summary>
internal sealed record Stroke(Brush Brush, double Width)
{
    public StrokeCap Cap { get; init; }

    public StrokeJoin Join { get; init; }

    public double MiterLimit { get; init; } = 4;

    /// <summary>The lengths of dashes and gaps in turn, in the path's units. Empty for a solid line.</summary>
    public IReadOnlyList<double> Dashes { get; init; } = [];

    public double DashOffset { get; init; }
}
