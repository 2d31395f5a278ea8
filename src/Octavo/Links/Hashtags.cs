using System.Text.RegularExpressions;
using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>Makes a <see cref="HashtagNode"/> of each word that starts with <c>#</c>, for as long as it does.</summary>
public sealed partial class Hashtags : Extension
{
    /// <inheritdoc/>
    protected internal override void Register(Editor editor) => editor.TransformTextBlocks(block =>
    {
        if (block.Node is CodeNode)
        {
            return;
        }

        var text = new BlockText(block);
        bool TakesPart(NodeRef node) => node.Parent == block
            && node.Node is TextNode run and (HashtagNode or { IsSimple: true })
            && !run.Format.HasFlag(TextFormat.Code);
        var tags = Pattern()
            .Matches(text.Masked(TakesPart))
            .Select(match => new TextToken(match.Index, match.Length, "tag"));
        TextTagging.Retag(text, tags, TakesPart, (run, kind) =>
            kind is not null == run is HashtagNode ? run : run.As(kind is null ? new TextNode() : new HashtagNode()));
    });

    // It needs a letter, or "#1" would be one.
    [GeneratedRegex(@"(?<![\w&#/])[#＃][\p{Nd}_]*\p{L}[\w\p{Mc}]*")]
    private static partial Regex Pattern();
}
