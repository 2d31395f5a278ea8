namespace Octavo.Blazor.Templating;

/// <summary>How well a name fits what was typed, the best first. Enter takes the first of a list.</summary>
internal enum SearchRank
{
    Same,
    SameButForCase,
    Start,
    StartOfWord,
    InDescription,

    /// <summary>Inside a word, as "total" is in "subtotal".</summary>
    Elsewhere,
}

internal static class SearchRanking
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static SearchRank Of(string name, string typed)
    {
        if (name.Equals(typed, AnyCase))
        {
            return name == typed ? SearchRank.Same : SearchRank.SameButForCase;
        }

        if (name.StartsWith(typed, AnyCase))
        {
            return SearchRank.Start;
        }

        var words = typed.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Array.TrueForAll(words, word => StartsAWord(name, word)) ? SearchRank.StartOfWord : SearchRank.Elsewhere;
    }

    private static bool StartsAWord(string name, string typed) => Enumerable.Range(0, name.Length)
        .Any(index => IsStartOfWord(name, index) && name.AsSpan(index).StartsWith(typed, AnyCase));

    private static bool IsStartOfWord(string name, int index) => index == 0
        || !char.IsLetterOrDigit(name[index - 1])
        || (char.IsUpper(name[index]) && char.IsLower(name[index - 1]));
}
