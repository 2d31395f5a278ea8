using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Suggesting;

/// <summary>Words that a writer says are right. Each stands for its capitalised and possessive forms too.</summary>
public sealed class KnownWords(IEnumerable<string> words)
{
    private const int LongestWord = 100;

    private readonly HashSet<string> _words = [.. words.Select(Straighten)];

    /// <summary>What to tell a writer whose word <see cref="IsWord"/> refuses.</summary>
    public static string NotAWord => "A word has from 1 to 100 characters, and no spaces.";

    /// <summary>Where the root node keeps the words that spelling passes over in its document.</summary>
    internal static StateKey<ValueList<string>> Ignored { get; } = StateKey.Octavo<ValueList<string>>(
        "ignoredWords",
        [],
        StoredParts.Strings,
        all => StoredParts.Write(all, word => word),
        new());

    internal static bool HaveIgnoredChanged(EditorUpdate update) =>
        !ReferenceEquals(update.Before.Root.State, update.After.Root.State)
        && !update.Before.Root.State.Get(Ignored).Equals(update.After.Root.State.Get(Ignored));

    /// <summary>Whether a text may be kept as a word.</summary>
    public static bool IsWord(string word) =>
        word.Length is > 0 and <= LongestWord && !word.Any(each => char.IsWhiteSpace(each) || char.IsControl(each));

    /// <summary>The form to remember, so that "Okafor's" teaches "Okafor" too.</summary>
    internal static string StemOf(string word) => word is [_, .., '\'' or '’', 's'] ? word[..^2] : word;

    /// <summary>Whether a provider of spelling should pass over a word.</summary>
    public bool Has(string word) =>
        _words.Count > 0 && (HasInAnyCase(Straighten(word)) || HasInAnyCase(Straighten(StemOf(word))));

    private static string Straighten(string word) => word.Replace('’', '\'');

    private bool HasInAnyCase(string word) => _words.Contains(word) || _words.Contains(word.ToLowerInvariant());
}
