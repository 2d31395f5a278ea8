using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Json;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A document inside a stored value, as Lexical stores a nested editor. A malformed one is absent.</summary>
internal static class StoredStory
{
    public static Document? Read(JsonElement json, string name, Schema schema) =>
        json.TryGetProperty(name, out var story) && NestedTrees.Read(story, schema) is { } tree
            ? new Document(tree, schema)
            : null;

    public static JsonNode? Write(Document? story) => story is null
        ? null
        : JsonNode.Parse(story.ToJson(), documentOptions: new JsonDocumentOptions { MaxDepth = JsonText.MaxDepth });
}
