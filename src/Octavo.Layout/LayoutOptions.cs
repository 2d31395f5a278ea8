using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Images;
using Octavo.Layout.Styling;

namespace Octavo.Layout;

/// <summary>Settings that win over the document's own. What is null is left to the document.</summary>
public sealed record LayoutOptions
{
    public PageSetup Page { get; init; } = new();

    public TextDefaults Text { get; init; } = new();

    /// <summary>
    /// Gives the bytes of an image by its address, or null. Without it only images in data URIs are drawn.
    /// </summary>
    public Func<string, byte[]?>? Images { get; init; }

    /// <summary>Replaces the headers of every section. <see cref="RunningContent.FromText"/> makes one.</summary>
    public RunningContent? Header { get; init; }

    /// <summary>Replaces the footers of every section.</summary>
    public RunningContent? Footer { get; init; }

    /// <summary>An image with more pixels is not drawn.</summary>
    public long MaxImagePixels { get; init; } = ImageSource.StandardMaxPixels;

    /// <summary>The most pages that <see cref="Paginator.Paginate"/> will make.</summary>
    public int MaxPages { get; init; } = 100_000;

    internal PageMaker PageMakerFor(Document document) => new(
        PageStyle.Resolve(document.Root.State.Get(PageSetup.Key), Page),
        Inherited.Resolve(document.Root, Text) with { Images = new(Images, MaxImagePixels) });
}
