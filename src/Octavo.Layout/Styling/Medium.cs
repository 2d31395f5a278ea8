namespace Octavo.Layout.Styling;

/// <summary>What a document is laid out for.</summary>
internal enum Medium
{
    /// <summary>The paper that the document was written for.</summary>
    Paper,

    /// <summary>Pages as large as a window, which may be much narrower than the paper.</summary>
    WindowPages,

    /// <summary>One column as wide as a window. Its pages are slices, shown with no seam between them.</summary>
    Pageless,
}
