using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Lines;

/// <summary>A line with what ties it to its paragraph.</summary>
/// <param name="Line">What is drawn.</param>
/// <param name="Range">The text that it has.</param>
/// <param name="Offset">How far alignment moves it from the paragraph's left edge.</param>
/// <param name="Segments">All of its text but the line break, from left to right.</param>
internal sealed record SetLine(Line Line, LineRange Range, Length Offset, Segment[] Segments)
{
    /// <summary>What is wrong with it, once that has been looked for.</summary>
    public LayoutWarning[]? Warnings { get; set; }
}

/// <summary>The part of an item that lies on one line.</summary>
internal sealed class Segment(Item item, int start, int end, byte level)
{
    public Item Item { get; } = item;

    public int Start { get; } = start;

    public int End { get; } = end;

    public byte Level { get; } = level;

    public bool RightToLeft => Level % 2 == 1;

    /// <summary>Whether it is spaces that hang past the line's end, and count for nothing in its width.</summary>
    public bool Hangs { get; init; }

    public Length X { get; set; }

    public Length Width { get; set; }

    public TabLeader Leader { get; set; }

    /// <summary>Null for what has no glyphs of its own text.</summary>
    public GlyphRun? Run { get; set; }

    /// <summary>The same text in a later version of the paragraph, in which it comes so much later.</summary>
    public Segment MovedTo(Item later, int shift) =>
        new(later, Start + shift, End + shift, Level) { Hangs = Hangs, X = X, Width = Width, Run = Run };
}
