namespace Octavo.Nodes;

/// <summary>Starts a new page, in the shape that Lexical's playground stores.</summary>
public record PageBreakNode : DecoratorNode
{
    /// <summary>Where a break among the root's children says that it ends only its column.</summary>
    public static StateKey<bool?> ColumnKey { get; } = StateKey.Octavo<bool?>(
        "columnBreak", null, json => json.GetBoolean(), ends => ends, new() { Feature = Features.PageSetup });

    /// <summary>Whether the text goes on in the next column, which after the last is on the next page.</summary>
    public bool EndsColumn => State.Get(ColumnKey) == true;

    /// <inheritdoc/>
    public override string Type => "page-break";

    /// <inheritdoc/>
    public override bool IsInline => false;

    /// <inheritdoc/>
    public override string TextContent => "\n";

    /// <summary>A break that ends its column.</summary>
    public static PageBreakNode OfColumn() => new() { State = NodeState.Empty.With(ColumnKey, true) };
}
