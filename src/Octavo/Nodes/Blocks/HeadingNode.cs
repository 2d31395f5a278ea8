namespace Octavo.Nodes;

/// <summary>A title in the text, which the outline and the table of contents list.</summary>
public record HeadingNode : ElementNode
{
    private static readonly string[] Tags = ["h1", "h2", "h3", "h4", "h5", "h6"];

    /// <summary>Takes a level from 1 to 6, and inline nodes or strings.</summary>
    public HeadingNode(int level = 1, params ReadOnlySpan<Node> children)
        : base(children) => Level = level;

    /// <inheritdoc/>
    public override string Type => "heading";

    /// <summary>From 1 to 6.</summary>
    public int Level
    {
        get;
        init => field = value is >= 1 and <= 6
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Level), value, "A heading's level is from 1 to 6.");
    }

    /// <inheritdoc/>
    protected internal override ElementNode Continuation(bool isAtEnd) => isAtEnd
        ? base.Continuation(isAtEnd)
        : new HeadingNode(Level) { Direction = Direction, Alignment = Alignment, Indent = Indent };

    /// <inheritdoc/>
    protected internal override ElementNode? Collapsed() => Children.Count == 0 ? new ParagraphNode() : null;

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Level = (fields.GetChoice("tag", Tags) ?? 0) + 1 };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields) => fields.Write("tag", Tags[Level - 1]);
}
