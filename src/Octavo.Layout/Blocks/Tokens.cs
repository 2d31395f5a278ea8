using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Computes the text of one page's tokens, and notes what they ask, on which the page depends.</summary>
/// <param name="landmarks">Those of the body; null in a story, which sees none.</param>
/// <param name="label">The page's number.</param>
/// <param name="count">The number of pages.</param>
internal sealed class Tokens(Landmarks? landmarks, string label, int count) : IPageFacts
{
    public Landmarks? Landmarks => landmarks;

    /// <summary>Whether a sign stands for page numbers and the page count, since no pages are shown.</summary>
    public bool HasNoPages { get; init; }

    /// <summary>Whether any token has a note.</summary>
    public bool SawMark { get; set; }

    /// <summary>The page's number, if a token asked for it.</summary>
    public string? LabelShown { get; private set; }

    /// <summary>The number of pages, if a token asked for it.</summary>
    public int? CountShown { get; private set; }

    /// <summary>How often the answer to a question was one that another page would not get.</summary>
    public int QuestionsAboutPages { get; private set; }

    string IPageFacts.PageNumber
    {
        get
        {
            QuestionsAboutPages++;
            return LabelShown = label;
        }
    }

    int IPageFacts.PageCount
    {
        get
        {
            QuestionsAboutPages++;
            CountShown = count;
            return count;
        }
    }

    /// <summary>Tokens for measuring columns, whose widths must be the same on every page.</summary>
    public static Tokens ForMeasuring(Landmarks? landmarks) => new(landmarks, "00", 10);

    /// <summary>Whether any of some tokens needs the number of pages.</summary>
    public static bool AskForCount(IEnumerable<TextNode> tokens, Landmarks? landmarks)
    {
        var trial = ForMeasuring(landmarks);
        return tokens.Any(token => trial.TextOf(token) is not null && trial.CountShown is not null);
    }

    public static bool IsComputed(TextNode node) => FunctionOf(node) is not null;

    /// <summary>Null for text that shows itself.</summary>
    public string? TextOf(TextNode node)
    {
        if (FunctionOf(node) is not { } compute)
        {
            return null;
        }

        SawMark |= node.State.Get(Footnote.Key) is not null;
        var asked = QuestionsAboutPages;
        var text = compute(node, this);
        return HasNoPages && asked != QuestionsAboutPages ? "#" : text;
    }

    int? IPageFacts.NumberOf(TextNode token, StateKey key) => landmarks?.NumberOf(token.Key, key);

    IReadOnlyList<TextNode> IPageFacts.TokensWith(StateKey key) =>
        [.. (landmarks?[key] ?? []).Select(each => each.Node).OfType<TextNode>()];

    private static Func<TextNode, IPageFacts, string?>? FunctionOf(TextNode node) => node.State.IsEmpty
        ? null
        : node.State.Entries.Select(entry => entry.Rules?.ComputeText).FirstOrDefault(compute => compute is not null);
}
