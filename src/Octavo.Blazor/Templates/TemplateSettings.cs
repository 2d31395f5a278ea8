using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>What the host has said about templates through the editor's parameters.</summary>
internal sealed class TemplateSettings : Extension
{
    private IReadOnlyList<VariableDefinition>? _definitions;
    private IReadOnlyList<SmartPhrase>? _phrases;

    public IReadOnlyDictionary<string, object?>? Samples { get; private set; }

    /// <summary>For a host whose own screen makes documents. The preview hands it what was entered.</summary>
    public Func<FormValues, Task>? MakeDocument { get; set; }

    protected internal override bool HoldsState => true;

    protected internal override IEnumerable<Extension> Dependencies => [new Variables(), new SmartPhrases()];

    /// <summary>A parameter that has not changed leaves alone what code has set on the extensions.</summary>
    public void Use(
        EditorContext context,
        IReadOnlyList<VariableDefinition>? definitions,
        IReadOnlyList<SmartPhrase>? phrases,
        IReadOnlyDictionary<string, object?>? samples)
    {
        if (definitions != _definitions)
        {
            context.Editor.Find<Variables>()!.Definitions = definitions ?? [];
        }

        if (phrases != _phrases)
        {
            context.Editor.Find<SmartPhrases>()!.Phrases = phrases ?? [];
        }

        (_definitions, _phrases, Samples) = (definitions, phrases, samples);
    }
}
