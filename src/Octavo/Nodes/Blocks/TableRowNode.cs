namespace Octavo.Nodes;

/// <summary>Holds the <see cref="TableCellNode"/>s that start in this row.</summary>
public record TableRowNode : ElementNode
{
    public TableRowNode(params ReadOnlySpan<Node> cells)
        : base(cells)
    {
    }

    public override string Type => "tablerow";

    public override bool IsShadowRoot => true;

    public override bool CanIndent => false;

    /// <summary>The least height, in CSS pixels.</summary>
    public double? Height { get; init; }

    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Height = fields.GetNumber("height") };

    protected internal override void WriteFields(FieldWriter fields) => fields.WriteIfSet("height", Height);
}
