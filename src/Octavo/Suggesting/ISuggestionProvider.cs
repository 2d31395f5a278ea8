namespace Octavo.Suggesting;

/// <summary>Proposes changes to a paragraph.</summary>
public interface ISuggestionProvider
{
    /// <summary>The changes for one paragraph, with offsets into its text; empty when there are none.</summary>
    /// <param name="text">The paragraph, with U+FFFC for all that is not prose, such as variables and code.</param>
    /// <param name="language">A BCP 47 tag, if the document has one.</param>
    /// <param name="cancellation">Signals that the answer is no longer wanted.</param>
    Task<IReadOnlyList<Suggestion>> SuggestAsync(string text, string? language, CancellationToken cancellation);
}

/// <summary>A provider of spelling. The editor then offers to choose the text's language.</summary>
public interface ISpellingProvider : ISuggestionProvider
{
    /// <summary>The BCP 47 tags of its dictionaries.</summary>
    Task<IReadOnlyList<string>> GetLanguagesAsync();
}

/// <summary>A provider of spelling that keeps a writer's own words. The editor then offers to add to them.</summary>
public interface IPersonalSpelling : ISpellingProvider
{
    /// <summary>The words that have been added.</summary>
    Task<IReadOnlyList<string>> GetWordsAsync();

    /// <summary>Takes a word as right from now on, in every document.</summary>
    Task AddWordAsync(string word);

    /// <summary>Takes back <see cref="AddWordAsync"/>.</summary>
    Task RemoveWordAsync(string word);
}

/// <summary>Proposes how a paragraph goes on.</summary>
public interface ICompletionProvider
{
    /// <summary>What to add right after <paramref name="text"/>, or null.</summary>
    Task<string?> CompleteAsync(string text, CancellationToken cancellation);
}
