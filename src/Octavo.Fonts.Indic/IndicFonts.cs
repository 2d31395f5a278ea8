using Octavo.Layout;

namespace Octavo.Fonts;

/// <summary>Noto Sans for Bengali, Tamil and seven other Indic scripts.</summary>
public static class IndicFonts
{
    /// <summary>The faces, for <see cref="FontLibrary.With"/>. Each is read when text first needs it.</summary>
    public static IReadOnlyList<FontSource> Faces { get; } =
        new EmbeddedFiles(typeof(IndicFonts).Assembly).FacesListedIn("indic.json");
}
