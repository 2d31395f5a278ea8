using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>
/// One change to a document. Every edit is a sequence of the seven kinds in this namespace, and each kind inverts,
/// serialises and maps a point through itself.
/// </summary>
public abstract record Operation
{
    private protected Operation()
    {
    }

    /// <summary>The nodes whose own text, properties or children it changes.</summary>
    internal NodeKey[] Targets => this switch
    {
        ReplaceText text => [text.At.Key],
        SetProperties properties => [properties.Key],
        InsertNodes insertion => [insertion.At.Key],
        RemoveNodes removal => [removal.At.Key],
        MoveNodes move => [move.From.Key, move.To.Key],
        SplitNode split => [split.At.Key],
        JoinNodes join => [join.At.Key, join.Second.Key],
        _ => [],
    };

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    public static Operation Parse(string json, Schema? schema = null) =>
        OperationJson.Read(json, schema ?? Schema.Standard);

    /// <summary>The operation that takes this one back.</summary>
    public abstract Operation Invert();

    /// <summary>
    /// Where a point stands afterwards. A point just where content arrives stays before it; one inside content that
    /// goes moves to the gap.
    /// </summary>
    public abstract Point Map(Point point);

    /// <summary>A form to store or send, which <see cref="Parse"/> reads. It names nodes by their keys.</summary>
    public string ToJson() => OperationJson.Write(this);

    internal abstract NodeTree Apply(NodeTree tree);

    /// <summary>Maps an offset through the replacement of a stretch of characters or children.</summary>
    private protected static Point Shift(Point point, Point at, int removed, int inserted) =>
        point.Key != at.Key || point.Offset <= at.Offset ? point
        : point.Offset < at.Offset + removed ? at
        : point with { Offset = point.Offset - removed + inserted };

    private protected void Require(bool fits)
    {
        if (!fits)
        {
            throw new InvalidOperationException($"This {GetType().Name} was made for another version of the document.");
        }
    }
}
