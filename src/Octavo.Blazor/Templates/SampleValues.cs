using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>What a preview's form starts with: the host's samples, or else made-up values.</summary>
internal static class SampleValues
{
    private const int ItemsInAList = 3;
    private const int ExampleHour = 9;

    public static FormValues For(IEnumerable<FormInput> inputs, IReadOnlyDictionary<string, object?>? given)
    {
        var values = new FormValues();
        foreach (var input in inputs)
        {
            if (!DataValues.TryFind(given, input.Key, out var sample) || !TryTake(values, input, sample))
            {
                MakeUp(values, input, input.Definition?.Label ?? input.Path, item: 0);
            }
        }

        return values;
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

    /// <summary>False for a sample that is no list where one is needed.</summary>
    private static bool TryTake(FormValues values, FormInput input, object? sample)
    {
        if (input.Kind != InputKind.Rows)
        {
            values.SetSample(input, sample);
            return true;
        }

        try
        {
            var rows = DataValues.ItemsOf(sample).ConvertAll(item => RowOf(input, item));
            values.RowsOf(input).Clear();
            values.RowsOf(input).AddRange(rows);
            return true;
        }
        catch (TemplateException)
        {
            return false;
        }
    }

    private static FormValues RowOf(FormInput list, object? item)
    {
        var row = new FormValues();
        foreach (var member in list.Members)
        {
            var sample = DataValues.Plain(item);
            if (member.IsItem || DataValues.TryFind(item, member.Key, out sample))
            {
                TryTake(row, member, sample);
            }
        }

        return row;
    }

    private static void MakeUp(FormValues values, FormInput input, string label, int item)
    {
        if (input.Kind == InputKind.Rows)
        {
            values.RowsOf(input).Clear();
            values.RowsOf(input).AddRange(Enumerable.Range(1, ItemsInAList).Select(n => MadeUpRow(input, label, n)));
        }
        else if (input.Field is not { Answers.Count: > 0 })
        {
            values.SetSample(input, MadeUp(input, label, item));
        }
    }

    private static FormValues MadeUpRow(FormInput list, string label, int number)
    {
        var row = new FormValues();
        foreach (var member in list.Members)
        {
            MakeUp(row, member, member.IsItem ? label : member.Definition?.Label ?? member.Path, number);
        }

        return row;
    }

    private static object MadeUp(FormInput input, string label, int item) => input.Kind switch
    {
        _ when input.Field is { Options: [var first, ..] } => first,
        InputKind.Number => Example(VariableType.Number, label, item),
        InputKind.Percent => 0.2m,
        InputKind.Date => Example(VariableType.Date, label, item),
        InputKind.Time or InputKind.DateAndTime => DateTime.Today.AddDays(item).AddHours(ExampleHour),
        InputKind.YesOrNo => true,
        _ => Example(VariableType.Text, label, item),
    };
}
