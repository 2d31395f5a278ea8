using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A token that takes a place in a count: a note's mark, or the number of a sequence.</summary>
internal sealed record CountedToken(NodeKey Key, ComputedField? Sequence, bool IsEndnote, string? Mark);

/// <summary>
/// All that counting needs to know of a block. Typing leaves it equal, so a keystroke counts nothing again.
/// </summary>
internal sealed record Milestone(NodeKey Key)
{
    private readonly Memory _memory = new();

    public string? StyleName { get; init; }

    /// <summary>The style that it has by its kind, such as Heading 2.</summary>
    public string? KindName { get; init; }

    public int? HeadingLevel { get; init; }

    public int? OutlineLevel { get; init; }

    public bool CanBeNumbered { get; init; }

    public BlockNumber? Number { get; init; }

    public int? Value { get; init; }

    public bool StartsSection { get; init; }

    public bool HasContents { get; init; }

    public ValueList<string> Bookmarks { get; init; } = [];

    public ValueList<CountedToken> Tokens { get; init; } = [];

    /// <summary>Null for a node that no count concerns.</summary>
    public static Milestone? Of(Node node)
    {
        if (node.IsInline || (node.State.IsEmpty && StyleSheet.KindName(node) is null && !HasInlineState(node)))
        {
            return null;
        }

        var (state, hasInlineState) = (node.State, HasInlineState(node));
        var milestone = new Milestone(node.Key)
        {
            StyleName = state.Get(ParagraphStyle.NameKey),
            KindName = StyleSheet.KindName(node),
            HeadingLevel = (node as HeadingNode)?.Level,
            OutlineLevel = state.Get(BlockFormat.Key).OutlineLevel,
            Number = StyleSheet.OwnNumberOf(node),
            Value = state.Get(BlockNumber.ValueKey),
            StartsSection = state.Get(SectionBreak.Key) is not null,
            HasContents = state.Get(Contents.Key) is not null,
            Bookmarks = hasInlineState ? [.. Formatting.Bookmarks.NamesIn(node)] : Formatting.Bookmarks.NamesOn(node),
            Tokens = hasInlineState ? [.. node.Inlines().Select(TokenOf).OfType<CountedToken>()] : [],
        };
        var isHidden = state.Get(BlockFormat.Key).IsHidden == true && HiddenText.IsAllOf(node);
        return milestone == new Milestone(node.Key)
            ? null
            : milestone with { CanBeNumbered = StyleSheet.CanBeNumbered(node) && !isHidden };
    }

    /// <summary>Those of a story or the body, in order.</summary>
    public static List<Milestone> AllIn(RootNode root)
    {
        var found = new List<Milestone>();
        void Search(ReadOnlySpan<Node> nodes)
        {
            foreach (var node in nodes)
            {
                found.AddRange(Of(node) is { } milestone ? [milestone] : []);
                found.AddRange(node is ImageNode { HasStories: true } picture ? InBoxesOf(picture) : []);
                Search(node is ElementNode element ? element.Children.AsSpan() : []);
            }
        }

        Search(PlainParagraphs.LeftOutOf(root.Children.AsSpan()));
        return found;
    }

    /// <summary>
    /// Those in a picture's text boxes, whose captions and bookmarks count where the picture is anchored. Their blocks
    /// are numbered apart, and their notes are not drawn.
    /// </summary>
    public static IEnumerable<Milestone> InBoxesOf(ImageNode picture) => picture.State.Get(TextBox.Key)
        .SelectMany(box => AllIn(box.Content.Root))
        .Select(each => each with
        {
            CanBeNumbered = false,
            StartsSection = false,
            HasContents = false,
            Tokens = [.. each.Tokens.Where(token => token.Sequence is not null)],
        });

    /// <summary>What it comes to under some styles, which is kept for the next count.</summary>
    public Meaning MeaningIn(StyleSheet sheet)
    {
        if (_memory.Meaning is { } known && ReferenceEquals(known.Sheet, sheet))
        {
            return known;
        }

        var style = sheet.Find(StyleName) ?? sheet.Find(KindName);
        var number = CanBeNumbered ? StyleSheet.Effective(Number, style) : null;
        var isOnlyNumbered = HeadingLevel is null && !StartsSection && Bookmarks.Count + Tokens.Count == 0;
        var scheme = number is null ? null : sheet.SchemeOf(number);
        return _memory.Meaning = new(sheet, style, scheme, number?.Level ?? 0, Value, isOnlyNumbered);
    }

    private static bool HasInlineState(Node node)
    {
        foreach (var child in node is ElementNode element ? element.Children.AsSpan() : [])
        {
            if (child.IsInline && (!child.State.IsEmpty || HasInlineState(child)))
            {
                return true;
            }
        }

        return false;
    }

    private static CountedToken? TokenOf(Node node) => node switch
    {
        not TextNode { Text.Length: > 0, State.IsEmpty: false } => null,
        _ when node.State.Get(Footnote.Key) is { } note => new(node.Key, null, note.IsEndnote, note.Mark),
        _ when node.State.Get(ComputedField.Key) is { Code: { Kind: "SEQ", Subject: not null } } sequence =>
            new(node.Key, sequence, false, null),
        _ => null,
    };

    /// <summary>No part of the milestone's value.</summary>
    private sealed class Memory
    {
        public Meaning? Meaning { get; set; }

        public override bool Equals(object? obj) => obj is Memory;

        public override int GetHashCode() => 0;
    }
}

/// <summary>A milestone's style and number, once the document's styles have been asked.</summary>
internal sealed record Meaning(
    StyleSheet Sheet, ParagraphStyle? Style, NumberingScheme? Scheme, int Level, int? Value, bool IsOnlyNumbered);
