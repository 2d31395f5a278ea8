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

    /// <summary>Hears what the file leaves out.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Whether each section is a document of its own, which counts its own pages and notes.</summary>
    internal bool CountsBySection { get; init; }
}
