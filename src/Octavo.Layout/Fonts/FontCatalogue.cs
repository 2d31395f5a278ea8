namespace Octavo.Layout.Fonts;

/// <summary>The bundled fonts: the one list from which the server and the browser both build their library.</summary>
internal static class FontCatalogue
{
    /// <summary>Lists the faces, the default first. <paramref name="open"/> gets a face's name and file name.</summary>
    public static List<FontSource> Sources(Func<FaceName, string, Task<FontFace>> open)
    {
        var sources = new List<FontSource>();
        var never = new CharacterSet();
        var alphabets = new CharacterSet((0, 0x52F), (0x1AB0, 0x2E7F), (0xA640, 0xABBF), (0xFB00, 0xFB06));
        var arabic = new CharacterSet((0x600, 0x6FF), (0x750, 0x8FF), (0xFB50, 0xFDFF), (0xFE70, 0xFEFC));
        var emoji = new CharacterSet(
            (0x203C, 0x21FF), (0x2300, 0x27BF), (0x2934, 0x2935), (0x2B00, 0x2BFF), (0x3030, 0x303D), (0x3297, 0x3299),
            (0x1F000, 0x1FAFF));
        var symbols = new CharacterSet(
            (0x2000, 0x29FF), (0x2B00, 0x2BFF), (0x4DC0, 0x4DFF), (0x10140, 0x10E7F), (0x1D2C0, 0x1D3FF),
            (0x1F000, 0x1FBFF));
        var mathematics = new CharacterSet((0x2000, 0x2BFF), (0x1D400, 0x1D7FF), (0x1EE00, 0x1EEFF));

        // The order is that of fallback. The ranges only say when a file is worth opening; its cmap decides.
        Add("Arimo", 4, alphabets);
        Add("Noto Sans Arabic", 2, arabic);
        Add("Noto Sans Hebrew", 2, new((0x590, 0x5FF), (0xFB1D, 0xFB4F)));
        Add("Noto Sans Devanagari", 2, new((0x900, 0x97F), (0x1CD0, 0x1CFF), (0xA830, 0xA83F), (0xA8E0, 0xA8FF)));
        Add("Noto Sans Thai", 2, new((0xE00, 0xE7F)));
        Add("Noto Emoji", 1, emoji);
        Add("Inter", 4, alphabets);
        Add("Noto Sans Symbols 2", 1, symbols);
        Add("Noto Sans Math", 1, mathematics, isLastResort: true);
        Add("Tinos", 4, never);
        Add("Cousine", 4, never);
        Add("Carlito", 4, never);
        Add("Caladea", 4, never);
        Add("Gelasio", 4, never);
        Add("STIX Two Math", 1, never);
        return sources;

        void Add(string family, int styles, CharacterSet fallbackFor, bool isLastResort = false)
        {
            // Regular, bold, italic, bold italic: a family has the first one, two or four of them.
            for (var style = 0; style < styles; style++)
            {
                var name = new FaceName(family, style % 2 == 0 ? FaceName.Regular : FaceName.Bold, style >= 2);
                sources.Add(new(name, () => open(name, FileNameOf(name)), fallbackFor) { IsLastResort = isLastResort });
            }
        }
    }

    /// <summary>The file of a bundled face; null for any other.</summary>
    public static string? FileOf(FaceName name) =>
        Sources((_, _) => throw new NotSupportedException()).Exists(source => source.Name == name)
            ? FileNameOf(name)
            : null;

    private static string FileNameOf(FaceName name) => string.Concat(
        name.Family.Replace(" ", "", StringComparison.Ordinal),
        name.Weight == FaceName.Bold ? "_700Bold" : "_400Regular",
        name.Italic ? "_Italic.ttf" : ".ttf");
}
