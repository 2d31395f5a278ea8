using Octavo.Formatting;
using Octavo.Layout.Fonts;

namespace Octavo.Layout.Styling;

/// <summary>An appearance with its face chosen and its measures worked out.</summary>
internal sealed record TextStyle
{
    public required Appearance Appearance { get; init; }

    public required FontFace Face { get; init; }

    /// <summary>The size of the glyphs: less than the appearance's in a subscript or superscript.</summary>
    public required Length Size { get; init; }

    public Length Rise { get; init; }

    /// <summary>The room that a line needs above its baseline for this text.</summary>
    public Length Above { get; init; }

    public Length Below { get; init; }

    /// <summary>The part of <see cref="Below"/> that only spaces lines, and need not fit at a page's foot.</summary>
    public Length Leading { get; init; }

    /// <summary>What gives <see cref="Face"/> the widths of the font that was asked for.</summary>
    public StandIn? StandIn { get; init; }

    public string? Link { get; init; }

    public LayoutWarning? Warning { get; init; }

    /// <summary>What a face needs done to it to look as this style asks.</summary>
    public Synthesis SynthesisIn(FontFace face) => SyntheticStyle.For(face.Name, Appearance.Bold, Appearance.Italic);

    /// <summary>Converts from the units of <see cref="Face"/>.</summary>
    public Length Scale(int units) => Size * units / Face.Metrics.UnitsPerEm;
}
