using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>
/// Makes to a JSON value the change that leads from one other value to another, field by field. What the change does
/// not touch stays: fields that its maker did not know, and what someone else has changed meanwhile.
/// </summary>
internal static class JsonMerge
{
    public static JsonText Apply(JsonText current, JsonText before, JsonText after) =>
        JsonText.Written(json => Write(json, current.Element, before.Element, after.Element));

    private static void Write(Utf8JsonWriter json, JsonElement current, JsonElement before, JsonElement after)
    {
        var areOneKind = current.ValueKind == after.ValueKind && before.ValueKind == after.ValueKind;
        if (AreEqual(before, after))
        {
            FieldWriter.WriteValue(json, current);
        }
        else if (areOneKind && after.ValueKind == JsonValueKind.Object)
        {
            WriteObject(json, FieldsOf(current), FieldsOf(before), FieldsOf(after));
        }
        else if (areOneKind && after.ValueKind == JsonValueKind.Array && HoldsRecords(before) && HoldsRecords(after))
        {
            WriteList(json, [.. current.EnumerateArray()], [.. before.EnumerateArray()], after);
        }
        else
        {
            FieldWriter.WriteValue(json, after);
        }
    }

    private static void WriteObject(
        Utf8JsonWriter json,
        OrderedDictionary<string, JsonElement> current,
        OrderedDictionary<string, JsonElement> before,
        OrderedDictionary<string, JsonElement> after)
    {
        json.WriteStartObject();
        foreach (var name in current.Keys.Union(after.Keys))
        {
            var old = before.GetValueOrDefault(name);
            var wanted = after.GetValueOrDefault(name);
            if ((AreEqual(old, wanted) ? current : after).ContainsKey(name))
            {
                json.WritePropertyName(name);
                Write(json, current.GetValueOrDefault(name), old, wanted);
            }
        }

        json.WriteEndObject();
    }

    private static void WriteList(Utf8JsonWriter json, JsonElement[] current, JsonElement[] before, JsonElement after)
    {
        // For each record of the old list, where it is now. One that is only spelt differently is still in its place.
        var places = Array.ConvertAll(before, record => IndexOf(record, current));
        for (var index = 0; index < places.Length && current.Length == before.Length; index++)
        {
            places[index] = places[index] < 0 && !places.Contains(index) ? index : places[index];
        }

        json.WriteStartArray();
        foreach (var record in after.EnumerateArray())
        {
            if (IndexOf(record, before) is >= 0 and var old && places[old] >= 0)
            {
                Write(json, current[places[old]], before[old], record);
            }
            else
            {
                FieldWriter.WriteValue(json, record);
            }
        }

        foreach (var index in Enumerable.Range(0, current.Length).Except(places))
        {
            FieldWriter.WriteValue(json, current[index]);
        }

        json.WriteEndArray();
    }

    /// <summary>A record in a list is known by its first field, such as a style's name.</summary>
    private static int IndexOf(JsonElement record, JsonElement[] list)
    {
        var identity = record.EnumerateObject().First();
        var name = JsonStrings.NameOf(identity);
        return Array.FindIndex(list, other => other.ValueKind == JsonValueKind.Object
            && other.TryGetProperty(name, out var value)
            && AreEqual(value, identity.Value));
    }

    private static bool HoldsRecords(JsonElement list) =>
        list.EnumerateArray().All(item => item.ValueKind == JsonValueKind.Object && item.GetPropertyCount() > 0);

    private static bool AreEqual(JsonElement first, JsonElement second) => first.ValueKind == second.ValueKind
        && (first.ValueKind == JsonValueKind.Undefined || JsonElement.DeepEquals(first, second));

    private static OrderedDictionary<string, JsonElement> FieldsOf(JsonElement record)
    {
        var fields = new OrderedDictionary<string, JsonElement>();
        foreach (var field in record.EnumerateObject())
        {
            fields[JsonStrings.NameOf(field)] = field.Value;
        }

        return fields;
    }
}
