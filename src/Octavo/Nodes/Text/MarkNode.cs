namespace Octavo.Nodes;

/// <summary>Ties text to things outside the document, such as comments, by their ids.</summary>
public record MarkNode : ElementNode
{
    public MarkNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    public override string Type => "mark";

    public override bool IsInline => true;

    public ValueList<string> Ids { get; init; } = [];

    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Ids = fields.GetStrings("ids") ?? [] };

    protected internal override void WriteFields(FieldWriter fields) => fields.Write("ids", Ids);
}
