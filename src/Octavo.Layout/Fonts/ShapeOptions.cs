namespace Octavo.Layout.Fonts;

/// <summary>How to shape a span that has one script and one direction.</summary>
/// <param name="Script">An <see cref="OpenTypeTag"/> of ISO 15924, such as "Latn"; 0 takes it from the text.</param>
/// <param name="RightToLeft">Whether the span's bidirectional level is odd.</param>
/// <param name="Features">Departures from the font's default features.</param>
/// <param name="Tracking">What layout adds to the advance of each cluster, in font units.</param>
/// <param name="Corrections">What layout adds to give words the widths of another font.</param>
internal readonly record struct ShapeOptions(
    uint Script = 0,
    bool RightToLeft = false,
    FontFeatures Features = FontFeatures.None,
    int Tracking = 0,
    WidthCorrections? Corrections = null)
{
    /// <summary>Whether the advances are the shaper's.</summary>
    public bool KeepsAdvances => Tracking == 0 && Corrections is null;
}

/// <summary>Departures from a font's default OpenType features.</summary>
[Flags]
internal enum FontFeatures
{
    None = 0,
    NoKerning = 1,
    NoLigatures = 2,
    SmallCapitals = 4,
    TabularFigures = 8,
}
