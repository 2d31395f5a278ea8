using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Computes the text of one page's tokens, and notes what they ask, on which the page depends.</summary>
/// <param name="landmarks">Those of the body; null in a story, which sees none.</param>
/// <param name="label">The page's number.</param>
/// <param name="count">The number of pages.</param>
internal sealed class Tokens(Landmarks? landmarks, string label, int count) : IFieldFacts
{
    private int _labelsByPage;

    public Landmarks? Landmarks => landmarks;

    /// <summary>Null where fields show their last results.</summary>
    public DocumentFacts? Facts { get; init; }

    /// <summary>Null while columns are measured, whose widths must not depend on what is counted.</summary>
    public Lookups? Lookups { get; init; }

    /// <summary>The count of the story that is being set; null in the body.</summary>
    public Tally? InStory { get; set; }

    /// <summary>What the fields of a header or footer show on this page.</summary>
    public ValueList<(NodeKey Field, string? Result)> Given { get; init; } = [];

    /// <summary>The number that the page's label is the written form of.</summary>
    public int Number { get; init; } = 88;

    /// <summary>How many footnotes earlier pages have, if their count restarts on each page.</summary>
    public int? NotesBefore { get; init; }

    /// <summary>Goes up with every question whose answer may differ while the landmarks are the same.</summary>
    public int Questions => QuestionsAboutPages + (Lookups?.Count ?? 0) + _labelsByPage;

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

    int IFieldFacts.PageValue
    {
        get
        {
            QuestionsAboutPages++;
            LabelShown = label;
            return Number;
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
    public static Tokens ForMeasuring(Landmarks? landmarks, DocumentFacts? facts = null) =>
        new(landmarks, "00", 10) { Facts = facts };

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

    /// <summary>The marker of a numbered block.</summary>
    public string MarkerOf(NodeKey block) => InStory is not null
        ? InStory.Of(block)?.Count?.Marker ?? ""
        : Ask(block, facts => facts.Tally.Of(block)?.Count?.Marker) ?? "0";

    /// <summary>Null in a story, which lists nothing.</summary>
    public ValueList<ContentsEntry>? EntriesOf(Contents contents) =>
        landmarks is null ? null : Ask(contents, facts => facts.EntriesOf(contents));

    public string? LabelOf(NodeKey mark)
    {
        _labelsByPage += NotesBefore is null ? 0 : 1;
        return landmarks is null ? null : Facts?.LabelOf(mark, NotesBefore ?? 0);
    }

    string? IFieldFacts.LabelOf(TextNode mark) => LabelOf(mark.Key);

    string? IFieldFacts.ResultOf(TextNode field) => Given.Count > 0
        ? Given.FirstOrDefault(each => each.Field == field.Key).Result
        : Ask(field.Key, facts => facts.ResultOf(field));

    int? IPageFacts.NumberOf(TextNode token, StateKey key) => landmarks?.NumberOf(token.Key, key);

    IReadOnlyList<TextNode> IPageFacts.TokensWith(StateKey key) =>
        [.. (landmarks?[key] ?? []).Select(each => each.Node).OfType<TextNode>()];

    private static Func<TextNode, IPageFacts, string?>? FunctionOf(TextNode node) => node.State.IsEmpty
        ? null
        : node.State.Entries.Select(entry => entry.Rules?.ComputeText).FirstOrDefault(compute => compute is not null);

    private T? Ask<T>(object subject, Func<DocumentFacts, T?> question)
        where T : class => Facts is null || Lookups is null ? null : Lookups.Ask(subject, Facts, question);
}
