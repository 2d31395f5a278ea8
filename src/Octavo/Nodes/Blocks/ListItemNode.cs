namespace Octavo.Nodes;

/// <summary>An item's number and depth follow from where it stands, so it holds neither.</summary>
public record ListItemNode : ElementNode
{
    /// <summary>Takes inline nodes or strings. A document gives a list among them an item of its own.</summary>
    public ListItemNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    /// <inheritdoc/>
    public override string Type => "listitem";

    /// <summary>Has meaning in a check list only.</summary>
    public bool IsChecked { get; init; }

    /// <summary>The list that this item exists to hold, if it is such an item.</summary>
    public ListNode? NestedList => Children.Count > 0 ? Children[0] as ListNode : null;

    /// <summary>The item remembers the look of its first text, which its marker keeps when that is deleted.</summary>
    internal ListItemNode WithLookOfText() =>
        Children is [TextNode text, ..] ? this with { TextFormat = text.Format, TextStyle = text.Style } : this;

    /// <inheritdoc/>
    protected internal override ElementNode Continuation(bool isAtEnd) =>
        this with { Children = NodeList.Empty, IsChecked = false, State = State.Continued, UnknownFields = null };

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields)
    {
        _ = fields.GetNumber("value");
        return this with { IsChecked = fields.GetBoolean("checked") ?? false, Indent = 0 };
    }
}
