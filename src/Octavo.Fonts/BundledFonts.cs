using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Unicode;

namespace Octavo.Fonts;

/// <summary>The fonts that come with Octavo. The machine's own fonts are never read.</summary>
public static class BundledFonts
{
    private static readonly EmbeddedFiles Files = new(typeof(BundledFonts).Assembly);

    /// <summary>The library of all bundled faces. <see cref="FontLibrary.With"/> makes one with more.</summary>
    public static FontLibrary Library { get; } = new(FontCatalogue.Sources(Files.OpenAsync))
    {
        Patterns = new(Files.ReadAsync),
        ThaiWords = ThaiWords.From(Files.ReadAsync),
    };
}
