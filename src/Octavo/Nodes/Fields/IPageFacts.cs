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
