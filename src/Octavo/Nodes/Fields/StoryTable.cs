using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Nodes;

/// <summary>The stories of one <see cref="StoredValue"/>, while its key reads or writes it.</summary>
internal sealed class StoryTable(Schema schema, IEnumerable<RootNode> stories)
{
    public Schema Schema { get; set; } = schema;

    public List<RootNode> Stories { get; } = [.. stories];

    /// <summary>The story that an object stands for; null if it is none.</summary>
    public RootNode? Find(JsonElement holder) =>
        holder.ValueKind == JsonValueKind.Object
        && holder.TryGetProperty("root", out var index)
        && index.ValueKind == JsonValueKind.Number
            ? Stories.ElementAtOrDefault(index.GetInt32())
            : null;

    /// <summary>Returns the object that stands for it.</summary>
    public JsonObject Add(RootNode story)
    {
        Stories.Add(story);
        return new() { ["root"] = Stories.Count - 1 };
    }
}
