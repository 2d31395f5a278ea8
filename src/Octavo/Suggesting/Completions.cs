using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Suggesting;

/// <summary>
/// Text that is offered after the caret, and that Tab accepts. Typing along with it shortens it; anything else
/// withdraws it. The extension belongs to one editor, so each needs its own.
/// </summary>
public sealed class Completions : Extension
{
    private Editor _editor = null!;
    private string _lead = "";

    /// <summary>Raised when <see cref="Text"/> is another.</summary>
    public event Action? Changed;

    /// <summary>Types what is on offer.</summary>
    public static Command Accept { get; } = new("Accept completion");

    /// <summary>What is on offer, if anything.</summary>
    public string? Text { get; private set; }

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <summary>
    /// Offers text, or with null withdraws it. It is offered only at the end of a block, outside locked text.
    /// </summary>
    public void Offer(string? text)
    {
        var lead = _editor.Read(LeadOf);
        Show(lead ?? "", lead is null ? null : text);
    }

    /// <summary>Asks a provider, and offers its answer unless the writer has gone on meanwhile.</summary>
    public async Task RequestAsync(ICompletionProvider provider, CancellationToken cancellation = default)
    {
        if (_editor.Read(LeadOf) is { } lead && !string.IsNullOrWhiteSpace(lead)
            && await provider.CompleteAsync(lead, cancellation) is var text && _editor.Read(LeadOf) == lead)
        {
            Offer(text);
        }
    }

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        _editor = editor;
        editor.Handle(Accept, Insert, CommandPriority.Editor);
        editor.Bind("Tab", Accept);
        editor.Bind("Escape", _ => Show("", null));
        editor.OnUpdate(update =>
        {
            if (Text is not null)
            {
                var (whole, lead) = (
                    _lead + Text,
                    update.Name == Commands.InsertText.Name ? editor.Read(LeadOf) : null);
                var follows = lead?.Length > _lead.Length && whole.StartsWith(lead, StringComparison.Ordinal);
                Show(lead ?? "", follows ? whole[lead!.Length..] : null);
            }
        });
    }

    /// <summary>The text before the caret, where something may be offered.</summary>
    private static string? LeadOf(NodeRef root, Selection? selection) =>
        selection is RangeSelection { IsCollapsed: true, Focus: var caret }
            && root.Find(caret.Key) is { TextBlock: { Node: not CodeNode } block } node
            && block.EndsAt(caret)
            && !node.IsLocked()
            ? new BlockText(block).Text
            : null;

    private bool Insert(Transaction tx)
    {
        if (Text is { } text)
        {
            tx.InsertText(text);
        }

        return Text is not null;
    }

    /// <summary>Tells whether what is on offer has changed.</summary>
    private bool Show(string lead, string? text)
    {
        var before = Text;
        (_lead, Text) = (lead, string.IsNullOrEmpty(text) ? null : text);
        (before == Text ? null : Changed)?.Invoke();
        return before != Text;
    }
}
