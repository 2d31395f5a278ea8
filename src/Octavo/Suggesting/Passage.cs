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

        var prose = text.Masked(IsProse);
        var passages = new List<Passage>();
        foreach (var language in text.Block.Descendants<TextNode>().Select(LanguageOf).Distinct())
        {
            // Other languages become spaces, since a placeholder would be a part of the word beside it.
            var own = text.Masked(leaf => IsProse(leaf) && LanguageOf(leaf) == language);
            var shown = own == prose ? own : new([.. own.Zip(prose, (kept, all) => kept == all ? kept : ' ')]);
            passages.Add(new(shown, language));
        }

        return passages.FindAll(passage => !string.IsNullOrWhiteSpace(passage.Prose));
    }

    private static bool IsProse(NodeRef leaf) =>
        leaf is { Node: TextNode { IsSimple: true } run, Parent.Node: not AutoLinkNode }
        && !run.Format.HasFlag(TextFormat.Code);
}
