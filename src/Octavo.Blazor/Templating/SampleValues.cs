using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>The data of a preview: what the writer has entered, else the host's samples, else made-up values.</summary>
internal sealed class SampleValues
{
    private const int ItemsInAList = 3;

    private readonly IReadOnlyList<VariableDefinition> _definitions;
    private readonly IReadOnlyDictionary<string, object?>? _given;
    private readonly Dictionary<string, object?> _entered = [];
    private readonly ILookup<string, UsedKey> _uses;

    public SampleValues(
        Document template, IReadOnlyList<VariableDefinition> definitions, IReadOnlyDictionary<string, object?>? given)
    {
        (_definitions, _given) = (definitions, given);
        _uses = UsedKey.In(template, definitions)
            .Where(key => key.Token.State.Get(Field.Key) is not { Answers.Count: > 0 })
            .ToLookup(key => key.Path);
    }

    /// <summary>The keys of the record that have single values.</summary>
    public IEnumerable<string> Paths =>
        _uses.Where(uses => uses.All(key => key is { List: null, IsList: false })).Select(uses => uses.Key);

    public object? this[string path]
    {
        get => _entered.TryGetValue(path, out var value) || DataValues.TryFind(_given, path, out value)
            ? value
            : MadeUp(path, item: 0);
        set => _entered[path] = value;
    }

    /// <param name="type">The type of the value.</param>
    /// <param name="label">Stands for text.</param>
    /// <param name="item">From 1 in a list, so that its items differ.</param>
    public static object Example(VariableType type, string label, int item = 0) => type switch
    {
        VariableType.Number => item == 0 ? 1250m : 10m * item,
        VariableType.Date => DateOnly.FromDateTime(DateTime.Today).AddDays(item),
        VariableType.Boolean => true,
        _ => item == 0 ? $"‹{label}›" : $"‹{label} {item}›",
    };

    public string LabelOf(string path) => DefinitionOf(path)?.Label ?? path;

    /// <summary>The type that a key is defined with, or else the one that its uses suggest.</summary>
    public VariableType TypeOf(string path)
    {
        var formats = _uses[path].Select(key => key.Token.State.Get(Variable.Key)?.Format);
        return DefinitionOf(path)?.Type
            ?? (_uses[path].All(key => key.Token.State.Get(Directive.Key) is not null)
                ? VariableType.Boolean
                : ValueText.TypeFor(formats.FirstOrDefault(format => format is not null)));
    }

    public Dictionary<string, object?> ToData() => PathsIn(list: null).ToDictionary(path => path, path => this[path]);

    private VariableDefinition? DefinitionOf(string path) => _definitions.FirstOrDefault(each => each.Name == path);

    private IEnumerable<string> PathsIn(string? list) =>
        _uses.Where(uses => uses.Any(key => key.List == list)).Select(uses => uses.Key);

    private object MadeUp(string path, int item) =>
        _uses[path].Any(key => key.IsList) ? Enumerable.Range(1, ItemsInAList).Select(n => ItemOf(path, n)).ToList()
        : _uses[path].First().Token.State.Get(Field.Key) is { Options: [var first, ..] } ? first
        : Example(TypeOf(path), LabelOf(path), item);

    private object ItemOf(string list, int number) => PathsIn(list).Any()
        ? PathsIn(list).ToDictionary(path => path[(list.Length + 1)..], path => (object?)MadeUp(path, number))
        : Example(VariableType.Text, LabelOf(list), number);
}
