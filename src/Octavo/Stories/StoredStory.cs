using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A story in a stored value, in the form of a nested editor's state. A malformed one is absent.</summary>
internal static class StoredStory
{
    public static Document? Read(JsonElement json, string name, StoryTable stories) =>
        json.TryGetProperty(name, out var holder) ? Read(holder, stories) : null;

    public static Document? Read(JsonElement holder, StoryTable stories) =>
        stories.Find(holder) is { } root ? new Document(new NodeTree(root), stories.Schema) : null;

    public static JsonNode? Write(Document? story, StoryTable stories)
    {
        if (story is null)
        {
            return null;
        }

        stories.Schema = story.Schema;
        return stories.Add(story.Root);
    }
}
