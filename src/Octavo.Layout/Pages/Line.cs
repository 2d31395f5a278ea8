using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout;

/// <summary>
/// A set line that knows nothing of its place: x runs from its left end and y down from its baseline. Layouts share
/// the lines that an edit left alone, so a view need only redraw those whose reference changed.
/// </summary>
public sealed class Line
{
    internal Line()
    {
    }

    /// <summary>The text in logical order, with the spaces that hang past its end but without a line break.</summary>
    public required string Text { get; init; }

    /// <summary>The width without hanging spaces.</summary>
    public required Length Width { get; init; }

    /// <summary>From the top of the line's box to that of the next line, in one paragraph.</summary>
    public required Length Height { get; init; }

    /// <summary>The distance from the top of the line's box to its baseline.</summary>
    public required Length Ascent { get; init; }

    /// <summary>The direction of its paragraph; the text may mix both.</summary>
    public bool RightToLeft { get; init; }

    // Backgrounds, images, runs and decorations are drawn in that order.

    /// <summary>The runs in logical order. Tabs, control characters and hanging spaces are in none.</summary>
    internal IReadOnlyList<GlyphRun> Runs { get; init; } = [];

    internal IReadOnlyList<LineImage> Images { get; init; } = [];

    /// <summary>Its runs, and those of the text in its drawings.</summary>
    internal IReadOnlyList<GlyphRun> RunsWithDrawings => field ??=
    [
        .. Runs,
        .. Images.SelectMany(image => image.Drawing?.Leaves ?? []).OfType<DrawGlyphs>()
            .SelectMany(text => text.Line.Runs),
    ];

    /// <summary>Highlights.</summary>
    internal IReadOnlyList<Fill> Backgrounds { get; init; } = [];

    /// <summary>Underlines and strikes.</summary>
    internal IReadOnlyList<Fill> Decorations { get; init; } = [];
}
