namespace Octavo.Nodes;

/// <summary>
/// What editing and layout do with the values of one <see cref="StateKey"/>. They hold for loaded values once the key
/// is in the schema: see <see cref="Schema.Declaring"/>.
/// </summary>
public sealed record StateRules
{
    /// <summary>
    /// Whether both halves of a divided node have the value, and text that is typed beside it, as with a format.
    /// Otherwise only the first half has it, as with a drop cap or an id.
    /// </summary>
    public bool Continues { get; init; }

    /// <summary>
    /// Whether it marks a place among the root's blocks, as the start of a section does. It then passes to whichever
    /// block comes to start there, and goes only when that block is joined to the one above. Otherwise it stays with
    /// its block, and a block that is joined to another loses it.
    /// </summary>
    public bool MarksPlace { get; init; }

    /// <summary>Whether copying takes it along.</summary>
    public bool IsCopied { get; init; } = true;

    /// <summary>Whether it stays when its block becomes another kind, such as a heading or a list item.</summary>
    public bool SurvivesChangeOfType { get; init; } = true;

    /// <summary>
    /// Makes a token that has the value show computed text on pages, such as a number. With null from the function, and
    /// where there are no pages, the token shows its own text. The result must depend on the arguments alone.
    /// </summary>
    public Func<TextNode, IPageFacts, string?>? ComputeText { get; init; }

    /// <summary>
    /// Whether the place that it marks is a break, which Backspace removes before it joins the blocks.
    /// </summary>
    internal bool IsBreak { get; init; }

    /// <summary>Whether changing it on the root makes all pages stale. Elsewhere only its node's are.</summary>
    internal bool InvalidatesAllPages { get; init; }

    /// <summary>Whether the root's value, a list of definitions, goes along with any part that is copied.</summary>
    internal bool TravelsWithCopies { get; init; }

    /// <summary>
    /// Whether a block's value, a list, belongs to its text: Enter at the start and a join to the block above take it
    /// along.
    /// </summary>
    internal bool FollowsText { get; init; }

    /// <summary>Whether the stories in it are kept for later, and are on no page.</summary>
    internal bool HidesStories { get; init; }

    /// <summary>
    /// Names the style of a story's plain paragraphs, given the story's owner and the key of its root.
    /// </summary>
    internal Func<Node, NodeKey, string>? StyleOfStory { get; init; }

    /// <summary>What a format must be able to hold, or else warn that the value is lost.</summary>
    internal Features Feature { get; init; }
}
