using Octavo.Formatting;
using Octavo.Layout.Hyphenation;
using Octavo.Layout.Itemising;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>What a paragraph asks of its lines, whatever their width.</summary>
internal sealed record ParagraphShape(Alignment Alignment = Alignment.None)
{
    public Length FirstLineIndent { get; init; }

    public Length EndIndent { get; init; }

    /// <summary>In ascending order.</summary>
    public TabStop[] TabStops { get; init; } = [];

    public char DecimalSeparator { get; init; } = '.';

    public Hyphenator? Hyphenator { get; init; }

    public ItemisedText? Marker { get; init; }

    /// <summary>How far the marker may hang before the paragraph's start edge.</summary>
    public Length MarkerRoom { get; init; }

    /// <summary>For a marker that stands on the first line, and does not hang before it.</summary>
    public NumberingLevel? MarkerLevel { get; init; }

    /// <summary>From the margin to the paragraph's start edge.</summary>
    public Length Indent { get; init; }
}
