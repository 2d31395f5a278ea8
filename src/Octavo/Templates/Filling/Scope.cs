namespace Octavo.Templates;

/// <summary>The data that a place in a template sees: the item of each repeat around it, and then the record.</summary>
internal sealed record Scope(object? Data)
{
    // What the repeats inside have asked for, so that each of their items need not search all the way out again.
    private Dictionary<string, (bool IsFound, object? Value)>? _answers;

    private Scope? Outer { get; init; }

    /// <summary>The key of the list that the data is an item of.</summary>
    private string? ListName { get; init; }

    private int Number { get; init; }

    public Scope Enter(string listName, object? item, int number) =>
        new(item) { Outer = this, ListName = listName, Number = number };

    /// <summary>How messages and definitions name a key here: <c>items.price</c> for <c>price</c>.</summary>
    public string PathOf(string name) => ListName is null || name.StartsWith($"{ListName}.", StringComparison.Ordinal)
        ? name
        : $"{ListName}.{name}";

    public bool TryFind(string name, out object? value)
    {
        if (ListName is not null && name is "this" or "." or "@number")
        {
            value = name == "@number" ? Number : DataValues.Plain(Data);
            return true;
        }

        var own = name.Split('.', 2) is ["this", var member] ? member
            : ListName is not null && name.StartsWith($"{ListName}.", StringComparison.OrdinalIgnoreCase)
                ? name[(ListName.Length + 1)..]
            : name;
        return DataValues.TryFind(Data, own, out value) || (Outer?.TryRecall(name, out value) ?? false);
    }

    private bool TryRecall(string name, out object? value)
    {
        _answers ??= [];
        if (!_answers.TryGetValue(name, out var answer))
        {
            _answers[name] = answer = (TryFind(name, out var found), found);
        }

        value = answer.Value;
        return answer.IsFound;
    }
}
