using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Surface;

/// <summary>A box of a CSS class over a stretch of a paragraph's text, which may be empty.</summary>
/// <param name="Start">An offset in the text as layout has it.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Class">Its classes.</param>
/// <param name="Label">Is shown in the margin, beside the line on which the mark starts.</param>
internal readonly record struct TextMark(int Start, int End, string Class, string? Label = null);

/// <summary>
/// Marks text in every part of a page. Unlike a provider of decorations, it is asked only when a page has been laid out
/// anew or <see cref="Revision"/> has changed, so it can be there all the time.
/// </summary>
internal interface ITextMarker
{
    /// <summary>Changes when the same text should have other marks.</summary>
    int Revision { get; }

    void Collect(ParagraphText text, PlacedBlock? block, List<TextMark> marks);
}
