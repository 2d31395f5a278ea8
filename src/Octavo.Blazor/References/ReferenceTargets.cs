using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Blazor.Features;

internal enum TargetKind
{
    Clause,
    Heading,
    Caption,
    Note,
    Bookmark,
}

/// <summary>Something that a cross-reference can lead to.</summary>
/// <param name="Key">The block, or a note's mark.</param>
/// <param name="Label">Its number and first words.</param>
/// <param name="IsNumbered">Whether its block has a number.</param>
/// <param name="Bookmark">Its name, if it is a bookmark.</param>
internal sealed record ReferenceTarget(NodeKey Key, string Label, bool IsNumbered, string? Bookmark = null);

/// <summary>Lists what a document has to refer to, in its order.</summary>
internal sealed class ReferenceTargets(Document document)
{
    private const int LongestLabel = 90;

    private readonly DocumentFacts _facts = DocumentFacts.Of(document);

    public IEnumerable<ReferenceTarget> Of(TargetKind kind) => _facts.Tally.All.SelectMany(block => kind switch
    {
        TargetKind.Clause when IsNumbered(block) => [Whole(block)],
        TargetKind.Heading when block is { Level: not null, Milestone.HasContents: false } => [Whole(block)],
        TargetKind.Caption when block.Milestone.Tokens.Any(token => token.Sequence is not null) => [Whole(block)],
        TargetKind.Note => block.Milestone.Tokens.Where(token => token.Sequence is null).Select(Note),
        TargetKind.Bookmark => block.Milestone.Bookmarks
            .Where(name => !name.StartsWith('_') && _facts.Tally.WithBookmark(name) == block)
            .Select(name => Named(block, name)),
        _ => [],
    });

    /// <summary>Items of Lexical's lists, which become numbered paragraphs when one is referred to.</summary>
    public IEnumerable<ReferenceTarget> Items() => document.RootRef.TextBlocks()
        .Where(block => Editing.ListConversion.NumberedListOf(block) is not null)
        .Select(item => new ReferenceTarget(item.Key, Shortened($"{NumberOf(item)}. {item.TextContent}"), true));

    private static string NumberOf(NodeRef block)
    {
        var item = Editing.ListConversion.ItemOf(block)!;
        var list = item.RequiredParent.As<ListNode>();
        var before = list.Children.Take(item.Index).Count(each => each is ListItemNode { NestedList: null });
        return NumberFormat.OfLists[(int)list.Numbering].Write(list.Start + before);
    }

    private static bool IsNumbered(Counted block) =>
        block.Count is { } count && count.Definition.Format != NumberFormat.Bullet;

    private static string Shortened(string text) =>
        text.Length > LongestLabel ? $"{text[..LongestLabel].TrimEnd()}…" : text;

    private ReferenceTarget Whole(Counted block)
    {
        var number = string.Concat(block.Count?.Context().Select(part => part.Marker.Trim()) ?? []);
        return new(block.Key, Shortened($"{number} {_facts.TextOf(block.Key)}".Trim()), IsNumbered(block));
    }

    private ReferenceTarget Named(Counted block, string name) =>
        new(block.Key, Shortened($"{name}: {_facts.TextOf(block.Key, name)}"), IsNumbered(block), name);

    private ReferenceTarget Note(CountedToken mark)
    {
        var text = document.Find(mark.Key)!.Node.State.Get(Footnote.Key)!.Content.TextContent;
        return new(mark.Key, Shortened($"{_facts.LabelOf(mark.Key)} {text}"), IsNumbered: false);
    }
}
