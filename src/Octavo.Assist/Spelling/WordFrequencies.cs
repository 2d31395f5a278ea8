using System.Globalization;
using System.Numerics;

namespace Octavo.Assist.Spelling;

/// <summary>How often the words of a language are used. build/word-frequencies.js writes the list.</summary>
internal sealed class WordFrequencies
{
    // A few slips seldom change a word's length, or which letters it has, by more.
    private const int MostLengthChange = 3;
    private const int MostLetterChanges = 3;

    private static readonly Lazy<WordFrequencies> LazyEnglish = new(() => new("frequencies-en.txt"));

    private readonly Dictionary<string, (int Uses, bool IsWritten)> _words = [];
    private readonly ILookup<int, (string Word, uint Letters)> _byLength;

    private WordFrequencies(string resource)
    {
        using var reader = new StreamReader(typeof(WordFrequencies).Assembly.GetManifestResourceStream(resource)!);
        while (reader.ReadLine()?.Split(' ') is [var word, var uses])
        {
            _words[word] = (int.Parse(uses.TrimEnd('*'), CultureInfo.InvariantCulture), !uses.EndsWith('*'));
        }

        _byLength = _words.Keys.ToLookup(word => word.Length, word => (word, Letters.SetOf(word)));
    }

    public static WordFrequencies English => LazyEnglish.Value;

    /// <summary>Of a word in lower case. The list counts the parts of "don't" and of "dog's" apart.</summary>
    public double UsesOf(string word)
    {
        const double PossessiveShare = 0.001;
        const double ContractionShare = 0.05;
        const int CommonestContraction = 20_000;
        return word.Split('\'') switch
        {
            [var stem, "t"] => Math.Max(UsesOf(stem), 1),
            [var stem, "s"] when UsesOf(stem) < CommonestContraction => UsesOf(stem) * PossessiveShare,
            [var stem, _] => UsesOf(stem) * ContractionShare,
            _ => _words.GetValueOrDefault(word).Uses,
        };
    }

    /// <summary>Whether it is a real word, though perhaps a rare one or of another country.</summary>
    public bool IsWritten(string word) => _words.GetValueOrDefault(word).IsWritten;

    /// <summary>The words that may be two slips from one, and many that are further.</summary>
    public IEnumerable<string> Near(string word)
    {
        var letters = Letters.SetOf(word);
        return from length in Enumerable.Range(word.Length - MostLengthChange, (2 * MostLengthChange) + 1)
               from other in _byLength[length]
               where BitOperations.PopCount(letters ^ other.Letters) <= MostLetterChanges
               where other.Word[0] == word[0] || letters == other.Letters
               select other.Word;
    }
}
