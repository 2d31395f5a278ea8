namespace Octavo.Nodes;

/// <summary>Holds <see cref="TableRowNode"/>s.</summary>
public record TableNode : ElementNode
{
    public TableNode(params ReadOnlySpan<Node> rows)
        : base(rows)
    {
    }

    public override string Type => "table";

    public override bool IsShadowRoot => true;

    public override bool CanBeEmpty => false;

    public override bool CanIndent => false;

    /// <summary>In CSS pixels. Null lets the content decide.</summary>
    public ValueList<double>? ColumnWidths { get; init; }

    public bool HasRowStriping { get; init; }

    public int FrozenRowCount { get; init; }

    public int FrozenColumnCount { get; init; }

    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        ColumnWidths = fields.GetNumbers("colWidths"),
        HasRowStriping = fields.GetBoolean("rowStriping") ?? false,
        FrozenRowCount = fields.GetInteger("frozenRowCount", least: 0) ?? 0,
        FrozenColumnCount = fields.GetInteger("frozenColumnCount", least: 0) ?? 0,
    };

    protected internal override void WriteFields(FieldWriter fields)
    {
        if (ColumnWidths is not null)
        {
            fields.Write("colWidths", ColumnWidths);
        }

        fields.WriteIfSet("frozenColumnCount", FrozenColumnCount > 0 ? FrozenColumnCount : null);
        fields.WriteIfSet("frozenRowCount", FrozenRowCount > 0 ? FrozenRowCount : null);
        if (HasRowStriping)
        {
            fields.Write("rowStriping", true);
        }
    }
}
