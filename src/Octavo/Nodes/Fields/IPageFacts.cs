namespace Octavo.Nodes;

/// <summary>
/// What computed text can be made from: see <see cref="StateRules.ComputeText"/>. Layout notes what is asked, and sets
/// the text again when an answer changes.
/// </summary>
public interface IPageFacts
{
    /// <summary>The number that the token's page shows, such as "iv".</summary>
    string PageNumber { get; }

    /// <summary>How many pages the document has.</summary>
    int PageCount { get; }

    /// <summary>A token's place, from 1, among those of the body that have a key; null in a story.</summary>
    int? NumberOf(TextNode token, StateKey key);

    /// <summary>The tokens of the body that have a key, in order. A story sees none.</summary>
    IReadOnlyList<TextNode> TokensWith(StateKey key);
}

/// <summary>What Octavo's own tokens ask besides.</summary>
internal interface IFieldFacts : IPageFacts
{
    /// <summary>What <see cref="IPageFacts.PageNumber"/> is the written form of.</summary>
    int PageValue { get; }

    /// <summary>The number or sign of a note; null in a story.</summary>
    string? LabelOf(TextNode mark);

    /// <summary>What a field shows; null for its last result.</summary>
    string? ResultOf(TextNode field);
}
