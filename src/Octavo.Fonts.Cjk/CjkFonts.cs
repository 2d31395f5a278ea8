using Octavo.Layout;

namespace Octavo.Fonts;

/// <summary>Noto Sans for Chinese, Japanese and Korean.</summary>
public static class CjkFonts
{
    /// <summary>The faces, for <see cref="FontLibrary.With"/>. Each is read when text first needs it.</summary>
    public static IReadOnlyList<FontSource> Faces { get; } =
        new EmbeddedFiles(typeof(CjkFonts).Assembly).FacesListedIn("cjk.json");
}
