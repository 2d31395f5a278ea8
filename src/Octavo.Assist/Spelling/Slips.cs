namespace Octavo.Assist.Spelling;

/// <summary>
/// How unlikely it is that someone who meant one word typed another. A cost is the negative logarithm of a chance, so
/// the costs of several slips add up. The costs were fitted to lists of real misspellings.
/// </summary>
internal static class Slips
{
    /// <summary>Two letters in each other's place, as in "teh".</summary>
    public const double Swap = 3.5;

    /// <summary>The same for a word's first two letters.</summary>
    public const double DearestSwap = Swap + FirstLetterSwapped;

    /// <summary>No single slip costs more.</summary>
    public const double Dearest = OtherLetter + FirstLetter;

    private const double Accent = 1;
    private const double Apostrophe = 1;
    private const double MissingSpace = 5;
    private const double MissingDouble = 1.5;
    private const double MissingE = 2.5;
    private const double MissingVowel = 3;
    private const double MissingInCluster = 4;
    private const double MissingConsonant = 4.5;
    private const double ExtraDouble = 3;
    private const double ExtraE = 5;
    private const double ExtraEcho = 5.5;
    private const double ExtraLetter = 7;
    private const double WeakVowel = 5;
    private const double OtherVowel = 6.5;
    private const double SameSound = 5.5;
    private const double NeighbourKey = 7.5;
    private const double OtherLetter = 9;
    private const double FarSwap = 7.5;
    private const double Respelling = 5.5;
    private const double OtherEnding = 3.5;

    // People seldom get the start of a word wrong, or stop short of its end.
    private const double FirstLetter = 2.5;
    private const double FirstLetterSwapped = 1;
    private const double LastLetterMissing = 1;
    private const double LastLetter = 2;

    // Ways to write one sound. Either may be typed for the other.
    private static readonly (string, string)[] SameSounds =
    [
        ("ph", "f"), ("gh", "f"), ("sh", "ti"), ("sh", "ci"), ("sh", "ch"), ("ck", "k"), ("qu", "k"),
        ("x", "ks"), ("x", "cc"), ("x", "ct"), ("y", "ie"), ("le", "al"), ("le", "il"), ("ee", "ea"), ("oo", "u"),
        ("igh", "i"), ("ight", "ite"), ("ough", "o"), ("ou", "o"), ("ss", "c"), ("ss", "t"), ("dg", "j"), ("er", "ur"),
        ("er", "or"), ("air", "are"), ("ain", "en"), ("ed", "t"), ("ous", "os"), ("ß", "ss"), ("ß", "s"), ("ä", "ae"),
        ("ö", "oe"), ("ü", "ue"), ("œ", "oe"), ("eau", "o"), ("ll", "y"),
    ];

    // Endings that people form by the wrong rule, the right one first.
    private static readonly (string Meant, string Typed)[] Endings =
    [
        ("ies", "ys"), ("ied", "yed"), ("aid", "ayed"), ("ily", "yly"), ("ches", "chs"), ("shes", "shs"), ("oes", "os"),
        ("ful", "full"), ("ally", "ly"), ("cly", "cally"), ("ely", "ly"), ("ly", "ely"), ("ing", "eing"), ("o", "oe"),
        ("ves", "fs"), ("ves", "fes"), ("or", "er"), ("ors", "ers"), ("ary", "ery"), ("ry", "ery"), ("ry", "ory"),
        ("ance", "ence"), ("ence", "ance"), ("ant", "ent"), ("ent", "ant"), ("able", "ible"), ("ible", "able"),
        ("itely", "atly"),
    ];

    private static readonly (string Meant, string Typed)[] Respellings =
        [.. SameSounds.SelectMany(pair => new[] { pair, (pair.Item2, pair.Item1) })];

    /// <summary>The cost of the cheapest slips that lead from one word to the other. Both are in lower case.</summary>
    public static double Between(string meant, string typed)
    {
        // costs[m, t] is the cost between the first m letters of one and the first t of the other.
        var costs = new double[meant.Length + 1, typed.Length + 1];
        var respellings = Array.FindAll(Respellings, each => meant.Contains(each.Meant) && typed.Contains(each.Typed));
        for (var m = 0; m <= meant.Length; m++)
        {
            for (var t = m == 0 ? 1 : 0; t <= typed.Length; t++)
            {
                var best = Math.Min(ByOneLetter(costs, meant, m, typed, t), BySwap(costs, meant, m, typed, t));
                costs[m, t] = Math.Min(best, Before(respellings, costs, meant, m, typed, t) + Respelling);
            }
        }

        var byEnding = Before(Endings, costs, meant, meant.Length, typed, typed.Length) + OtherEnding;
        return Math.Min(costs[meant.Length, typed.Length], byEnding);
    }

