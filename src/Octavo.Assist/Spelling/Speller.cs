using System.Collections.Concurrent;
using WeCantSpell.Hunspell;

namespace Octavo.Assist.Spelling;

/// <summary>What a word that a dictionary lacks may have been meant as.</summary>
/// <param name="Words">The likeliest first. There may be none.</param>
/// <param name="Confidence">The chance that the first is right, rather than another or the word as it is.</param>
/// <param name="IsEveryday">Whether the first is a contraction or a commonest word, with just those letters.</param>
internal sealed record Corrections(string[] Words, double Confidence, bool IsEveryday);

/// <summary>
/// One dictionary. It ranks corrections by how likely the slips are, and by how common each word is, if that is known.
/// </summary>
internal sealed class Speller(WordList words, WordFrequencies? frequencies)
{
    private const int MostCorrections = 6;
    private const int MostRemembered = 20_000;
    private const int EverydayUses = 100_000;

    // How much a word's frequency counts beside the slips.
    private const double FrequencyWeight = 0.65;
    private const double SplitFrequencyWeight = 0.8;

    // Added to every count, since a count of none or one says little.
    private const double UnseenUses = 0.5;

    // What is assumed of every word of a language that has no frequencies.
    private const double UnknownUses = 30;

    // That the word is right, and the dictionary too small, counts as a correction with this score. Short words such
    // as "prn" often are, but few real words are both long and one slip from another.
    private const double RightAsItIs = 4;
    private const double RightAsItIsPerLetter = -1;
    private const int LongWord = 9;

    private const double NearSlips = 1.5 * Slips.Dearest;
    private const double FarthestSlips = 2 * Slips.Dearest;
    private const double WrongCase = 1.5;
    private const double SecondWord = 17;

    // These are thought of as one word, so they are run together far more often than others.
    private static readonly HashSet<string> SetPhrases =
    [
        "a bit", "a few", "a little", "a lot", "all right", "any other", "as well", "at all", "at least", "each other",
        "even though", "ever since", "every time", "in between", "in case", "in fact", "in front", "in spite",
        "no one", "of course", "thank you", "up to",
    ];

    private static readonly QueryOptions Patient = new()
    {
        TimeLimitSuggestStep = TimeSpan.FromSeconds(1),
        TimeLimitSuggestGlobal = TimeSpan.FromSeconds(2),
    };

    private readonly ConcurrentDictionary<string, Corrections> _corrections = [];

    // The letters of the language, and not the odd ones of a few names.
    private readonly char[] _alphabet =
    [
        .. from root in words.RootWords
           from letter in root
           where char.IsLetter(letter)
           group root by char.ToLowerInvariant(letter) into uses
           where uses.Count() > words.RootCount / 5000
           orderby uses.Key
           select uses.Key,
        '\'',
    ];

    /// <summary>English may keep or drop the accents of "naïve" and "café", and its dictionaries drop them.</summary>
    public bool Knows(string word) =>
        words.Check(word) || (frequencies is not null && words.Check(Letters.WithoutAccents(word)));

    /// <summary>Whether a word is in the dictionary's script. Of one in another it can say nothing.</summary>
    public bool CanJudge(string word) =>
        Letters.WithoutAccents(word).ToLowerInvariant().All(_alphabet.Contains)
        || (_alphabet.Contains('e') && word.All(letter => letter <= 'ɏ'));

    public Corrections CorrectionsOf(string word)
    {
        if (_corrections.Count > MostRemembered)
        {
            _corrections.Clear();
        }

        return _corrections.GetOrAdd(word, Correct);
    }

    private Corrections Correct(string word)
    {
        var typed = word.ToLowerInvariant();
        var found = new Dictionary<string, (double Cost, double Score)>();
        bool HasOneWordWithin(double cost) => found.Any(each => each.Value.Cost <= cost && !each.Key.Contains(' '));
        void Consider(IEnumerable<string?> candidates)
        {
            foreach (var candidate in candidates.OfType<string>())
            {
                var lower = candidate.ToLowerInvariant();
                var gainsCapital = char.IsLower(word[0]) && char.IsUpper(candidate[0]);
                var cost = Slips.Between(lower, typed) + (gainsCapital ? WrongCase : 0);
                if (cost <= FarthestSlips)
                {
                    var spelt = char.IsUpper(word[0]) ? Letters.Capitalize(candidate) : candidate;
                    found.TryAdd(spelt, (cost, Commonness(lower) - cost));
                }
            }
        }

        Consider(OneSlipFrom(typed).Prepend(typed).Concat(Contractions(typed)).Select(AsSpelt));
        Consider(Splits(typed));
        if (frequencies is not null)
        {
            Consider(frequencies.Near(typed).Where(each => Slips.Between(each, typed) <= NearSlips).Select(AsSpelt));
        }

        // Hunspell's own search takes ten times as long, and seldom beats a likely slip.
        if (!HasOneWordWithin(frequencies is null ? Slips.Swap : Slips.Dearest))
        {
            Consider(words.Suggest(word, Patient));
        }

        return Rank(typed, found);
    }

