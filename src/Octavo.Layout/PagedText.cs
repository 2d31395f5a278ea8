using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Incremental;
using Octavo.Layout.Pages;

namespace Octavo.Layout;

/// <summary>
/// A document that lies on pages: the body of a <see cref="DocumentLayout"/> or, inside the editor, one of its headers,
/// footers and footnotes.
/// </summary>
public abstract class PagedText
{
    private protected PagedText()
    {
    }

    /// <summary>The version that the pages show.</summary>
    public abstract Document Document { get; }

    /// <summary>The first and last pages that it may be on.</summary>
    internal abstract (int First, int Last) PageRange { get; }

    /// <summary>The size of the body's text.</summary>
    internal abstract Length Em { get; }

    /// <summary>The size of the page at an index from 0. That of a page not yet laid out is a guess.</summary>
    public abstract PageSize GetPageSize(int index);

    /// <summary>Null for a page that it cannot be on.</summary>
    internal abstract Canvas? DrawingOf(int index);

    /// <summary>The last page that starts at or before a position, or any earlier one.</summary>
    internal abstract int PageIndexAt(Position position);

    /// <summary>Whether the page after one that is laid out may hold anything before a position.</summary>
    internal abstract bool GoesOnBefore(int index, Position position);

    /// <summary>Whether a block is one of this document's own, in its own place.</summary>
    internal abstract bool Owns(PlacedBlock? block);
}
