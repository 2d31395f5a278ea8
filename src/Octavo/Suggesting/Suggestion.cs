namespace Octavo.Suggesting;

/// <summary>What a suggestion does, which decides how it is drawn.</summary>
public enum SuggestionKind
{
    /// <summary>It adds text and removes none.</summary>
    Insert,

    /// <summary>It removes text and adds other text.</summary>
    Replace,

    /// <summary>It removes text and adds none.</summary>
    Delete,
}

/// <summary>A change that is proposed to the text of one block.</summary>
/// <param name="Start">Where it applies, in UTF-16 units from the start of the block.</param>
/// <param name="Length">How much it takes out; zero to insert.</param>
/// <param name="Text">What it puts in; empty to delete.</param>
public sealed record Suggestion(int Start, int Length, string Text)
{
    /// <summary>Why, in words for the writer.</summary>
    public string? Reason { get; init; }

    /// <summary>From 0 to 1.</summary>
    public double Confidence { get; init; } = 1;

    /// <summary>Other texts that the writer may choose instead.</summary>
    public IReadOnlyList<string> Alternatives { get; init; } = [];

    /// <summary>
    /// Whether it marks a word that a dictionary lacks. If no correction is known, <see cref="Text"/> is that word.
    /// </summary>
    public bool IsSpelling { get; init; }

    /// <summary>It follows from whether <see cref="Length"/> is zero and <see cref="Text"/> is empty.</summary>
    public SuggestionKind Kind =>
        Length == 0 ? SuggestionKind.Insert : Text.Length == 0 ? SuggestionKind.Delete : SuggestionKind.Replace;
}

/// <summary>A suggestion where it now stands in an editor's document.</summary>
/// <param name="Id">Stays the same while the suggestion follows edits.</param>
/// <param name="Block">The block that it is in.</param>
/// <param name="Suggestion">With its start brought up to date.</param>
/// <param name="Quote">The text that it would take out.</param>
/// <param name="Range">That text as a selection.</param>
public sealed record PendingSuggestion(
    int Id,
    Nodes.NodeKey Block,
    Suggestion Suggestion,
    string Quote,
    RangeSelection Range)
{
    private const double Sure = 0.9;

    /// <summary>
    /// Whether it is a spelling with a confidence below 0.9, which <see cref="Suggestions.AcceptAll"/> leaves.
    /// </summary>
    public bool IsDoubtful => Suggestion is { IsSpelling: true, Confidence: < Sure } || !HasChange;

    /// <summary>Whether it is part of the document, rather than something that a provider has found.</summary>
    public bool IsStored => Stored is not null;

    /// <summary>False for an unknown word that has no correction.</summary>
    internal bool HasChange => Quote != Suggestion.Text;

    /// <summary>The language that its provider was asked about.</summary>
    internal string? Language { get; init; }

    /// <summary>Its entry in the block's state.</summary>
    internal Editing.StoredSuggestion? Stored { get; init; }

    /// <summary>Equal for two of one block that would do the same.</summary>
    internal (int Start, int Length, string Text) Change => (Suggestion.Start, Suggestion.Length, Suggestion.Text);

    /// <summary>The provider that made it, whose next answer for the block replaces it.</summary>
    internal object? Source { get; init; }

    /// <summary>For an insertion, the text before it, without which it makes no sense.</summary>
    internal string Lead { get; init; } = "";
}
