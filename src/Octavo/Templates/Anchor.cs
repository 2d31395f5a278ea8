using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>A labelled region of a document. Marks of one label that follow each other are one anchor.</summary>
/// <param name="Label">Its name.</param>
/// <param name="Text">What has been written in it, with a line for each of its marks.</param>
/// <param name="IsComplete">Whether the writer has finished with it.</param>
/// <param name="Lock">What may not change it.</param>
/// <param name="Keys">Its marks.</param>
public sealed record Anchor(string Label, string Text, bool IsComplete, TextLock Lock, ValueList<NodeKey> Keys)
{
    internal static readonly StateKey<bool> PromptKey =
        StateKey.Octavo("prompt", false, json => json.GetBoolean(), isPrompt => isPrompt, new());

    /// <summary>An anchor to put in a document. An empty one shows its label in brackets.</summary>
    public static MarkNode Create(string label, params ReadOnlySpan<Node> content) =>
        new(content.IsEmpty ? [Prompt(label)] : content) { Label = label };

    internal static TextNode Prompt(string label) => Placeholders.Token($"[{label}]", PromptKey, true);

    internal static bool IsPrompt(Node node) => node.State.Get(PromptKey);
}
