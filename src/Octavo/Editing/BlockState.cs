using System.Text.Json;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Carries a block's state through edits, as the <see cref="StateRules"/> of its keys say.</summary>
internal static class BlockState
{
    /// <summary>A block of another kind that takes this one's place, with what that may keep of its state.</summary>
    public static ElementNode Becoming(this ElementNode old, ElementNode blank) => blank with
    {
        State = blank.State.Over(old.State.Where(rules => rules is not { SurvivesChangeOfType: false })),
    };

    /// <summary>Moves what belongs to a block's text to the block that the text has gone to.</summary>
    public static void PassTextStateTo(this NodeRef from, NodeRef to)
    {
        var passed = from.Node.State.Where(rules => rules is { FollowsText: true });
        if (passed.IsEmpty)
        {
            return;
        }

        var own = to.Node.State;
        var merged = passed.Map(entry => own.Find(entry.Name) is { } other ? Concatenated(other, entry) : entry);
        from.Set(from.Node with { State = from.Node.State.Where(rules => rules is not { FollowsText: true }) });
        to.Set(to.Node with { State = merged.Over(own) });
    }

    /// <summary>The empty block that a block's style asks for after it; null if the style names none.</summary>
    public static ElementNode? NextByStyle(this NodeRef block)
    {
        var settings = block.MainRoot.Node.State;
        if (settings.Get(ParagraphStyle.Key).Count == 0 || block.Node is ListItemNode
            || StyleSheet.In(settings).Of(block.Node) is not { Next: { } next })
        {
            return null;
        }

        return ParagraphStyle.AreOneName(next, StyleSheet.In(settings).Of(block.Node)!.Name)
            ? block.As<ElementNode>().Following(isAtEnd: false)
            : StyleSheet.In(settings).BlockIn(next) with { Direction = block.As<ElementNode>().Direction };
    }

    /// <summary>The empty block that takes what follows the caret when Enter divides this one.</summary>
    public static ElementNode Following(this ElementNode block, bool isAtEnd)
    {
        var endsStyle = isAtEnd && block is ParagraphNode or HeadingNode
            && ParagraphStyle.IsForOneParagraph(block.State.Get(ParagraphStyle.NameKey));
        var next = endsStyle ? new ParagraphNode { Direction = block.Direction } : block.Continuation(isAtEnd);
        if (next.Type == block.Type && !endsStyle)
        {
            return next with { State = next.State.Over(block.State.Continued), UnknownFields = null };
        }

        // The rest of a heading's format is what sets it off from the text.
        var format = block.State.Get(BlockFormat.Key);
        var ofText = new BlockFormat { LineHeight = format.LineHeight, Language = format.Language };
        return next with { State = next.State.Over(NodeState.Empty.With(BlockFormat.Key, ofText)) };
    }

    private static StateEntry Concatenated(StateEntry first, StateEntry second) =>
        first.With(new StoredValue(JsonText.Written(writer =>
        {
            writer.WriteStartArray();
            foreach (var list in new[] { first.Value.Json.Element, second.Value.Json.Element })
            {
                JsonElement[] items = list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [list];
                foreach (var item in items)
                {
                    item.WriteTo(writer);
                }
            }

            writer.WriteEndArray();
        })));
}