    private Corrections Rank(string typed, Dictionary<string, (double Cost, double Score)> found)
    {
        var ranked = found.OrderByDescending(each => each.Value.Score)
            .ThenBy(each => each.Key, StringComparer.Ordinal)
            .Take(MostCorrections)
            .ToList();
        if (ranked is not [(var best, var (cost, score)), ..])
        {
            return new Corrections([], 0, IsEveryday: false);
        }

        var all = found.Values.Sum(each => Math.Exp(each.Score))
            + Math.Exp(RightAsItIs + (RightAsItIsPerLetter * Math.Min(typed.Length, LongWord)));

        // A word that a larger list has, or a plural that is only rare, is as likely to be right as any correction.
        var isEveryday = cost <= Slips.DearestSwap && IsEveryday(best.ToLowerInvariant(), typed);
        var mayBePlural = !isEveryday && typed.EndsWith('s') && best.EndsWith("'s", StringComparison.Ordinal);
        var mayBeRight = mayBePlural || frequencies?.IsWritten(typed) == true;
        var confidence = Math.Exp(score) / all / (mayBeRight ? 2 : 1);
        return new Corrections([.. ranked.Select(each => each.Key)], confidence, isEveryday);
    }

    private bool IsEveryday(string meant, string typed) =>
        frequencies is not null
        && meant.Where(char.IsLetter).Order().SequenceEqual(typed.Order())
        && (meant.EndsWith("n't", StringComparison.Ordinal)
            || frequencies.UsesOf(meant.Split('\'')[0]) >= EverydayUses);

    private double Commonness(string candidate)
    {
        var parts = candidate.Split(' ', '-');
        var commonness = parts.Sum(part => Math.Log((frequencies?.UsesOf(part) ?? UnknownUses) + UnseenUses));
        return parts.Length == 1 || SetPhrases.Contains(candidate)
            ? FrequencyWeight * commonness / parts.Length
            : (SplitFrequencyWeight * commonness) - (SecondWord * (parts.Length - 1));
    }

    /// <summary>A word in lower case as the dictionary writes it, or null if that would not offer it.</summary>
    private string? AsSpelt(string candidate)
    {
        var spelt = words.Check(candidate) ? candidate : Letters.Capitalize(candidate);
        var verdict = words.CheckDetails(spelt);
        var isOffensive = verdict.Correct && verdict.Root is { } root && words[root] is [_, ..] entries
            && entries.All(entry => entry.ContainsFlag(words.Affix.NoSuggest));
        return verdict.Correct && !isOffensive ? spelt : null;
    }

    private IEnumerable<string> OneSlipFrom(string word)
    {
        for (var index = 0; index <= word.Length; index++)
        {
            var (head, tail) = (word[..index], word[index..]);
            foreach (var letter in _alphabet.Where(letter => letter != '\'' || (head != "" && tail.Length > 0)))
            {
                yield return head + letter + tail;
                if (tail.Length > 0 && (letter != '\'' || tail.Length > 1))
                {
                    yield return head + letter + tail[1..];
                }
            }

            if (tail.Length > 0)
            {
                yield return head + tail[1..];
            }

            if (tail.Length > 1)
            {
                yield return head + tail[1] + tail[0] + tail[2..];
            }
        }
    }

    // "havnt" lacks a letter as well as its apostrophe.
    private IEnumerable<string> Contractions(string word) =>
        word.EndsWith("nt", StringComparison.Ordinal) ? OneSlipFrom(word.Insert(word.Length - 1, "'")) : [];

    // Dictionaries know every single letter, and few of those are words.
    private IEnumerable<string> Splits(string word) =>
        from index in Enumerable.Range(1, word.Length - 1)
        let parts = (string[])[word[..index], word[index..]]
        where parts.All(part => (part.Length > 1 || part == "a") && AsSpelt(part) == part)
        select string.Join(' ', parts);
}
