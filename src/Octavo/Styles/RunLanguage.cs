using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The language of text that is not in its paragraph's, such as a quotation.</summary>
public static class RunLanguage
{
    /// <summary>Where text keeps it, as a BCP 47 tag. Spelling, hyphenation and a PDF's tags heed it.</summary>
    public static StateKey<string?> Key { get; } = StateKey.Octavo<string?>(
        "language", null, json => json.GetString(), tag => tag, new() { Continues = true });

    /// <summary>What text in a language has to keep: null if its paragraph has that language.</summary>
    internal static string? Beyond(string? language, string? ofParagraph) =>
        string.Equals(language, ofParagraph, StringComparison.OrdinalIgnoreCase) ? null : language;
}
