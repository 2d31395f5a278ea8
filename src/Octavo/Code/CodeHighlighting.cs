using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Syntax;

namespace Octavo.Behaviors;

/// <summary>
/// Keeps code blocks divided into <see cref="CodeHighlightNode"/>s, and indents their lines with Tab.
/// </summary>
public sealed class CodeHighlighting : Extension
{
    /// <summary>
    /// Finds the tokens of some code in a language, in order. The built-in one knows a dozen languages.
    /// </summary>
    public Func<string, string?, IEnumerable<TextToken>> Tokenize { get; init; } = CodeTokenizer.Tokenize;

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText(), new TabKey()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.TransformTextBlocks(Highlight);
        editor.Handle(Commands.Indent, tx => Shift(tx, outdents: false), CommandPriority.Low);
        editor.Handle(Commands.Outdent, tx => Shift(tx, outdents: true), CommandPriority.Low);
        editor.Handle(Commands.Tab, Tab, CommandPriority.Normal);
    }

    private static NodeRef? SelectedCode(Transaction tx) =>
        tx.Range is { } range && tx.BlockAt(range.Anchor) is { Node: CodeNode } code && code == tx.BlockAt(range.Focus)
            ? code
            : null;

    private static bool Tab(Transaction tx, bool backward) => SelectedCode(tx) is not null
        && (backward || !tx.Range!.IsCollapsed
            ? tx.Dispatch(backward ? Commands.Outdent : Commands.Indent)
            : tx.Dispatch(Commands.InsertText, "\t"));

    private static bool Shift(Transaction tx, bool outdents)
    {
        if (SelectedCode(tx) is not { } code)
        {
            return false;
        }

        CodeLines.Shift(tx, code, tx.Range!, outdents);
        return true;
    }

    private void Highlight(NodeRef block)
    {
        if (block.Node is not CodeNode code)
        {
            // Text that has left a code block is ordinary again.
            foreach (var token in block.Children.Where(child => child.Node is CodeHighlightNode))
            {
                token.Set(token.As<TextNode>().As(new TextNode()));
            }

            return;
        }

        var text = new BlockText(block);
        TextTagging.Retag(
            text,
            Tokenize(text.Text, code.Language),
            child => child.Node is CodeHighlightNode or TextNode { IsSimple: true },
            (run, kind) => run.As(new CodeHighlightNode("", kind)));
    }
}
