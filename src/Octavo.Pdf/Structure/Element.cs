using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Structure;

/// <summary>A structure element that may yet gain children.</summary>
internal sealed class Element(PdfRef reference, string type, Element? parent)
{
    public PdfRef Reference { get; } = reference;

    public string Type { get; } = type;

    public Element? Parent { get; } = parent;

    /// <summary>Further entries of its dictionary.</summary>
    public PdfBuffer Entries { get; } = new();

    /// <summary>The items of its array of children.</summary>
    public PdfBuffer Children { get; } = new();

    /// <summary>The page of its first content. Content there is named by a bare number.</summary>
    public PdfRef? Page { get; set; }

    /// <summary>The index of the last page that it is on.</summary>
    public int LastPage { get; set; }

    /// <summary>The language of a span.</summary>
    public string? Language { get; set; }

    /// <summary>A list item's body, once it has one.</summary>
    public Element? Body { get; set; }
}
