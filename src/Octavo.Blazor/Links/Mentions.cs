using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>Offers names after an <c>@</c>, and inserts the one picked as a <see cref="MentionNode"/>.</summary>
/// <param name="source">Finds the names for what has been typed.</param>
internal sealed class Mentions(Func<string, CancellationToken, Task<IEnumerable<string>>> source) : EditorExtension
{
    /// <summary>How many names are shown at most.</summary>
    public int Limit { get; init; } = 20;

    protected internal override void Contribute(EditorParts parts) =>
        parts.Typeaheads.Add(new Typeahead("@", "Mentions", FindAsync));

    private static EditorAction Mention(string name) => new(name, name, "mention")
    {
        Edit = tx =>
        {
            tx.Name = "Mention";
            tx.InsertNodes(new MentionNode(name), new TextNode(" "));
        },
        IsLiteral = true,
    };

    private async Task<IEnumerable<EditorAction>> FindAsync(TypeaheadQuery query) =>
        (await source(query.Text, query.Cancellation)).Take(Limit).Select(Mention);
}
