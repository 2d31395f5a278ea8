using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>
/// A value as it is stored, with the stories taken out of it, so that one can be edited and nothing be serialised. In
/// place of each <c>"root"</c> the JSON has that story's index or, if it was no story, itself in an array.
/// </summary>
/// <param name="Json">What is around the stories.</param>
/// <param name="Stories">Null for a kind of value that has none, whose JSON is just as it is stored.</param>
internal sealed record StoredValue(JsonText Json, ValueList<RootNode>? Stories = null)
{
    /// <param name="json">The value with its stories in it.</param>
    /// <param name="readStory">Reads the object around a root; null if that is malformed.</param>
    public static StoredValue WithStoriesOf(JsonElement json, Func<JsonElement, RootNode?> readStory)
    {
        var stories = new List<RootNode>();
        var frame = JsonText.Written(writer => Copy(json, writer, (holder, root) =>
        {
            if (readStory(holder) is { } story)
            {
                writer.WriteNumberValue(stories.Count);
                stories.Add(story);
                return;
            }

            writer.WriteStartArray();
            FieldWriter.WriteValue(writer, root);
            writer.WriteEndArray();
        }));
        return new(frame, [.. stories]);
    }

    public void Write(Utf8JsonWriter json, Action<RootNode> writeStory)
    {
        if (Stories is null)
        {
            FieldWriter.WriteValue(json, Json.Element);
            return;
        }

        Copy(Json.Element, json, (_, root) =>
        {
            if (root.ValueKind == JsonValueKind.Number)
            {
                writeStory(Stories[root.GetInt32()]);
            }
            else
            {
                FieldWriter.WriteValue(json, root[0]);
            }
        });
    }

    /// <summary>The same object if no story is changed.</summary>
    public StoredValue MapStories(Func<RootNode, RootNode> change)
    {
        if (Stories is not { Count: > 0 })
        {
            return this;
        }

        ValueList<RootNode> changed = [.. Stories.Select(change)];
        return changed.SequenceEqual(Stories, ReferenceEqualityComparer.Instance) ? this : new(Json, changed);
    }

    /// <summary>This value, changed as <paramref name="before"/> was to give <paramref name="after"/>.</summary>
    public StoredValue Merge(StoredValue before, StoredValue after)
    {
        if (Stories is null || before.Stories is null || after.Stories is null)
        {
            return (Stories ?? after.Stories) is null ? new(JsonMerge.Apply(Json, before.Json, after.Json)) : after;
        }

        var all = new List<RootNode>();
        JsonText Shared(StoredValue value) => value.Renumbered(all, (a, b) => a.Key == b.Key && a.Equals(b));
        var merged = JsonMerge.Apply(Shared(this), Shared(before), Shared(after));
        var kept = new List<RootNode>();
        return new(new StoredValue(merged, [.. all]).Renumbered(kept, (_, _) => false), [.. kept]);
    }

    public bool Equals(StoredValue? other)
    {
        if (other is null || Stories?.Count != other.Stories?.Count)
        {
            return false;
        }

        if (Json == other.Json)
        {
            return Equals(Stories, other.Stories);
        }

        // The fields, and so the stories, may only be in another order.
        var all = new List<RootNode>();
        return Stories?.Count > 1 && Renumbered(all, Equals) == other.Renumbered(all, Equals);
    }

    public override int GetHashCode() => Json.GetHashCode();

    private static void Copy(JsonElement json, Utf8JsonWriter writer, Action<JsonElement, JsonElement> writeRoot)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                writer.WriteStartObject();
                foreach (var field in json.EnumerateObject())
                {
                    var name = JsonStrings.NameOf(field);
                    writer.WritePropertyName(name);
                    if (name == "root")
                    {
                        writeRoot(json, field.Value);
                    }
                    else
                    {
                        Copy(field.Value, writer, writeRoot);
                    }
                }

                writer.WriteEndObject();
                break;
            case JsonValueKind.Array:
                writer.WriteStartArray();
                foreach (var item in json.EnumerateArray())
                {
                    Copy(item, writer, writeRoot);
                }

                writer.WriteEndArray();
                break;
            default:
                FieldWriter.WriteValue(writer, json);
                break;
        }
    }

    /// <summary>The JSON with indexes into another list, which gets the stories that it lacks.</summary>
    private JsonText Renumbered(List<RootNode> list, Func<RootNode, RootNode, bool> areOne) =>
        JsonText.Written(writer => Copy(Json.Element, writer, (_, root) =>
        {
            if (root.ValueKind != JsonValueKind.Number)
            {
                FieldWriter.WriteValue(writer, root);
                return;
            }

            var story = Stories![root.GetInt32()];
            var index = list.FindIndex(other => areOne(story, other));
            writer.WriteNumberValue(index < 0 ? list.Count : index);
            if (index < 0)
            {
                list.Add(story);
            }
        }));
}
