namespace Octavo.Nodes;

/// <summary>A token of a <see cref="CodeNode"/>.</summary>
/// <param name="Text">The token's text.</param>
/// <param name="HighlightType">The kind of token, as Prism names it: <c>keyword</c>, <c>string</c> and so on.</param>
public record CodeHighlightNode(string Text = "", string? HighlightType = null) : TextNode(Text)
{
    /// <inheritdoc/>
    public override string Type => "code-highlight";

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        this with { HighlightType = fields.GetString("highlightType") };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields) =>
        fields.WriteIfSet("highlightType", HighlightType);
}
