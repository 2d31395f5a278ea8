namespace Octavo.Nodes;

/// <summary>A token of a <see cref="CodeNode"/>.</summary>
/// <param name="Text">The token's text.</param>
/// <param name="HighlightType">The kind of token, as Prism names it: <c>keyword</c>, <c>string</c> and so on.</param>
public record CodeHighlightNode(string Text = "", string? HighlightType = null) : TextNode(Text)
{
    public override string Type => "code-highlight";

    protected internal override Node ReadFields(FieldReader fields) =>
        this with { HighlightType = fields.GetString("highlightType") };

    protected internal override void WriteFields(FieldWriter fields) =>
        fields.WriteIfSet("highlightType", HighlightType);
}
