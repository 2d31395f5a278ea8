using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>
/// Designing templates. What is typed or pasted between double braces becomes a variable, directive, field or anchor.
/// It holds the definitions of one editor, so each needs its own.
/// </summary>
public sealed class Variables : Extension
{
    private Editor _editor = null!;

    /// <summary>Raised when <see cref="Definitions"/> is replaced.</summary>
    public event Action? DefinitionsChanged;

    /// <summary>Inserts a variable in the format of the caret.</summary>
    public static Command<Variable> Insert { get; } = new("Insert variable") { IsTyping = true };

    /// <summary>Makes the selected text an optional segment, or the segment at the selection ordinary text.</summary>
    public static Command ToggleOptional { get; } = new("Optional segment");

    /// <summary>Puts a directive and its end around the selected text, blocks or rows.</summary>
    public static Command<Directive> Enclose { get; } = new("Insert directive");

    /// <summary>The host's definitions, which may be replaced at any time.</summary>
    public IReadOnlyList<VariableDefinition> Definitions
    {
        get;
        set
        {
            field = value;
            DefinitionsChanged?.Invoke();
        }
    } = [];

    /// <summary>The host's definitions, and then the document's own.</summary>
    public IReadOnlyList<VariableDefinition> Available =>
        [.. Definitions.Concat(_editor.Document.Root.State.Get(VariableDefinition.Key)).DistinctBy(each => each.Name)];

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies =>
        [new Fields(), new Anchors(), new PlaceholderEditing()];

    /// <summary>The keys that a document's variables and directives name, in order and each once.</summary>
    public static IReadOnlyList<string> NamesIn(Document document) =>
    [
        .. Placeholders.Recognize(document).Root.EveryNode()
            .SelectMany(node => PropertyPlaceholders.Of(node).Prepend(node))
            .Select(node => node.State.Get(Variable.Key)?.Name ?? node.State.Get(Directive.Key)?.Name)
            .OfType<string>()
            .Distinct(),
    ];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor) => _editor = editor;
}
