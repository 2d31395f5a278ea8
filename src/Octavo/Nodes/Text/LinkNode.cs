namespace Octavo.Nodes;

public record LinkNode : ElementNode
{
    public LinkNode(string url = "", params ReadOnlySpan<Node> children)
        : base(children) => Url = url;

    public override string Type => "link";

    public override bool IsInline => true;

    public string Url { get; init; }

    public string? Target { get; init; }

    public string? Rel { get; init; }

    public string? Title { get; init; }

    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        Url = fields.GetString("url") ?? "",
        Target = fields.GetString("target"),
        Rel = fields.GetString("rel"),
        Title = fields.GetString("title"),
    };

    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.Write("rel", Rel);
        fields.Write("target", Target);
        fields.Write("title", Title);
        fields.Write("url", Url);
    }
}
