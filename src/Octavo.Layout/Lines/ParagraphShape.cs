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

    /// <summary>Where upright rules run through its lines.</summary>
    public Length[] Bars { get; init; } = [];

    public WordRules? Word { get; init; }

    public char DecimalSeparator { get; init; } = '.';

    public Hyphenator? Hyphenator { get; init; }

    /// <summary>Those of the languages that its runs have. Null if none has one, or it is not hyphenated.</summary>
    public Dictionary<string, Hyphenator?>? RunHyphenators { get; init; }

    public ItemisedText? Marker { get; init; }

    /// <summary>How far the marker may hang before the paragraph's start edge.</summary>
    public Length MarkerRoom { get; init; }

    /// <summary>For a marker that stands on the first line, and does not hang before it.</summary>
    public NumberingLevel? MarkerLevel { get; init; }

    /// <summary>From the margin to the paragraph's start edge.</summary>
    public Length Indent { get; init; }

    /// <summary>The distance between the stops that follow its own.</summary>
    public Length TabInterval => Word?.TabInterval is { Points: >= 1 } own ? own : Length.FromInches(0.5);

    /// <summary>The first of those stops after a place. Word counts them from the margin.</summary>
    public long NextUsualStop(long x, bool isFromMargin)
    {
        var (origin, interval) = (isFromMargin ? Indent.Emu : 0, TabInterval.Emu);
        return (((long)Math.Floor((double)(x + origin) / interval) + 1) * interval) - origin;
    }
}
