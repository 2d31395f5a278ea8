namespace Octavo.Nodes;

/// <summary>A block of source code. Line breaks divide its lines.</summary>
public record CodeNode : ElementNode
{
    public CodeNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    public override string Type => "code";

    public override bool CanIndent => false;

    public string? Language { get; init; }

    public string? Theme { get; init; }

    protected internal override ElementNode? Collapsed() => new ParagraphNode();

    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Language = fields.GetString("language"), Theme = fields.GetString("theme") };

    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.WriteIfSet("language", Language);
        fields.WriteIfSet("theme", Theme);
    }
}
