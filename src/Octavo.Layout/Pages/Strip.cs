using Octavo.Formatting;

namespace Octavo.Layout.Pages;

/// <summary>
/// The lines and fills of a page that move as one when the text above them grows: a paragraph's, or a table row's. It
/// reaches to where the next strip starts.
/// </summary>
/// <param name="Block">The block that it starts with; null for what is drawn before any block.</param>
/// <param name="FirstLine">The index of its first line on the page.</param>
/// <param name="FirstFill">The index of its first fill.</param>
internal sealed record Strip(PlacedBlock? Block, int FirstLine, int FirstFill)
{
    public Length Top => Block?.Y ?? Length.Zero;

    /// <summary>What it is a copy of, if it is one. Copies of one thing at one distance across look the same.</summary>
    public object? Original { get; set; }
}
