using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Suggesting;

/// <summary>What a provider is asked about: a block's prose in one language, with the rest masked.</summary>
internal sealed record Passage(string Prose, string? Language)
{
    /// <summary>A dictionary gets each language apart. Other providers need whole sentences.</summary>
    public static List<Passage> In(BlockText text, string? ofBlock, ISuggestionProvider provider)
    {
        string? LanguageOf(NodeRef leaf) =>
            provider is ISpellingProvider ? leaf.Node.State.Get(RunLanguage.Key) ?? ofBlock : ofBlock;

        var languages = text.Block.Descendants<TextNode>().Select(LanguageOf).Distinct();
        return
        [
            .. languages
                .Select(each => new Passage(text.Masked(leaf => IsProse(leaf) && LanguageOf(leaf) == each), each))
                .Where(passage => !string.IsNullOrWhiteSpace(passage.Prose)),
        ];
    }

    private static bool IsProse(NodeRef leaf) =>
        leaf is { Node: TextNode { IsSimple: true } run, Parent.Node: not AutoLinkNode }
        && !run.Format.HasFlag(TextFormat.Code);
}
