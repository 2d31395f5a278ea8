using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>
/// Reads and writes JSON strings that may hold half a surrogate pair. JavaScript stores such text, and
/// System.Text.Json refuses it on the way in and replaces it on the way out.
/// </summary>
internal static class JsonStrings
{
    public static string NameOf(JsonProperty field) =>
        Unescape(System.Runtime.InteropServices.JsonMarshal.GetRawUtf8PropertyName(field));

    public static string Read(JsonElement value) => value.ValueKind == JsonValueKind.String
        ? Unescape(JsonMarshal.GetRawUtf8Value(value)[1..^1])
        : throw new JsonException($"A string was expected, not {value.ValueKind}.");

    /// <summary>Decodes what stands between the quotation marks of a valid JSON string.</summary>
    public static string Unescape(ReadOnlySpan<byte> escaped)
    {
        var next = escaped.IndexOf((byte)'\\');
        if (next < 0)
        {
            return Encoding.UTF8.GetString(escaped);
        }

        var text = new StringBuilder(escaped.Length);
        for (; next >= 0; next = escaped.IndexOf((byte)'\\'))
        {
            var code = (char)escaped[next + 1];
            text.Append(Encoding.UTF8.GetString(escaped[..next])).Append(code switch
            {
                'u' =>
                    (char)int.Parse(escaped.Slice(next + 2, 4), NumberStyles.HexNumber, CultureInfo.InvariantCulture),
                'n' => '\n',
                't' => '\t',
                'r' => '\r',
                'b' => '\b',
                'f' => '\f',
                _ => code,
            });
            escaped = escaped[(next + (code == 'u' ? 6 : 2))..];
        }

        return text.Append(Encoding.UTF8.GetString(escaped)).ToString();
    }

    public static void Write(Utf8JsonWriter writer, string? text)
    {
        if (text is null || !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF'))
        {
            writer.WriteStringValue(text);
            return;
        }

        var json = new StringBuilder("\"");
        foreach (var unit in text)
        {
            if (char.IsSurrogate(unit) || unit is < ' ' or '"' or '\\')
            {
                json.Append(CultureInfo.InvariantCulture, $"\\u{(int)unit:x4}");
            }
            else
            {
                json.Append(unit);
            }
        }

        writer.WriteRawValue(json.Append('"').ToString(), skipInputValidation: true);
    }
}
