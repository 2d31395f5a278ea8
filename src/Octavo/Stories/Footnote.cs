using System.Text.Json;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A footnote or an endnote. Its mark is a token of text, which pages show as its number.</summary>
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
        Read,
        (note, stories) => StoredFields.Write(
            ("content", StoredStory.Write(note?.Content, stories)),
            ("endnote", note?.IsEndnote == true ? true : null),
            ("mark", note?.Mark)),
        new() { ComputeText = LabelOf, Feature = Features.Footnotes });

    /// <summary>Whether it stands after the document's text. Endnotes are counted apart from footnotes.</summary>
    public bool IsEndnote { get; init; }

    /// <summary>A sign that it has in place of a number. It then takes no place in the count.</summary>
    public string? Mark { get; init; }

    /// <summary>The mark. Its own text, a raised asterisk, shows where there are no pages.</summary>
    public TextNode ToNode() =>
        new("*", TextFormat.Superscript) { Mode = TextMode.Token, State = NodeState.Empty.With(Key, this) };

    private static Footnote? Read(JsonElement json, StoryTable stories) =>
        StoredStory.Read(json, "content", stories) is { } content
            ? new Footnote(content)
            {
                IsEndnote = StoredFields.Boolean(json, "endnote") ?? false,
                Mark = StoredFields.String(json, "mark") is { Length: > 0 } mark ? mark : null,
            }
            : null;

    private static string? LabelOf(TextNode mark, IPageFacts facts) =>
        mark.State.Get(Key) is null ? null : (facts as IFieldFacts)?.LabelOf(mark);
}
