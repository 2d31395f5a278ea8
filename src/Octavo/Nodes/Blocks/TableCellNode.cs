namespace Octavo.Nodes;

/// <summary>Holds blocks.</summary>
public record TableCellNode : ElementNode
{
    private static readonly string[] VerticalAlignments = ["top", "middle", "bottom"];

    /// <summary>Takes blocks. A document puts bare text in a paragraph.</summary>
    public TableCellNode(params ReadOnlySpan<Node> blocks)
        : base(blocks)
    {
    }

    /// <inheritdoc/>
    public override string Type => "tablecell";

    /// <inheritdoc/>
    public override bool IsShadowRoot => true;

    /// <inheritdoc/>
    public override bool CanIndent => false;

    /// <summary>Whether it heads a row, a column, both or neither.</summary>
    public CellHeader Header { get; init; }

    /// <summary>How many columns it covers: 1 by default.</summary>
    public int ColumnSpan { get; init; } = 1;

    /// <summary>How many rows it covers: 1 by default. The later rows hold no cell for that place.</summary>
    public int RowSpan { get; init; } = 1;

    /// <summary>A CSS colour.</summary>
    public string? BackgroundColor { get; init; }

    /// <summary>In CSS pixels.</summary>
    public double? Width { get; init; }

    /// <summary>Where the content stands when the row is higher than it.</summary>
    public VerticalAlignment VerticalAlignment { get; init; }

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        Header = (CellHeader)(fields.GetInteger("headerState", least: 0, most: 3) ?? 0),
        ColumnSpan = fields.GetInteger("colSpan", least: 1) ?? 1,
        RowSpan = fields.GetInteger("rowSpan", least: 1) ?? 1,
        BackgroundColor = fields.GetString("backgroundColor"),
        Width = fields.GetNumber("width"),
        VerticalAlignment = (VerticalAlignment)(fields.GetChoice("verticalAlign", VerticalAlignments) ?? 0),
    };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.Write("backgroundColor", BackgroundColor);
        fields.Write("colSpan", ColumnSpan);
        fields.Write("headerState", (int)Header);
        fields.Write("rowSpan", RowSpan);
        fields.WriteIfSet("width", Width);
        if (VerticalAlignment != VerticalAlignment.Top)
        {
            fields.Write("verticalAlign", VerticalAlignments[(int)VerticalAlignment]);
        }
    }
}
