namespace Octavo.Nodes;

/// <summary>A run of text in one format.</summary>
public record TextNode(string Text = "", TextFormat Format = TextFormat.None) : Node
{
    /// <inheritdoc/>
    public override string Type => "text";

    /// <summary>CSS declarations, such as <c>color: red;</c>, kept letter for letter.</summary>
    public string Style { get; init; } = "";

    /// <summary>By default, it is edited a character at a time.</summary>
    public TextMode Mode { get; init; }

    /// <summary>By default, none: it joins neighbours that look alike.</summary>
    public TextDetail Detail { get; init; }

    /// <inheritdoc/>
    public sealed override bool IsInline => true;

    /// <inheritdoc/>
    public sealed override string TextContent => Text;

    /// <summary>Whether this is ordinary text, with no meaning of its own that an edit could break.</summary>
    public bool IsSimple => Mode == TextMode.Normal && IsPlainType;

    /// <summary>Whether text typed at either end joins this node rather than a new one beside it.</summary>
    public virtual bool AcceptsTextAtEdges => Mode == TextMode.Normal;

    /// <summary>False for the kinds of text that stand for something, such as a hashtag.</summary>
    protected virtual bool IsPlainType => GetType() == typeof(TextNode);

    internal bool IsMergeable => IsSimple && (Detail & TextDetail.Unmergeable) == 0;

    /// <summary>Ordinary text that looks the same.</summary>
    internal TextNode AsPlainText() => new(Text, Format) { Style = Style, State = State.Continued };

    internal bool MergesWith(TextNode next) =>
        IsMergeable && next.IsMergeable && Format == next.Format && Equals(next with { Text = Text });
}
