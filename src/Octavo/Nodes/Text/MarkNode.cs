namespace Octavo.Nodes;

/// <summary>
/// Ties text to things outside the document, such as comments, by their ids. With a label it is an anchor.
/// </summary>
public record MarkNode : ElementNode
{
    internal static readonly StateKey<string?> LabelKey =
        StateKey.Octavo<string?>("anchor", null, json => json.GetString(), label => label, new() { Continues = true });

    internal static readonly StateKey<bool> CompleteKey = StateKey.Octavo(
        "complete", false, json => json.GetBoolean(), isComplete => isComplete, new() { Continues = true });

    internal static readonly StateKey<TextLock> LockKey =
        StateKey.OctavoChoice<TextLock>("lock", ["none", "rewrites", "all"], new() { Continues = true });

    /// <summary>Takes the inline nodes or strings that it covers.</summary>
    public MarkNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    /// <inheritdoc/>
    public override string Type => "mark";

    /// <inheritdoc/>
    public override bool IsInline => true;

    /// <summary>What the host knows the region by. Octavo gives them no meaning.</summary>
    public ValueList<string> Ids { get; init; } = [];

    /// <summary>Names the region as an anchor, which stays while its text is replaced.</summary>
    public string? Label { get => State.Get(LabelKey); init => State = State.With(LabelKey, value); }

    /// <summary>Whether the writer has finished with the anchor.</summary>
    public bool IsComplete { get => State.Get(CompleteKey); init => State = State.With(CompleteKey, value); }

    /// <summary>Which edits of its text are refused: by default, none.</summary>
    public TextLock Lock { get => State.Get(LockKey); init => State = State.With(LockKey, value); }

    /// <inheritdoc/>
    public override bool CanBeEmpty => Label is not null;

    /// <inheritdoc/>
    public override bool AcceptsTextAtEdges => Label is not null && !IsComplete && Lock != TextLock.All;

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        this with { Ids = fields.GetStrings("ids") ?? [] };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields) => fields.Write("ids", Ids);
}
