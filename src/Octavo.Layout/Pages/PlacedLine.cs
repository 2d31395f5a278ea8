using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout;

/// <summary>The part of a page that some text is in.</summary>
public enum PageRegion
{
    /// <summary>The document's own flow, tables included.</summary>
    Body,

    /// <summary>Above the body, in the top margin.</summary>
    Header,

    /// <summary>Below the body and its notes, in the bottom margin.</summary>
    Footer,

    /// <summary>The notes between the body and the footer.</summary>
    Footnote,

    /// <summary>Under a picture. Only a caret is there: the caption's text is drawn with the picture's line.</summary>
    Caption,

    /// <summary>On a shape or a picture.</summary>
    TextBox,
}

/// <summary>A line and its place on a page.</summary>
/// <param name="Line">The line, which keeps its identity when it merely moves.</param>
/// <param name="X">The left end of the line's content, after indent and alignment.</param>
/// <param name="Top">The top of the line's box.</param>
/// <param name="Region">The part of the page that the line belongs to.</param>
public readonly record struct PlacedLine(Line Line, Length X, Length Top, PageRegion Region = PageRegion.Body)
{
    /// <summary>Its distance from the top of the page.</summary>
    public Length Baseline => Top + Line.Ascent;

    /// <summary>How the line is turned about its top left corner, as in a table's cell.</summary>
    public TextRotation Rotation { get; internal init; }

    /// <summary>The innermost block that the line is in, and through it the others.</summary>
    internal PlacedBlock? Block { get; init; }

    internal bool IsWatermark { get; init; }

    /// <summary>Whether the line is in a table's header that an earlier page or column has shown already.</summary>
    public bool IsRepeated => Block is { IsRepeated: true };

    /// <summary>The paragraph that the line is from, and the stretch of its text that the line has.</summary>
    internal (ILineSource? Paragraph, int Start, int End) Source { get; init; }
}
