namespace Octavo.Nodes;

/// <summary>The name of a person or thing, in the shape that Lexical's playground stores.</summary>
public record MentionNode : TextNode
{
    /// <summary>The name is also the text, which is deleted a word at a time.</summary>
    public MentionNode(string name = "")
        : base(name)
    {
        Name = name;
        Mode = TextMode.Segmented;
        Detail = TextDetail.Directionless;
    }

    /// <inheritdoc/>
    public override string Type => "mention";

    /// <summary>Who is meant. It stays whole when the text is shortened.</summary>
    public string Name { get; init; }

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields)
    {
        var name = fields.GetString("mentionName") ?? Text;
        return this with { Name = name, Text = Text.Length > 0 ? Text : name };
    }

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields) => fields.Write("mentionName", Name);
}
