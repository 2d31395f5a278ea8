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
        Embedded = new(OpenShaperAsync),
    };

    private static async Task<IShaper> OpenShaperAsync(OpenTypeFile file, FaceName name)
    {
        // A font that cannot be cut down would fail the PDF after its last page.
        var shaper = new NativeShaper(file);
        var subset = await shaper.SubsetAsync([0]).ConfigureAwait(false);
        _ = new OpenTypeFile(subset);
        return shaper;
    }
}
