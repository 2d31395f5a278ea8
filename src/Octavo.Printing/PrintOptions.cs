using Octavo.Fonts;
using Octavo.Layout;

namespace Octavo;

/// <summary>
/// How a document is printed. Callbacks are called one at a time, but not always on the caller's thread.
/// </summary>
public sealed record PrintOptions
{
    /// <summary>By default, the bundled ones.</summary>
    public FontLibrary Fonts { get; init; } = BundledFonts.Library;

    /// <summary>Page and text settings that win over the document's own.</summary>
    public LayoutOptions Layout { get; init; } = new();

    /// <summary>Hears once of each thing that could not be set as asked, such as a missing font.</summary>
    public Action<LayoutWarning>? OnWarning { get; init; }

    internal string FontFingerprint => Fonts.Fingerprint;

    internal IEnumerable<Page> PagesOf(Document document) => document.Paginate(Fonts, Layout, OnWarning);
}
