namespace Octavo.Nodes;

/// <summary>
/// Holds <see cref="ListItemNode"/>s. A nested list is the only child of an item that takes no number.
/// </summary>
public record ListNode : ElementNode
{
    private static readonly string[] ListTypes = ["number", "bullet", "check"];

    internal static readonly StateKey<ListNumbering> NumberingKey = StateKey.OctavoChoice<ListNumbering>(
        "numbering",
        ["decimal", "lower-alpha", "upper-alpha", "lower-roman", "upper-roman"],
        new() { Continues = true });

    /// <summary>Takes <see cref="ListItemNode"/>s. A string or another inline node is an item by itself.</summary>
    public ListNode(ListType listType = ListType.Number, params ReadOnlySpan<Node> items)
        : base(Nesting.EachInline(items, inline => new ListItemNode(inline))) => ListType = listType;

    /// <inheritdoc/>
    public override string Type => "list";

    /// <inheritdoc/>
    public override bool CanBeEmpty => false;

    /// <inheritdoc/>
    public override bool CanIndent => false;

    /// <summary>What stands before each item.</summary>
    public ListType ListType { get; init; }

    /// <summary>The first item's number.</summary>
    public int Start { get; init; } = 1;

    /// <summary>
    /// Has meaning in a numbered list only. It is stored as node state, since Lexical has only digits.
    /// </summary>
    public ListNumbering Numbering
    {
        get => State.Get(NumberingKey);
        init => State = State.With(NumberingKey, value);
    }

    internal override bool IsTextBlock => false;

    /// <summary>Whether the two are one list when they stand side by side.</summary>
    internal bool MergesWith(ListNode next) =>
        ListType == next.ListType && Type == next.Type && Numbering == next.Numbering;

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields)
    {
        // The oldest files have only the tag.
        var byTag = fields.GetString("tag") == "ul" ? ListType.Bullet : ListType.Number;
        return this with
        {
            ListType = (ListType?)fields.GetChoice("listType", ListTypes) ?? byTag,
            Start = fields.GetInteger("start") ?? 1,
        };
    }

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.Write("listType", ListTypes[(int)ListType]);
        fields.Write("start", Start);
        fields.Write("tag", ListType == ListType.Number ? "ol" : "ul");
    }
}
