using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>Works out what a template's form asks for, from how its keys are defined and used.</summary>
internal sealed class FormInputs
{
    private readonly IReadOnlyList<VariableDefinition> _definitions;
    private readonly ILookup<string, UsedKey> _usesByList;

    private FormInputs(Document template, IReadOnlyList<VariableDefinition> definitions)
    {
        _definitions = definitions;
        _usesByList = UsedKey.In(template, definitions).ToLookup(key => DataValues.Folded(key.List ?? ""));
    }

    /// <summary>In the order of the text, but with those of one group together.</summary>
    public static List<FormInput> Of(Document template, IReadOnlyList<VariableDefinition> definitions) =>
    [
        .. new FormInputs(template, definitions).InputsOf(list: "")
            .GroupBy(input => input.Kind == InputKind.Rows ? input : (object?)input.Definition?.Group)
            .SelectMany(group => group),
    ];

    private static bool IsWholeItem(UsedKey key) => key.IsItem && (key.IsList || !key.IsDirective);

    private static InputKind KindOf(List<UsedKey> uses, VariableDefinition? definition, Field? field)
    {
        if (uses.Exists(key => key.IsList))
        {
            return InputKind.Rows;
        }

        if (field is not null)
        {
            return field.AllowsMany ? InputKind.Choices : InputKind.Choice;
        }

        var formats = uses.Select(key => key.Token.State.Get(Variable.Key)?.Format).OfType<string>().ToList();
        var implied = uses.TrueForAll(key => key.IsDirective)
            ? VariableType.Boolean
            : ValueText.TypeFor(formats.FirstOrDefault());
        return (definition?.Type ?? implied) switch
        {
            VariableType.Boolean => InputKind.YesOrNo,
            VariableType.Number => formats.Exists(ValueText.IsForPercent) ? InputKind.Percent : InputKind.Number,
            VariableType.Date when !formats.Exists(ValueText.ShowsTime) => InputKind.Date,
            VariableType.Date => formats.TrueForAll(ValueText.IsForTime) ? InputKind.Time : InputKind.DateAndTime,
            _ => InputKind.Text,
        };
    }

    private IEnumerable<UsedKey> UsesIn(string list) => _usesByList[DataValues.Folded(list)];

    private bool HasPlainItems(string list) => UsesIn(list).Any(IsWholeItem);

    private List<FormInput> InputsOf(string list)
    {
        var keys = HasPlainItems(list)
            ? UsesIn(list).Where(use => use.IsItem).Select(use => (Key: UsedKey.Item, Use: use))
            : MembersOf(list);
        var named = keys.GroupBy(each => DataValues.Folded(each.Key)).ToList();

        // {{#if customer}} holds by itself once customer.name has a value.
        bool HasMembers(string key) => named.Exists(other => other.Key.StartsWith($"{key}.", StringComparison.Ordinal));
        return
        [
            .. named.Where(same => !HasMembers(same.Key) || same.Any(each => each.Use.IsList || !each.Use.IsDirective))
                .Select(same => InputOf(same.First().Key, [.. same.Select(each => each.Use)])),
        ];
    }

    /// <summary>An item that is used whole has no keys, so the others in its repeat belong further out.</summary>
    private IEnumerable<(string Key, UsedKey Use)> MembersOf(string list)
    {
        foreach (var use in UsesIn(list).Where(use => !use.IsItem))
        {
            yield return (use.List is null ? use.Path : use.Path[(use.List.Length + 1)..], use);
            foreach (var inner in use.IsList && HasPlainItems(use.Path) ? MembersOf(use.Path) : [])
            {
                yield return inner;
            }
        }
    }

    private FormInput InputOf(string key, List<UsedKey> uses)
    {
        var path = uses[0].Path;
        var definition = _definitions.FirstOrDefault(each => DataValues.Folded(each.Name) == DataValues.Folded(path));
        var fields = uses.Select(use => use.Token.State.Get(Field.Key)).OfType<Field>().ToList();
        var field = fields.Count == 0 ? null : fields[0] with
        {
            Options = [.. fields.SelectMany(each => each.Options).Distinct()],
            Answers = [.. fields.SelectMany(each => each.Answers).Distinct()],
        };
        var kind = KindOf(uses, definition, field);
        return new(key, path, kind)
        {
            Definition = definition,
            Field = field,
            Members = kind == InputKind.Rows ? InputsOf(path) : [],
        };
    }
}
