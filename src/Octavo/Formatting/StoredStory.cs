using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A document inside a stored value, as Lexical stores a nested editor. A malformed one is absent.</summary>
internal static class StoredStory
{
    public static Document? Read(JsonElement json, string name) =>
        json.TryGetProperty(name, out var story) && IsStory(story) ? Parse(story) : null;

    /// <summary>The roots of the stories that a node holds, under whichever key, or as its caption.</summary>
    public static IEnumerable<Node> HeldBy(Node node) => node is ImageNode image
        ? node.State.OctavoValues.Append(image.Caption.Element).SelectMany(In)
        : node.State.OctavoValues.SelectMany(In);

    public static JsonNode? Write(Document? story) => story is null
        ? null
        : JsonNode.Parse(story.ToJson(), documentOptions: new JsonDocumentOptions { MaxDepth = JsonText.MaxDepth });

    private static bool IsStory(JsonElement json) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty("root", out _);

    private static IEnumerable<Node> In(JsonElement value)
    {
        var pending = new Stack<JsonElement>([value]);
        while (pending.TryPop(out var json))
        {
            if (IsStory(json) && Parse(json) is { } story)
            {
                yield return story.Root;
            }

            var inner = json.ValueKind switch
            {
                JsonValueKind.Object =>
                    json.EnumerateObject().Where(field => !field.NameEquals("root")).Select(field => field.Value),
                JsonValueKind.Array => json.EnumerateArray(),
                _ => Enumerable.Empty<JsonElement>(),
            };
            foreach (var each in inner)
            {
                pending.Push(each);
            }
        }
    }

    // The limits are those of the file that holds the story, and are checked when that is loaded.
    private static Document? Parse(JsonElement story)
    {
        try
        {
            return Document.ReadUnchecked(JsonMarshal.GetRawUtf8Value(story).ToArray(), LoadOptions.Unlimited, []);
        }
        catch (DocumentFormatException)
        {
            return null;
        }
    }
}
