namespace Octavo.Nodes;

/// <summary>
/// Ties text to things outside the document, such as comments, by their ids. With a label it is an anchor.
/// </summary>
public record MarkNode : ElementNode
{
    private static readonly StateKey<string?> LabelKey =
        StateKey.Octavo<string?>("anchor", null, json => json.GetString(), label => label);

    private static readonly StateKey<bool> CompleteKey =
        StateKey.Octavo("complete", false, json => json.GetBoolean(), isComplete => isComplete);

    private static readonly StateKey<TextLock> LockKey =
        StateKey.OctavoChoice<TextLock>("lock", ["none", "rewrites", "all"]);

    public MarkNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    public override string Type => "mark";

    public override bool IsInline => true;

    public ValueList<string> Ids { get; init; } = [];

    /// <summary>Names the region as an anchor, which stays while its text is replaced.</summary>
    public string? Label { get => State.Get(LabelKey); init => State = State.With(LabelKey, value); }

    /// <summary>Whether the writer has finished with the anchor.</summary>
    public bool IsComplete { get => State.Get(CompleteKey); init => State = State.With(CompleteKey, value); }

    public TextLock Lock { get => State.Get(LockKey); init => State = State.With(LockKey, value); }

    public override bool CanBeEmpty => Label is not null;

    public override bool AcceptsTextAtEdges => Label is not null && !IsComplete && Lock != TextLock.All;

    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Ids = fields.GetStrings("ids") ?? [] };

    protected internal override void WriteFields(FieldWriter fields) => fields.Write("ids", Ids);
}
