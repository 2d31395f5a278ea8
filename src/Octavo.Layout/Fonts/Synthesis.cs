namespace Octavo.Layout.Fonts;

/// <summary>What is done to a face's glyphs because its family lacks a style. It changes no advances.</summary>
[Flags]
internal enum Synthesis
{
    None = 0,
    Bold = 1,
    Italic = 2,
}

/// <summary>The measures that the screen and the PDF share.</summary>
internal static class SyntheticStyle
{
    /// <summary>The width, in ems, of the line that is drawn around bold glyphs.</summary>
    public const double Stroke = 0.03;

    /// <summary>How far italic glyphs lean for each unit of height, which is as far as browsers lean them.</summary>
    public const double Slant = 0.25;

    private const int Semibold = 600;

    public static Synthesis For(FaceName face, bool bold, bool italic) =>
        (bold && face.Weight < Semibold ? Synthesis.Bold : Synthesis.None)
        | (italic && !face.Italic ? Synthesis.Italic : Synthesis.None);
}
