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

    public Color Color { get; init; } = Color.Black;

    public Color? Background { get; init; }
}
