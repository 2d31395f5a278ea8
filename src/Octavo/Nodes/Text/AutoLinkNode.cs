namespace Octavo.Nodes;

/// <summary>A link that exists because its text looks like an address.</summary>
public record AutoLinkNode : LinkNode
{
    /// <summary>Takes the address, and the text in which it was found.</summary>
    public AutoLinkNode(string url = "", params ReadOnlySpan<Node> children)
        : base(url, children)
    {
    }

    /// <inheritdoc/>
    public override string Type => "autolink";

    /// <summary>The writer took the link off. The node stays so that the text is not linked again.</summary>
    public bool IsUnlinked { get; init; }

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        (AutoLinkNode)base.ReadFields(fields) with { IsUnlinked = fields.GetBoolean("isUnlinked") ?? false };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        base.WriteFields(fields);
        fields.Write("isUnlinked", IsUnlinked);
    }
}
