namespace Octavo.Templates;

/// <summary>
/// Expands a trigger when a space, Tab or Enter follows it. One undo brings the trigger back. It holds the phrases of
/// one editor, so each needs its own.
/// </summary>
public sealed class SmartPhrases : Extension
{
    private Editor? _editor;

    /// <summary>Inserts a phrase at the selection, and selects its first anchor.</summary>
    public static Command<SmartPhrase> Insert { get; } = new("Phrase") { IsTyping = true };

    /// <summary>The host's phrases, which may be replaced at any time.</summary>
    public IReadOnlyList<SmartPhrase> Phrases { get; set; } = [];

    /// <summary>The host's phrases, and then the document's own.</summary>
    public IEnumerable<SmartPhrase> Available =>
        Phrases.Concat(_editor?.Document.Root.State.Get(SmartPhrase.Key) ?? []);

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies =>
        [new Fields(), new Anchors(), new PhraseExpansion(this)];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor) => _editor = editor;
}
