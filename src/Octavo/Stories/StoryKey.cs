using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Makes the keys of an application's own kinds of story, such as a note in the margin.</summary>
public static class StoryKey
{
    /// <summary>
    /// A key whose value is a story: a part of the document with text of its own, as a footnote is. Declare it with
    /// <see cref="Schema.Declaring"/>.
    /// </summary>
    public static StateKey<Document?> Create(string name, StateRules? rules = null) =>
        new(new StateName(IsOctavos: false, name), null, StoredStory.Read, StoredStory.Write)
        {
            HoldsStories = true,
            Rules = rules ?? new(),
        };
}
