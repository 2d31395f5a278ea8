using Octavo.Nodes;

namespace Octavo;

/// <summary>
/// What is selected: a <see cref="RangeSelection"/>, <see cref="NodeSelection"/> or <see cref="TableSelection"/>.
/// </summary>
public abstract record Selection
{
    private protected Selection()
    {
    }
}

/// <summary>A caret, or the text between the point where selecting began and the point that moves.</summary>
public sealed record RangeSelection(Point Anchor, Point Focus) : Selection
{
    /// <summary>A caret: both ends are at the point.</summary>
    public RangeSelection(Point caret)
        : this(caret, caret)
    {
    }

    /// <summary>The format of the next text typed; for a range, the formats that all of it has.</summary>
    public TextFormat Format { get; init; }

    /// <summary>The style of the next text typed.</summary>
    public string Style { get; init; } = "";

    /// <summary>True for a caret, whose ends are the same point.</summary>
    public bool IsCollapsed => Anchor == Focus;
}

/// <summary>Whole nodes, such as an image or a rule.</summary>
public sealed record NodeSelection(ValueList<NodeKey> Keys) : Selection;

/// <summary>The smallest rectangle of a table that holds two cells and cuts no merged cell.</summary>
public sealed record TableSelection(NodeKey AnchorCell, NodeKey FocusCell) : Selection;
