namespace Octavo.Layout.Fonts;

/// <summary>A face's measures, in font units. Positions are heights above the baseline.</summary>
internal sealed record FontMetrics
{
    public required int UnitsPerEm { get; init; }

    public required int Ascent { get; init; }

    /// <summary>The depth below the baseline, as a positive number.</summary>
    public required int Descent { get; init; }

    public int CapHeight { get; init; }

    /// <summary>The top edge of an underline: negative, since it lies below the baseline.</summary>
    public int UnderlinePosition { get; init; }

    public int UnderlineThickness { get; init; }

    /// <summary>The top edge of a line through the text.</summary>
    public int StrikePosition { get; init; }

    public int StrikeThickness { get; init; }

    /// <summary>The slant in degrees, counter-clockwise from the vertical.</summary>
    public double ItalicAngle { get; init; }

    /// <summary>The box that holds the ink of every glyph.</summary>
    public InkBounds Bounds { get; init; }
}

/// <summary>The box around a glyph's outline, in font units from its origin, with y upwards.</summary>
internal readonly record struct InkBounds(int Left, int Bottom, int Right, int Top);
