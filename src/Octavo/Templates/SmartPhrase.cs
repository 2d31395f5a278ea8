using System.Text.Json;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>Content that a short trigger, such as <c>.hpi</c>, expands to.</summary>
public sealed record SmartPhrase(string Trigger, Document Content)
{
    /// <summary>
    /// A phrase of text, with a paragraph for each line. It may hold placeholders, fields and anchors.
    /// </summary>
    public SmartPhrase(string trigger, string text)
        : this(trigger, Document.FromText(text))
    {
    }

    /// <summary>Where the root node keeps the phrases that come with a document.</summary>
    public static StateKey<ValueList<SmartPhrase>> Key { get; } = StateKey.OctavoStories<ValueList<SmartPhrase>>(
        "phrases",
        [],
        (json, stories) => StoredParts.List(json, phrase => Read(phrase, stories)) ?? [],
        (all, stories) => StoredParts.Write(all, phrase => StoredFields.Write(
            ("trigger", phrase.Trigger),
            ("description", phrase.Description),
            ("content", StoredStory.Write(phrase.Content, stories)))),
        new() { HidesStories = true });

    /// <summary>What a menu shows beside the trigger.</summary>
    public string? Description { get; init; }

    private static SmartPhrase? Read(JsonElement json, StoryTable stories) =>
        StoredFields.String(json, "trigger") is { } trigger
        && StoredStory.Read(json, "content", stories) is { } content
            ? new SmartPhrase(trigger, content) { Description = StoredFields.String(json, "description") }
            : null;
}
