namespace Octavo.Nodes;

/// <summary>A tab, which leads to the next tab stop.</summary>
public sealed record TabNode : TextNode
{
    /// <summary>Its text is one tab character, and it never joins a neighbour.</summary>
    public TabNode()
        : base("\t") => Detail = TextDetail.Unmergeable;

    /// <inheritdoc/>
    public override string Type => "tab";

    /// <inheritdoc/>
    public override bool AcceptsTextAtEdges => false;

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Text = "\t", Detail = TextDetail.Unmergeable, Mode = TextMode.Normal };
}
