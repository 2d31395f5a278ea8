namespace Octavo.Nodes;

/// <summary>Holds <see cref="TableRowNode"/>s.</summary>
public record TableNode : ElementNode
{
    /// <summary>Takes <see cref="TableRowNode"/>s. Short ones are padded on the page.</summary>
    public TableNode(params ReadOnlySpan<Node> rows)
        : base(rows)
    {
    }

    /// <inheritdoc/>
    public override string Type => "table";

    /// <inheritdoc/>
    public override bool IsShadowRoot => true;

    /// <inheritdoc/>
    public override bool CanBeEmpty => false;

    /// <inheritdoc/>
    public override bool CanIndent => false;

    /// <summary>In CSS pixels. Null lets the content decide.</summary>
    public ValueList<double>? ColumnWidths { get; init; }

    /// <summary>Whether every other row of the body is shaded.</summary>
    public bool HasRowStriping { get; init; }

    /// <summary>How many leading rows repeat on each page, as header rows do.</summary>
    public int FrozenRowCount { get; init; }

    /// <summary>Stored for Lexical, where such columns do not scroll. It changes nothing on the page.</summary>
    public int FrozenColumnCount { get; init; }

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        ColumnWidths = fields.GetNumbers("colWidths"),
        HasRowStriping = fields.GetBoolean("rowStriping") ?? false,
        FrozenRowCount = fields.GetInteger("frozenRowCount", least: 0) ?? 0,
        FrozenColumnCount = fields.GetInteger("frozenColumnCount", least: 0) ?? 0,
    };

    /// <inheritdoc/>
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
