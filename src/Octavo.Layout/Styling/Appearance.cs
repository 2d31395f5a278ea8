using Octavo.Formatting;

namespace Octavo.Layout.Styling;

/// <summary>How text is asked to look, before a face is chosen. Blocks hand it down, and text nodes amend it.</summary>
internal sealed record Appearance(string? Family, Length Size, double LineHeight)
{
    public static Length SmallestSize { get; } = Length.FromPoints(1);

    public static Length LargestSize { get; } = Length.FromPoints(1000);

    public bool Bold { get; init; }

    public bool Italic { get; init; }

    public bool Underline { get; init; }

    /// <summary>Only a block's counts, since its text is put into capitals before it is divided into runs.</summary>
    public bool Capitals { get; init; }

    public bool Strike { get; init; }

    /// <summary>Null is the automatic colour.</summary>
    public Color? OwnColor { get; init; }

    public Color Color
    {
        get => OwnColor ?? (Ground is { } ground && IsDark(Background ?? ground) ? White : Color.Black);
        init => OwnColor = value;
    }

    /// <summary>What lies behind the block. Null where the automatic colour is always black.</summary>
    public Color? Ground { get; init; }

    public Color? Background { get; init; }

    private static Color White => Color.FromRgb(0xFFFFFF);

    private static bool IsDark(Color color) => (0.299 * color.R) + (0.587 * color.G) + (0.114 * color.B) < 75;
}
