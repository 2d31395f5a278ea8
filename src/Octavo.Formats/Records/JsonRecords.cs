using System.Text;
using System.Text.Json;

namespace Octavo.Formats.Records;

/// <summary>Reads an array of objects, objects one after another, or an object on each line.</summary>
internal sealed class JsonRecords(LoadOptions options)
{
    private readonly JsonSerializerOptions _lenient = new()
    {
        MaxDepth = options.MaxDepth,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>Whether the first two lines each begin an object, which those of one long object would not.</summary>
    public static bool AreLines(string sample) =>
        sample.Split(['\r', '\n'], 3, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            is [_, ['{', ..], ..] and ([[.., '}'], ..] or [_, [.., '}'], ..]);

    public IEnumerable<DataRecord> Lines(TextReader text)
    {
        for (var number = 1L; text.ReadLine() is { } line; number++)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return One(line.TrimEnd(' ', ','), DataRecord.PlaceOf("line", number));
            }
        }
    }

    public IEnumerable<DataRecord> Values(StreamReader text, char start)
    {
        // A mark is passed over here, since the parser would take it for the first value.
        var (stream, number) = (text.BaseStream, 0L);
        var isArray = start == '[';
        var mark = text.CurrentEncoding.Preamble.ToArray();
        var head = new byte[mark.Length];
        stream.Position = 0;
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Position = head.SequenceEqual(mark) ? mark.Length : 0;
        using var utf8 = Encoding.CreateTranscodingStream(stream, text.CurrentEncoding, Encoding.UTF8, leaveOpen: true);
        using var values = JsonSerializer
            .DeserializeAsyncEnumerable<JsonElement>(utf8, topLevelValues: !isArray, _lenient)
            .ToBlockingEnumerable()
            .GetEnumerator();
        while (Advance(values, ++number))
        {
            yield return Of(values.Current, DataRecord.PlaceOf("record", number));
        }
    }

    public DataRecord One(string json, string place)
    {
        try
        {
            var parsing = new JsonDocumentOptions { AllowTrailingCommas = true, MaxDepth = options.MaxDepth };
            return Of(JsonElement.Parse(json.Trim('\uFEFF'), parsing), place);
        }
        catch (JsonException error)
        {
            return new DataRecord(place, null, CauseOf(error));
        }
    }

    private bool Advance(IEnumerator<JsonElement> values, long number)
    {
        try
        {
            return values.MoveNext();
        }
        catch (JsonException error)
        {
            throw new DocumentFormatException(
                FormattableString.Invariant(
                    $"line {error.LineNumber + 1}: {CauseOf(error)}; records from {number} on were not read"),
                error);
        }
    }

    private static DataRecord Of(JsonElement json, string place) => json.ValueKind == JsonValueKind.Object
        ? new DataRecord(place, json)
        : new DataRecord(place, null, "this is not a JSON object");

    private string CauseOf(JsonException error) => LoadOptions.IsAboutDepth(error)
        ? options.ValuesTooDeep
        : "this is not valid JSON: " + error.Message.Split(" Path:")[0].Split(" LineNumber:")[0].TrimEnd('.');
}
