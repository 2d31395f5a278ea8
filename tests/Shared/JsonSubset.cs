using System.Text.Json.Nodes;

namespace Octavo.Testing;

/// <summary>Compares JSON as a program that was written for an earlier release reads it: fields may be added.</summary>
internal static class JsonSubset
{
    /// <summary>The string "*" stands for any string.</summary>
    public static void AssertWithin(JsonNode? expected, JsonNode? actual)
    {
        switch (expected)
        {
            case JsonObject fields:
                Assert.All(fields, field =>
                {
                    Assert.True(actual is JsonObject all && all.ContainsKey(field.Key), $"{actual} lacks {field.Key}.");
                    AssertWithin(field.Value, actual![field.Key]);
                });
                break;
            case JsonArray items:
                Assert.Equal(items.Count, actual?.AsArray().Count);
                Assert.All(items, (item, index) => AssertWithin(item, actual![index]));
                break;
            case JsonValue value when value.ToJsonString() == "\"*\"":
                Assert.NotNull((string?)actual);
                break;
            default:
                Assert.True(
                    JsonNode.DeepEquals(expected, actual),
                    $"{expected?.GetPath()} is {actual}, not {expected}.");
                break;
        }
    }
}
