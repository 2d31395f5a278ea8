using System.Globalization;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A note at the foot of the page. Its mark is a token of text, which pages show as its number.</summary>
public sealed record Footnote(Document Content)
{
    /// <summary>A note of plain text.</summary>
    public Footnote(string text)
        : this(Document.FromText(text))
    {
    }

    /// <summary>Where the mark keeps its note.</summary>
    public static StateKey<Footnote?> Key { get; } = StateKey.OctavoStories<Footnote?>(
        "footnote",
        null,
        (json, stories) => StoredStory.Read(json, "content", stories) is { } content ? new Footnote(content) : null,
        (note, stories) => StoredFields.Write(("content", StoredStory.Write(note?.Content, stories))),
        new() { ComputeText = NumberOf, Feature = Features.Footnotes });

    /// <summary>The mark. Its own text, a raised asterisk, shows where there are no pages.</summary>
    public TextNode ToNode() =>
        new("*", TextFormat.Superscript) { Mode = TextMode.Token, State = NodeState.Empty.With(Key, this) };

    private static string? NumberOf(TextNode mark, IPageFacts facts) => mark.State.Get(Key) is null
        ? null
        : facts.NumberOf(mark, Key)?.ToString(CultureInfo.InvariantCulture);
}
