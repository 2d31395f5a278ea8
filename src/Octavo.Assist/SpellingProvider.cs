using System.Text.RegularExpressions;
using Octavo.Assist.Spelling;
using Octavo.Suggesting;

namespace Octavo.Assist;

/// <summary>
/// Checks spelling with Hunspell dictionaries, on the thread pool. Any number of editors can share one.
/// </summary>
public sealed partial class SpellingProvider : ISpellingProvider
{
    // Finding corrections takes milliseconds a word. Faults beyond so many in a paragraph are only marked.
    private const int MostCorrected = 30;
    private const int MostMarked = 500;
    private const int LongestWord = 40;

    // With so many faults, in more than half of its words, a paragraph is probably in another language.
    private const int FewestForeignWords = 4;

    // The most that is said for a correction that the writer has to look at.
    private const double Doubtful = 0.5;

    private readonly Func<string?, Speller?> _spellerFor;
    private readonly IReadOnlyList<string> _languages;

    /// <summary>
    /// With the bundled dictionaries of American and British English, French and Spanish. Text that names no language
    /// is taken as American English.
    /// </summary>
    public SpellingProvider()
        : this(new Dictionaries([]))
    {
    }

    /// <summary>With a Hunspell dictionary of your own.</summary>
    /// <param name="language">Text in other languages is not checked; text that names none is.</param>
    /// <param name="path">A .dic file, with its .aff file beside it.</param>
    public SpellingProvider(string language, string path)
    {
        var speller = Dictionaries.FromFile(language, path);
        _languages = [language];
        _spellerFor = asked =>
            asked is null || Covers(asked, language) || Covers(language, asked) ? speller.Value : null;
    }

    private SpellingProvider(Dictionaries dictionaries)
    {
        _languages = dictionaries.Languages;
        _spellerFor = dictionaries.For;
    }

    /// <summary>With the dictionaries in some folders, and for other languages the bundled ones.</summary>
    /// <param name="folders">Each has pairs of files named like <c>de_DE.dic</c> and <c>de_DE.aff</c>.</param>
    /// <exception cref="DirectoryNotFoundException">One of them does not exist.</exception>
    /// <exception cref="FileNotFoundException">One of them has no such pair.</exception>
    public static SpellingProvider FromFolders(params IEnumerable<string> folders) => new(new Dictionaries(folders));

    /// <inheritdoc/>
    public Task<IReadOnlyList<string>> GetLanguagesAsync() => Task.FromResult(_languages);

    /// <inheritdoc/>
    public Task<IReadOnlyList<Suggestion>> SuggestAsync(
        string text,
        string? language,
        CancellationToken cancellation) => SuggestAsync(text, language, new KnownWords([]), cancellation);

    /// <summary>Passes over a writer's own words.</summary>
    internal Task<IReadOnlyList<Suggestion>> SuggestAsync(
        string text, string? language, KnownWords own, CancellationToken cancellation) =>
        Task.Run<IReadOnlyList<Suggestion>>(
            () => _spellerFor(language) is { } speller ? [.. Check(text, speller, own, cancellation)] : [],
            cancellation);

    // "en" covers "en-US", but "en-GB" does not.
    private static bool Covers(string general, string specific) =>
        $"{specific}-".StartsWith($"{general}-", StringComparison.OrdinalIgnoreCase);

    // Names in mixed case and abbreviations are in no dictionary.
    private static bool IsOrdinary(string word) =>
        word.Length is > 1 and < LongestWord && !word.Skip(1).Any(char.IsUpper);

    private static IEnumerable<Suggestion> Check(
        string text, Speller speller, KnownWords own, CancellationToken cancellation)
    {
        var words = Words().Matches(text).Select(match => match.Groups["word"])
            .Where(word => word.Success && IsOrdinary(word.Value) && speller.CanJudge(Letters.Normalize(word.Value)))
            .ToList();
        var unknown = words.FindAll(word => !own.Has(word.Value) && !IsKnown(text, word, speller));
        var isForeign = unknown.Count >= FewestForeignWords && unknown.Count > words.Count / 2;
        foreach (var (index, word) in unknown.Take(MostMarked).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var corrections = index < MostCorrected
                ? speller.CorrectionsOf(Letters.Normalize(word.Value))
                : new Corrections([], 0, IsEveryday: false);
            var mayBeName = Names.MayBe(text, word, corrections);

            // A correction has the apostrophes of its paragraph.
            var texts = corrections.Words.Select(each => text.Contains('’') ? each.Replace('\'', '’') : each).ToList();
            yield return new Suggestion(word.Index, word.Length, texts.FirstOrDefault(word.Value))
            {
                IsSpelling = true,
                Reason = $"“{word.Value}” is not in the dictionary.",
                Confidence = Math.Round(Math.Min(corrections.Confidence, mayBeName || isForeign ? Doubtful : 0.99), 2),
                Alternatives = [.. texts.Skip(1)],
            };
        }
    }

    // Dictionaries have some words only with a full stop or a hyphen after them, or in a compound such as "week-end".
    private static bool IsKnown(string text, Capture word, Speller speller)
    {
        var normal = Letters.Normalize(word.Value);
        var after = text.AsSpan(word.Index + word.Length);
        return speller.Knows(normal)
            || (after is ['.' or '-', ..] && speller.Knows($"{normal}{after[0]}"))
            || (CompoundAround(text, word) is { } compound && speller.Knows(Letters.Normalize(compound)));
    }

    private static string? CompoundAround(string text, Capture word)
    {
        static bool Belongs(char letter) => char.IsLetter(letter) || letter == '-';
        var start = word.Index;
        var end = word.Index + word.Length;
        while (start > Math.Max(0, word.Index - LongestWord) && Belongs(text[start - 1]))
        {
            start--;
        }

        while (end < Math.Min(text.Length, start + (2 * LongestWord)) && Belongs(text[end]))
        {
            end++;
        }

        return end - start > word.Length ? text[start..end] : null;
    }

    // Addresses, shortcuts, the triggers of phrases, and whatever has a digit or touches a token are passed over whole.
    [GeneratedRegex(@"(?<!\S)(?:\S{0,200}(?:[@/\\_+\d\uFFFC]|\w\.\w)|\.\w)\S*"
        + @"|(?<word>[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*)")]
    private static partial Regex Words();
}
