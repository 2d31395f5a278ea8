namespace Octavo.Nodes;

/// <summary>A block of source code. Line breaks divide its lines.</summary>
public record CodeNode : ElementNode
{
    /// <summary>Takes text, tabs and line breaks.</summary>
    public CodeNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    /// <inheritdoc/>
    public override string Type => "code";

    /// <inheritdoc/>
    public override bool CanIndent => false;

    /// <summary>A name such as <c>csharp</c>, by which the code is highlighted.</summary>
    public string? Language { get; init; }

    /// <summary>Lexical's name for a colour theme. It is stored, and changes nothing on the page.</summary>
    public string? Theme { get; init; }

    /// <inheritdoc/>
    protected internal override ElementNode? Collapsed() => new ParagraphNode();

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Language = fields.GetString("language"), Theme = fields.GetString("theme") };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.WriteIfSet("language", Language);
        fields.WriteIfSet("theme", Theme);
    }
}
