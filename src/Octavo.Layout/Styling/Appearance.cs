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

    public bool Capitals { get; init; }

    public bool SmallCapitals { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>What is added after each character.</summary>
    public Length LetterSpacing { get; init; }

    /// <summary>The glyphs' width, as a share of their own.</summary>
    public double Stretch { get; init; } = 1;

    /// <summary>How far the text is above the baseline.</summary>
    public Length Position { get; init; }

    public Fonts.FontFeatures Features { get; init; }

    /// <summary>How its underline and its line through the text are drawn.</summary>
    public Decoration Decoration { get; init; }

    public FixedLines? FixedLines { get; init; }

    /// <summary>Whether its line is that of the font that it names, of which the line height is a multiple.</summary>
    public bool IsSetAsInWord { get; init; }

    /// <summary>The pitch of the grid that its lines keep to.</summary>
    public Length? LinePitch { get; init; }

    public bool Strike { get; init; }

    /// <summary>Null is the automatic colour.</summary>
    public Color? OwnColor { get; init; }

    public Color Color
    {
        get => OwnColor ?? (Ground is { } ground && (Background ?? ground).IsDark ? White : Color.Black);
        init => OwnColor = value;
    }

    /// <summary>What lies behind the block. Null where the automatic colour is always black.</summary>
    public Color? Ground { get; init; }

    public Color? Background { get; init; }

    private static Color White => Color.FromRgb(0xFFFFFF);
}

/// <summary>The look of an underline.</summary>
internal readonly record struct Decoration(LineStyle Style, bool IsWavy, bool IsThick, Color? Color);
