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

/// <summary>Proposes how a paragraph goes on.</summary>
public interface ICompletionProvider
{
    /// <summary>What to add right after <paramref name="text"/>, or null.</summary>
    Task<string?> CompleteAsync(string text, CancellationToken cancellation);
}
