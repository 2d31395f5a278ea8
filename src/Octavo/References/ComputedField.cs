using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>What a cross-reference shows of its target.</summary>
public enum ReferenceKind
{
    /// <summary>The number with those of the levels above: 2.1(a).</summary>
    FullNumber,

    /// <summary>As much of that as differs from the number of the block that refers to it.</summary>
    RelativeNumber,

    /// <summary>The block's own marker: (a).</summary>
    Number,

    /// <summary>The words of the bookmark.</summary>
    Text,

    /// <summary>The number of its page.</summary>
    Page,

    /// <summary>The number of the note whose mark is in the bookmark.</summary>
    Note,
}

/// <summary>
/// A token whose text follows the document, such as a cross-reference or the number of a figure. Its own text is its
/// last result, which shows where it cannot be worked out.
/// </summary>
/// <param name="Instruction">As Word has it, such as <c>STYLEREF "Heading 1"</c>.</param>
public sealed record ComputedField(string Instruction)
{
    /// <summary>What a reference shows when its target has gone.</summary>
    internal const string Missing = "[reference not found]";

    internal const string MissingWarning = $"a cross-reference has no target, and shows as {Missing}";

    /// <summary>Where a text node keeps it.</summary>
    public static StateKey<ComputedField?> Key { get; } = StateKey.Octavo<ComputedField?>(
        "computed", null, json => new(json.GetString() ?? ""), own => own?.Instruction, new() { ComputeText = TextOf });

    /// <summary>As Word has it.</summary>
    public string Instruction { get; } = Instruction;

    internal FieldCode Code => field ??= new(Instruction);

    /// <summary>A cross-reference, which is also a link.</summary>
    public static ComputedField ReferenceTo(string bookmark, ReferenceKind kind = ReferenceKind.FullNumber)
    {
        var name = FieldCode.Quote(bookmark);
        return new(kind switch
        {
            ReferenceKind.FullNumber => $@"REF {name} \w \h",
            ReferenceKind.RelativeNumber => $@"REF {name} \r \h",
            ReferenceKind.Number => $@"REF {name} \n \h",
            ReferenceKind.Text => $@"REF {name} \h",
            ReferenceKind.Page => $@"PAGEREF {name} \h",
            _ => $@"NOTEREF {name} \h",
        });
    }

    /// <summary>The words that start a caption: "Figure 3", or by chapter "Figure 2.1".</summary>
    /// <param name="label">What is counted, such as Figure or Table.</param>
    /// <param name="byChapter">Whether the count restarts after, and shows the number of, each Heading 1.</param>
    public static Node[] CaptionLabel(string label, bool byChapter = false)
    {
        var sequence = $@"SEQ {FieldCode.Quote(label.Replace(' ', '_'))} \* ARABIC";
        Node[] chapter = byChapter ? [new ComputedField(@"STYLEREF 1 \s").ToNode(), "."] : [];
        return [$"{label} ", .. chapter, new ComputedField(byChapter ? $@"{sequence} \s 1" : sequence).ToNode()];
    }

    /// <summary>The token. <see cref="FieldResults.UpdateFields(Document)"/> makes its result its text.</summary>
    public TextNode ToNode() => new("#") { Mode = TextMode.Token, State = NodeState.Empty.With(Key, this) };

    /// <inheritdoc/>
    public bool Equals(ComputedField? other) => Instruction == other?.Instruction;

    /// <inheritdoc/>
    public override int GetHashCode() => Instruction.GetHashCode(StringComparison.Ordinal);

    /// <summary>Those in a node and its stories.</summary>
    internal static IEnumerable<ComputedField> AllIn(Node top) =>
        top.EveryNode().Select(node => node.State.Get(Key)).OfType<ComputedField>();

    private static string? TextOf(TextNode token, IPageFacts page) => (token.State.Get(Key)?.Code, page) switch
    {
        ({ IsLive: true, Kind: "PAGE" } code, IFieldFacts facts) =>
            code.Formats.Length == 0 ? facts.PageNumber : code.Write(facts.PageValue),
        ({ IsLive: true, Kind: "NUMPAGES" } code, _) => code.Write(page.PageCount),
        ({ IsLive: true }, IFieldFacts facts) => facts.ResultOf(token),
        _ => null,
    };
}
