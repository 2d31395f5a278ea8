using System.Text;
using System.Text.Json;
using Octavo.Suggesting;

namespace Octavo.Assist;

/// <summary>Takes what can be used from a language model's answer.</summary>
internal static class ModelAnswer
{
    private const int MostSuggestions = 50;
    private const int LongestText = 2000;
    private const int MostAttempts = 20;

    /// <exception cref="FormatException">The answer has no JSON array.</exception>
    public static List<Suggestion> SuggestionsIn(string answer, string text)
    {
        var suggestions = new List<Suggestion>();
        foreach (var item in ArrayIn(answer).EnumerateArray().Where(each => each.ValueKind == JsonValueKind.Object))
        {
            if (suggestions.Count < MostSuggestions
                && Locate(item, text) is { } found
                && !suggestions.Exists(other =>
                    other.Start < found.Start + found.Length && found.Start < other.Start + other.Length))
            {
                suggestions.Add(found);
            }
        }

        return suggestions;
    }

    public static string Clean(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => !Rune.IsControl(rune) && rune.Value != 0xFFFC));

    // Models wrap JSON in prose, fences and objects.
    private static JsonElement ArrayIn(string answer)
    {
        var utf8 = Encoding.UTF8.GetBytes(answer);
        foreach (var start in Enumerable.Range(0, utf8.Length).Where(index => utf8[index] == '[').Take(MostAttempts))
        {
            try
            {
                var reader = new Utf8JsonReader(
                    utf8.AsSpan(start),
                    new JsonReaderOptions { AllowTrailingCommas = true });
                if (JsonElement.ParseValue(ref reader) is var array
                    && array.EnumerateArray().All(each => each.ValueKind != JsonValueKind.Number))
                {
                    return array;
                }
            }
            catch (JsonException)
            {
                // That bracket was prose; the next may not be.
            }
        }

        throw new FormatException("The model's answer has no JSON array.");
    }

    private static Suggestion? Locate(JsonElement item, string text)
    {
        var (quote, before) = (Text(item, "quote"), Text(item, "before")?.TrimEnd() ?? "");
        if (quote is not { Length: > 0 }
            || Text(item, "replacement") is not { } replacement
            || quote.Contains('\uFFFC'))
        {
            return null;
        }

        var places = new List<int>();
        for (var at = -1; (at = text.IndexOf(quote, at + 1, StringComparison.Ordinal)) >= 0;)
        {
            places.AddRange(IsInWord(text, at) || IsInWord(text, at + quote.Length) ? [] : [at]);
        }

        // Where the words occur twice, only those before them can say which is meant.
        places = places.Count > 1 ? places.FindAll(at => text.AsSpan(0, at).TrimEnd().EndsWith(before)) : places;
        var confidence = item.TryGetProperty("confidence", out var given) && given.ValueKind == JsonValueKind.Number
            ? Math.Clamp(given.GetDouble(), 0, 1)
            : 0.5;
        return places is [var start] && Clean(replacement) is var wanted && wanted != quote
            ? Narrowed(start, quote, wanted) with
            {
                Reason = Text(item, "reason") is { } reason ? Clean(reason) : null,
                Confidence = confidence,
            }
            : null;
    }

    /// <summary>A quotation that is only added to, or only cut, is an insertion or a deletion.</summary>
    private static Suggestion Narrowed(int start, string quote, string wanted)
    {
        var (shorter, longer) = quote.Length < wanted.Length ? (quote, wanted) : (wanted, quote);
        var head = longer.AsSpan().CommonPrefixLength(shorter);
        while (head > 0 && IsInWord(longer, head))
        {
            head--;
        }

        var extra = longer.Length - shorter.Length;
        return !longer.AsSpan(head + extra).SequenceEqual(shorter.AsSpan(head)) || IsInWord(longer, head + extra)
            ? new Suggestion(start, quote.Length, wanted)
            : longer == wanted ? new Suggestion(start + head, 0, wanted.Substring(head, extra))
            : new Suggestion(start + head, extra, "");
    }

    // Scripts that have no case often have no spaces either.
    private static bool IsInWord(string text, int edge) =>
        edge > 0 && edge < text.Length && IsCased(text[edge - 1]) && IsCased(text[edge]);

    private static bool IsCased(char letter) => char.IsLower(letter) || char.IsUpper(letter) || char.IsDigit(letter);

    private static string? Text(JsonElement item, string name)
    {
        try
        {
            return item.TryGetProperty(name, out var value) && value.GetString() is { Length: <= LongestText } text
                ? text
                : null;
        }
        catch (InvalidOperationException)
        {
            // It is no string, or has half a surrogate pair.
            return null;
        }
    }
}
