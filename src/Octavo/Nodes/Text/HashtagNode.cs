namespace Octavo.Nodes;

/// <summary>A word that starts with <c>#</c>.</summary>
public record HashtagNode(string Text = "") : TextNode(Text)
{
    /// <inheritdoc/>
    public override string Type => "hashtag";
}
