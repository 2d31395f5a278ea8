using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Nodes;

/// <summary>A JSON value that is equal to any other spelling of the same value.</summary>
internal readonly record struct JsonText(JsonElement Element)
{
    /// <summary>Deep enough for a document nested to the limit inside a value.</summary>
    public const int MaxDepth = 1000;

    public static JsonText NoFields => Parse("{}"u8);

    /// <summary>How many objects and arrays are around its innermost value.</summary>
    public int Depth => Element.ValueKind switch
    {
        JsonValueKind.Object => 1 + Deepest(Element.EnumerateObject().Select(each => each.Value)),
        JsonValueKind.Array => 1 + Deepest(Element.EnumerateArray()),
        _ => 0,
    };

    public static JsonText Parse(ReadOnlySpan<byte> json) =>
        new(JsonElement.Parse(json, new JsonDocumentOptions
        {
            MaxDepth = MaxDepth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        }));

    public static JsonText From(JsonNode? value) =>
        value is null ? Parse("null"u8) : Written(json => value.WriteTo(json));

    public static JsonText Written(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            write(writer);
        }

        return Parse(buffer.WrittenSpan);
    }

    public bool Equals(JsonText other) => JsonElement.DeepEquals(Element, other.Element);

    public override int GetHashCode() => (int)Element.ValueKind;

    private static int Deepest(IEnumerable<JsonElement> values) =>
        values.Select(value => new JsonText(value).Depth).DefaultIfEmpty().Max();
}
