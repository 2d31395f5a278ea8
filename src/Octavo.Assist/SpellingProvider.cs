using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Octavo.Suggesting;
using WeCantSpell.Hunspell;

namespace Octavo.Assist;

/// <summary>
/// Checks spelling with a Hunspell dictionary, on the thread pool. Any number of editors can share one.
/// </summary>
public sealed partial class SpellingProvider : ISuggestionProvider
{
    private const int MostAlternatives = 5;
    private const int MostRemembered = 20_000;

    // Finding corrections takes milliseconds a word, and a paragraph with more faults than this is not in the language.
    private const int MostInAParagraph = 30;

    private readonly Lazy<WordList> _words;
    private readonly string _language;
    private readonly ConcurrentDictionary<string, string[]> _corrections = [];

    /// <summary>With the bundled dictionary of American English.</summary>
    public SpellingProvider()
        : this("en-US", () => WordList.CreateFromStreams(Bundled("en.dic"), Bundled("en.aff")))
    {
    }

    /// <summary>With a Hunspell dictionary of your own.</summary>
    /// <param name="language">Text in other languages is not checked; text that names none is.</param>
    /// <param name="path">A .dic file, with its .aff file beside it.</param>
    public SpellingProvider(string language, string path)
        : this(language, () => WordList.CreateFromFiles(path))
    {
    }

    private SpellingProvider(string language, Func<WordList> load) => (_language, _words) = (language, new(load));

    /// <inheritdoc/>
    public Task<IReadOnlyList<Suggestion>> SuggestAsync(
        string text,
        string? language,
        CancellationToken cancellation) =>
        Task.Run<IReadOnlyList<Suggestion>>(
            () =>
                language is null || Covers(language, _language) || Covers(_language, language)
                    ? [.. Check(text, cancellation)]
                    : [],
            cancellation);

    private static Stream Bundled(string name) => typeof(SpellingProvider).Assembly.GetManifestResourceStream(name)!;

    // "en" covers "en-US", but "en-GB" does not.
    private static bool Covers(string general, string specific) =>
        $"{specific}-".StartsWith($"{general}-", StringComparison.OrdinalIgnoreCase);

    // Names in mixed case and abbreviations are in no dictionary.
    private static bool IsOrdinary(string word) => word.Length is > 1 and < 40 && !word.Skip(1).Any(char.IsUpper);

    private IEnumerable<Suggestion> Check(string text, CancellationToken cancellation)
    {
        var unknown = Words()
            .Matches(text)
            .Select(match => match.Groups["word"])
            .Where(word =>
                word.Success && IsOrdinary(word.Value) && !_words.Value.Check(word.Value.Replace('’', '\'')));
        foreach (var word in unknown.Take(MostInAParagraph))
        {
            cancellation.ThrowIfCancellationRequested();
            if (CorrectionsOf(word.Value) is [var best, .. var others])
            {
                yield return new Suggestion(word.Index, word.Length, best)
                {
                    Reason = $"“{word.Value}” is not in the dictionary.",
                    Confidence = others.Length == 0 ? 0.9 : 0.6,
                    Alternatives = others,
                };
            }
        }
    }

    private string[] CorrectionsOf(string word)
    {
        if (_corrections.Count > MostRemembered)
        {
            _corrections.Clear();
        }

        var patient = new QueryOptions
        {
            TimeLimitSuggestStep = TimeSpan.FromSeconds(1),
            TimeLimitSuggestGlobal = TimeSpan.FromSeconds(2),
        };
        return _corrections.GetOrAdd(word, _ =>
            [.. _words.Value.Suggest(word.Replace('’', '\''), patient).Take(MostAlternatives + 1)]);
    }

    // Addresses, shortcuts, the triggers of phrases, and whatever has a digit or touches a token are passed over whole.
    [GeneratedRegex(@"(?<!\S)(?:\S{0,200}(?:[@/\\_+\d\uFFFC]|\w\.\w)|\.\w)\S*"
        + @"|(?<word>[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*)")]
    private static partial Regex Words();
}
