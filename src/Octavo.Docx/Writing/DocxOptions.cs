using Octavo.Images;

namespace Octavo;

/// <summary>How a Word file is written.</summary>
public sealed record DocxOptions
{
    /// <summary>
    /// Gives the bytes of an image by its address, or null. Without it only images in data URIs are embedded.
    /// </summary>
    public Func<string, byte[]?>? Images { get; init; }

    /// <summary>An image with more pixels is refused.</summary>
    public long MaxImagePixels { get; init; } = ImageSource.StandardMaxPixels;

    /// <summary>
    /// Gives the page numbers for the contents and for references to pages, as <c>FindPageNumbers</c> in Octavo.Layout
    /// does. It is asked only if they are needed. Without it, Word offers to fill them in when it opens the file.
    /// </summary>
    public Func<Document, IReadOnlyDictionary<Nodes.NodeKey, string>>? PageNumbers { get; init; }

    /// <summary>Hears what the file leaves out.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Whether each section is a document of its own, which counts its own pages and notes.</summary>
    internal bool CountsBySection { get; init; }
}
