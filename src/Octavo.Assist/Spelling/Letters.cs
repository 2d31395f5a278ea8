using System.Globalization;
using System.Text;

namespace Octavo.Assist.Spelling;

/// <summary>What is known of letters: their accents, their sounds and their places on a keyboard.</summary>
internal static class Letters
{
    private const int Alphabet = 26;

    // The accented letters of Latin-1 and Latin Extended-A, and each without its accent.
    private const string Accented = "àáâãäåāăąçćčďèéêëēėęěìíîïīłñńňòóôõöøōőřśšşťùúûüūůűýÿźżž";
    private const string Plain = "aaaaaaaaacccdeeeeeeeeiiiiilnnnoooooooorssstuuuuuuuyyzzz";

    private static readonly string[] Rows = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
    private static readonly string[] AlikeSounds = ["csz", "ckq", "cst", "gj", "mn", "dt", "bp", "fv", "xs", "bv"];

    private static readonly bool[,] Neighbours = Pairs(Touch);
    private static readonly bool[,] SoundAlike =
        Pairs((one, other) => AlikeSounds.Any(group => group.Contains(one) && group.Contains(other)));

    public static char WithoutAccent(char letter) =>
        !char.IsAscii(letter) && Accented.IndexOf(letter) is >= 0 and var index ? Plain[index] : letter;

    public static string WithoutAccents(string word) => string.Concat(
        from letter in word
        where char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark
        let plain = WithoutAccent(char.ToLowerInvariant(letter))
        select char.IsUpper(letter) ? char.ToUpperInvariant(plain) : plain);

    /// <summary>As dictionaries write words: with straight apostrophes, and each accent one with its letter.</summary>
    public static string Normalize(string word) => word.Replace('’', '\'').Normalize(NormalizationForm.FormC);

    public static string Capitalize(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    public static bool IsVowel(char letter) => WithoutAccent(letter) is 'a' or 'e' or 'i' or 'o' or 'u' or 'y';

    public static bool IsConsonant(char letter) => char.IsLetter(letter) && !IsVowel(letter);

    public static bool AreNeighbours(char one, char other) => Has(Neighbours, one, other);

    public static bool SoundTheSame(char one, char other) => Has(SoundAlike, one, other);

    /// <summary>A bit for each letter that a word has, by which most words are ruled out without comparing.</summary>
    public static uint SetOf(string word)
    {
        var set = 0u;
        foreach (var letter in word)
        {
            set |= char.IsAsciiLetterLower(letter) ? 1u << (letter - 'a') : 0;
        }

        return set;
    }

    private static bool Has(bool[,] pairs, char one, char other) =>
        char.IsAsciiLetterLower(one) && char.IsAsciiLetterLower(other) && pairs[one - 'a', other - 'a'];

    private static bool[,] Pairs(Func<char, char, bool> belongs)
    {
        var pairs = new bool[Alphabet, Alphabet];
        for (var one = 0; one < Alphabet; one++)
        {
            for (var other = 0; other < Alphabet; other++)
            {
                pairs[one, other] = belongs((char)('a' + one), (char)('a' + other));
            }
        }

        return pairs;
    }

    // Each row starts half a key to the right of the one above.
    private static bool Touch(char one, char other)
    {
        static (int Row, double Across) PlaceOf(char letter)
        {
            var row = Array.FindIndex(Rows, keys => keys.Contains(letter));
            return (row, Rows[row].IndexOf(letter) + (row / 2.0));
        }

        var (first, second) = (PlaceOf(one), PlaceOf(other));
        return Math.Abs(first.Row - second.Row) <= 1 && Math.Abs(first.Across - second.Across) <= 1;
    }
}
