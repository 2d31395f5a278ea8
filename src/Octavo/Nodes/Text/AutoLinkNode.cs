namespace Octavo.Nodes;

/// <summary>A link that exists because its text looks like an address.</summary>
public record AutoLinkNode : LinkNode
{
    public AutoLinkNode(string url = "", params ReadOnlySpan<Node> children)
        : base(url, children)
    {
    }

    public override string Type => "autolink";

    /// <summary>The writer took the link off. The node stays so that the text is not linked again.</summary>
    public bool IsUnlinked { get; init; }

    protected internal override Node ReadFields(FieldReader fields) =>
        (AutoLinkNode)base.ReadFields(fields) with { IsUnlinked = fields.GetBoolean("isUnlinked") ?? false };

    protected internal override void WriteFields(FieldWriter fields)
    {
        base.WriteFields(fields);
        fields.Write("isUnlinked", IsUnlinked);
    }
}
