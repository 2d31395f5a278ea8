namespace Octavo.Nodes;

/// <summary>Inline content that leads to an address.</summary>
public record LinkNode : ElementNode
{
    /// <summary>Takes the address, and the inline nodes or strings that show.</summary>
    public LinkNode(string url = "", params ReadOnlySpan<Node> children)
        : base(children) => Url = url;

    /// <inheritdoc/>
    public override string Type => "link";

    /// <inheritdoc/>
    public override bool IsInline => true;

    /// <summary>
    /// The address as it was given. One with an unsafe scheme is stored, but leads nowhere in PDF or HTML.
    /// </summary>
    public string Url { get; init; }

    /// <summary>HTML's <c>target</c>, such as <c>_blank</c>.</summary>
    public string? Target { get; init; }

    /// <summary>HTML's <c>rel</c>, such as <c>noopener</c>.</summary>
    public string? Rel { get; init; }

    /// <summary>HTML's <c>title</c>, which a browser shows as a tooltip.</summary>
    public string? Title { get; init; }

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        Url = fields.GetString("url") ?? "",
        Target = fields.GetString("target"),
        Rel = fields.GetString("rel"),
        Title = fields.GetString("title"),
    };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.Write("rel", Rel);
        fields.Write("target", Target);
        fields.Write("title", Title);
        fields.Write("url", Url);
    }
}
