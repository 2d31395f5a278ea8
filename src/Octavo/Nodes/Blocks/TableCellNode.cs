namespace Octavo.Nodes;

/// <summary>Holds blocks.</summary>
public record TableCellNode : ElementNode
{
    private static readonly string[] VerticalAlignments = ["top", "middle", "bottom"];

    public TableCellNode(params ReadOnlySpan<Node> blocks)
        : base(blocks)
    {
    }

    public override string Type => "tablecell";

    public override bool IsShadowRoot => true;

    public override bool CanIndent => false;

    public CellHeader Header { get; init; }

    public int ColumnSpan { get; init; } = 1;

    public int RowSpan { get; init; } = 1;

    /// <summary>A CSS colour.</summary>
    public string? BackgroundColor { get; init; }

    /// <summary>In CSS pixels.</summary>
    public double? Width { get; init; }

    public VerticalAlignment VerticalAlignment { get; init; }

    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        Header = (CellHeader)(fields.GetInteger("headerState", least: 0, most: 3) ?? 0),
        ColumnSpan = fields.GetInteger("colSpan", least: 1) ?? 1,
        RowSpan = fields.GetInteger("rowSpan", least: 1) ?? 1,
        BackgroundColor = fields.GetString("backgroundColor"),
        Width = fields.GetNumber("width"),
        VerticalAlignment = (VerticalAlignment)(fields.GetChoice("verticalAlign", VerticalAlignments) ?? 0),
    };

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
