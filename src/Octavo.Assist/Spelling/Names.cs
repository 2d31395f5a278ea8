using System.Text.RegularExpressions;

namespace Octavo.Assist.Spelling;

/// <summary>Tells which unknown words may be names. A dictionary lacks most, and has others like them.</summary>
internal static partial class Names
{
    private const int LongestParticle = 3;
    private const int Reach = 40;

    /// <param name="text">The paragraph.</param>
    /// <param name="word">Where the word is.</param>
    /// <param name="corrections">What it would become.</param>
    public static bool MayBe(string text, Capture word, Corrections corrections)
    {
        var before = text.AsSpan(Math.Max(0, word.Index - Reach)..word.Index);
        var after = text.AsSpan(word.Index + word.Length);
        if (char.IsUpper(word.Value[0]))
        {
            // At the start of a sentence a capital says nothing, and "Teh plan" is no name.
            var startsSentence = SentenceEnd().IsMatch(before) && !Title().IsMatch(before);
            var isSlip = corrections.IsEveryday && startsSentence && LowerCaseWord().IsMatch(after);
            return !isSlip || AfterName().IsMatch(after) || IsAlsoInsideSentence(text, word.Value);
        }

        // The "der" of "van der Berg", and a name that was typed without its capital.
        var isParticle = word.Length <= LongestParticle && CapitalizedWord().IsMatch(after);
        var becomesName = corrections.Words is [[not 'I' and var first, ..], ..] && char.IsUpper(first)
            || corrections.Words is [['I', not '\'', ..], ..];
        return becomesName || Title().IsMatch(before) || (isParticle && !corrections.IsEveryday);
    }

    private static bool IsAlsoInsideSentence(string text, string word) =>
        CapitalizedInsideSentence().Matches(text).Any(other => other.Value == word);

    [GeneratedRegex(@"(?<=(\p{L}|,|\b(Mr|Mrs|Ms|Dr|Prof)\.) )\p{Lu}\p{L}+")]
    private static partial Regex CapitalizedInsideSentence();

    // As in "Teh signed it" and "Teh et al."
    [GeneratedRegex(@"^ (is|was|has|had|will|can|and|et|said|says|wrote|writes|told|went|came|took|\p{Ll}{3,}ed)\b")]
    private static partial Regex AfterName();

    [GeneratedRegex(@"(^|[.!?]\p{Pf}?""?\s|\n)\s*[""\p{Pi}(]?$")]
    private static partial Regex SentenceEnd();

    // An initial counts too.
    [GeneratedRegex(@"\b((?i:mr|mrs|ms|mx|dr|prof|st|rev|mme|sr|sra)\.?|\p{Lu}\.)\s+$")]
    private static partial Regex Title();

    [GeneratedRegex(@"^ \p{Ll}")]
    private static partial Regex LowerCaseWord();

    [GeneratedRegex(@"^[ -]\p{Lu}")]
    private static partial Regex CapitalizedWord();
}