    /// <summary>The least cost of what comes before one of the pairs, where the two words so far end in it.</summary>
    private static double Before(
        (string Meant, string Typed)[] pairs, double[,] costs, string meant, int m, string typed, int t)
    {
        var best = double.MaxValue;
        foreach (var (right, wrong) in pairs)
        {
            if (meant.AsSpan(0, m).EndsWith(right) && typed.AsSpan(0, t).EndsWith(wrong))
            {
                best = Math.Min(best, costs[m - right.Length, t - wrong.Length]);
            }
        }

        return best;
    }

    private static double ByOneLetter(double[,] costs, string meant, int m, string typed, int t)
    {
        var missing = m > 0 ? costs[m - 1, t] + Missing(meant, m - 1, t == typed.Length) : double.MaxValue;
        var extra = t > 0 ? costs[m, t - 1] + Extra(typed, t - 1) : double.MaxValue;
        var other = m > 0 && t > 0 ? costs[m - 1, t - 1] + Other(meant, m - 1, typed[t - 1]) : double.MaxValue;
        return Math.Min(other, Math.Min(missing, extra));
    }

    private static double BySwap(double[,] costs, string meant, int m, string typed, int t)
    {
        bool AreSwapped(int span) =>
            m >= span && t >= span && meant[m - 1] == typed[t - span] && meant[m - span] == typed[t - 1];
        var near = AreSwapped(2) ? costs[m - 2, t - 2] + Swap + (m == 2 ? FirstLetterSwapped : 0) : double.MaxValue;
        var far = AreSwapped(3) && meant[m - 2] == typed[t - 2]
            ? costs[m - 3, t - 3] + FarSwap + (m == 3 ? FirstLetter : 0)
            : double.MaxValue;
        return Math.Min(near, far);
    }

    private static double Missing(string meant, int index, bool isAtEnd)
    {
        var letter = meant[index];
        var before = index > 0 ? meant[index - 1] : ' ';
        var after = index + 1 < meant.Length ? meant[index + 1] : ' ';
        if (!char.IsLetter(letter))
        {
            return letter == '\'' ? Apostrophe : MissingSpace;
        }

        var cost = letter == before ? MissingDouble
            : letter == 'e' ? MissingE
            : Letters.IsVowel(letter) ? MissingVowel
            : Letters.IsConsonant(before) || Letters.IsConsonant(after) ? MissingInCluster
            : MissingConsonant;
        return cost + (index == 0 ? FirstLetter : 0) + (isAtEnd && letter != before ? LastLetterMissing : 0);
    }

    private static double Extra(string typed, int index)
    {
        var letter = typed[index];
        var before = index > 0 ? typed[index - 1] : ' ';

        // Fingers repeat or anticipate a letter.
        var isEcho = (index > 1 && typed[index - 2] == letter)
            || (index + 2 < typed.Length && typed[index + 2] == letter);
        var cost = letter == before || letter == '\'' ? ExtraDouble
            : letter == 'e' ? ExtraE
            : isEcho ? ExtraEcho
            : ExtraLetter;
        return cost + (index == 0 ? FirstLetter : 0);
    }

    private static double Other(string meant, int index, char typed)
    {
        var letter = meant[index];
        if (Letters.WithoutAccent(letter) == Letters.WithoutAccent(typed))
        {
            return letter == typed ? 0 : Accent;
        }

        // Without stress, these three sound the same.
        var cost = letter is 'a' or 'e' or 'i' && typed is 'a' or 'e' or 'i' && index > 1 ? WeakVowel
            : Letters.IsVowel(letter) && Letters.IsVowel(typed) ? OtherVowel
            : Letters.SoundTheSame(letter, typed) ? SameSound
            : Letters.AreNeighbours(letter, typed) ? NeighbourKey
            : OtherLetter;
        return cost + (index == 0 ? FirstLetter : index == meant.Length - 1 ? LastLetter : 0);
    }
}
