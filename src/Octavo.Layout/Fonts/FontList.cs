using System.Globalization;
using System.Text.Json;

namespace Octavo.Layout.Fonts;

/// <summary>
/// A JSON list of faces, which says enough of each that it need not be fetched before text needs it. The optional
/// packages have one, and <c>octavo serve</c> writes one for the browser. docs/fonts.md has the fields.
/// </summary>
internal static class FontList
{
    /// <summary><paramref name="open"/> gets a face's name and file name.</summary>
    public static List<FontSource> Read(byte[] json, Func<FaceName, string, Task<FontFace>> open)
    {
        var sources = new List<FontSource>();
        try
        {
            using var list = JsonDocument.Parse(json);
            foreach (var face in list.RootElement.EnumerateArray())
            {
                sources.Add(SourceOf(face, open));
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException
            or FormatException)
        {
            throw new InvalidDataException("it is not a list of fonts", error);
        }

        return sources;
    }

    private static FontSource SourceOf(JsonElement face, Func<FaceName, string, Task<FontFace>> open)
    {
        string Text(string field) => face.GetProperty(field).GetString() ?? throw new FormatException();
        bool Flag(string field) => face.TryGetProperty(field, out var value) && value.GetBoolean();
        var name = new FaceName(Text("family"), face.GetProperty("weight").GetInt32(), Flag("italic"));
        var file = Text("file");
        return new(name, () => open(name, file), RangesIn(Text("ranges")))
        {
            IsLastResort = Flag("lastResort"),
            Language = face.TryGetProperty("language", out var language) ? language.GetString() : null,
        };
    }

    private static CharacterSet RangesIn(string text)
    {
        var bounds = text.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries);
        int Bound(int index) => int.Parse(bounds[index], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        var ranges = new (int, int)[bounds.Length / 2];
        for (var index = 0; index < ranges.Length; index++)
        {
            ranges[index] = (Bound(2 * index), Bound((2 * index) + 1));
        }

        return new(ranges);
    }
}
