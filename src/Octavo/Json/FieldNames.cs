using System.Text.Json;

namespace Octavo.Json;

/// <summary>The names that nearly every node writes. Encoding them each time is an eighth of a book's save.</summary>
internal static class FieldNames
{
    public static readonly JsonEncodedText Children = JsonEncodedText.Encode("children");
    public static readonly JsonEncodedText Detail = JsonEncodedText.Encode("detail");
    public static readonly JsonEncodedText Direction = JsonEncodedText.Encode("direction");
    public static readonly JsonEncodedText Format = JsonEncodedText.Encode("format");
    public static readonly JsonEncodedText Indent = JsonEncodedText.Encode("indent");
    public static readonly JsonEncodedText Mode = JsonEncodedText.Encode("mode");
    public static readonly JsonEncodedText Style = JsonEncodedText.Encode("style");
    public static readonly JsonEncodedText Text = JsonEncodedText.Encode("text");
    public static readonly JsonEncodedText TextFormat = JsonEncodedText.Encode("textFormat");
    public static readonly JsonEncodedText TextStyle = JsonEncodedText.Encode("textStyle");
    public static readonly JsonEncodedText Type = JsonEncodedText.Encode("type");
    public static readonly JsonEncodedText Version = JsonEncodedText.Encode("version");
}
