using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Nodes;

/// <summary>A JSON value that is equal to any other spelling of the same value.</summary>
internal readonly record struct JsonText(JsonElement Element)
{
    /// <summary>Deep enough for a document nested to the limit inside a value.</summary>
    public const int MaxDepth = 1000;

    public static JsonText Parse(ReadOnlySpan<byte> json) =>
        new(JsonElement.Parse(json, new JsonDocumentOptions
        {
            MaxDepth = MaxDepth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        }));

    public static JsonText From(JsonNode? value)
    {
        if (value is null)
        {
            return Parse("null"u8);
        }

        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            value.WriteTo(writer);
        }

        return Parse(buffer.WrittenSpan);
    }

    public bool Equals(JsonText other) => JsonElement.DeepEquals(Element, other.Element);

    public override int GetHashCode() => (int)Element.ValueKind;
}
