using System.Text.RegularExpressions;

namespace Octavo.Analysis;

/// <summary>Counts the words, sentences and syllables of text.</summary>
internal static partial class Prose
{
    /// <summary>
    /// A word is what stands between spaces and has a letter or digit. Each ideograph or kana is one.
    /// </summary>
    public static int CountWords(string text)
    {
        var (words, isCounted) = (0, false);
        foreach (var character in text)
        {
            if (character is (>= '\u3041' and <= '\u30FA') or (>= '\u3400' and <= '\u9FFF'))
            {
                (words, isCounted) = (words + 1, false);
            }
            else if (char.IsWhiteSpace(character) || character == '—')
            {
                isCounted = false;
            }
            else if (!isCounted && char.IsLetterOrDigit(character))
            {
                (words, isCounted) = (words + 1, true);
            }
        }

        return words;
    }

    public static IEnumerable<string> Sentences(string paragraph) =>
        SentenceEnd().Split(paragraph).Select(sentence => sentence.Trim()).Where(sentence => CountWords(sentence) > 0);

    public static IEnumerable<string> Words(string text) => Letters().Matches(text).Select(word => word.Value);

    /// <summary>An estimate for English: groups of vowels, less a silent ending, and at least one a word.</summary>
    public static int CountSyllables(string text) =>
        Words(text).Sum(word => Math.Max(1, Vowels().Count(word) - SilentEnding().Count(word)));

    // Not after a title or an initial, and not before a small letter.
    [GeneratedRegex(@"(?<=[.!?][""”’)]?)(?<!\b(?:Mrs?|Ms|Dr|St|No|vs|\p{Lu})\.)\s+(?!\p{Ll})|(?<=[。！？])")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"[\p{L}\p{M}]+(?:['’]\p{L}+)?")]
    private static partial Regex Letters();

    [GeneratedRegex("[aeiouy]+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Vowels();

    [GeneratedRegex(
        "(?:[^aeiouyl]e|[aeiouy]le|[^aeiouytd]ed|[^aeiouyscxzghl]es)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SilentEnding();
}
