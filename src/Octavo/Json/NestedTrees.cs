using System.Runtime.InteropServices;
using System.Text.Json;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>Reads the documents inside stored values. Their limits are checked with those of the file.</summary>
internal static class NestedTrees
{
    /// <summary>Null for a value that is no document, or a malformed one.</summary>
    public static NodeTree? Read(JsonElement json, Schema schema)
    {
        if (json.ValueKind != JsonValueKind.Object || !json.TryGetProperty("root", out _))
        {
            return null;
        }

        try
        {
            var options = LoadOptions.Unlimited with { Schema = schema };
            return Adoption.TreeOf(LexicalJson.Read(JsonMarshal.GetRawUtf8Value(json).ToArray(), options, []), schema);
        }
        catch (DocumentFormatException)
        {
            return null;
        }
    }

    /// <summary>The roots of the stories that a node holds, under whichever key, or as its caption.</summary>
    public static IEnumerable<Node> HeldBy(Node node) => node is ImageNode image
        ? node.State.OctavoValues.Append(image.Caption.Element).SelectMany(In)
        : node.State.OctavoValues.SelectMany(In);

    private static IEnumerable<Node> In(JsonElement value)
    {
        var pending = new Stack<JsonElement>([value]);
        while (pending.TryPop(out var json))
        {
            if (Read(json, Schema.Standard) is { } story)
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
}
