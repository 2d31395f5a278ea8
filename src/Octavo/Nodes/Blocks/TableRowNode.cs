namespace Octavo.Nodes;

/// <summary>Holds the <see cref="TableCellNode"/>s that start in this row.</summary>
public record TableRowNode : ElementNode
{
    /// <summary>Takes <see cref="TableCellNode"/>s. A string or another inline node is a cell by itself.</summary>
    public TableRowNode(params ReadOnlySpan<Node> cells)
        : base(Nesting.EachInline(cells, inline => new TableCellNode(inline)))
    {
    }

    /// <inheritdoc/>
    public override string Type => "tablerow";

    /// <inheritdoc/>
    public override bool IsShadowRoot => true;

    /// <inheritdoc/>
    public override bool CanIndent => false;

    /// <summary>The least height, in CSS pixels.</summary>
    public double? Height { get; init; }

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Height = fields.GetNumber("height") };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields) => fields.WriteIfSet("height", Height);
}
