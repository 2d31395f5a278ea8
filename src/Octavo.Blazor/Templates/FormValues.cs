using System.Globalization;

namespace Octavo.Blazor.Templating;

/// <summary>What a template's form holds, or one of its rows. Values are kept as the browser gives them.</summary>
internal sealed class FormValues
{
    private readonly Dictionary<string, object?> _entered = [];
    private readonly Dictionary<string, object?> _samples = [];
    private readonly Dictionary<string, List<FormValues>> _rows = [];

    public bool HasEntries => _entered.Values.Any(IsFilled) || AllRows.Any(row => row.HasEntries);

    private IEnumerable<FormValues> AllRows => _rows.Values.SelectMany(rows => rows);

    private bool IsBlank => !HasEntries && _samples.Count == 0 && AllRows.All(row => row.IsBlank);

    public object? this[FormInput input]
    {
        get => TryFind(input, out var value) ? value : input.Field?.Answers;
        set
        {
            _samples.Remove(input.Key);
            _entered[input.Key] = value;
        }
    }

    /// <summary>Gives a value that stands in until one is entered.</summary>
    public void SetSample(FormInput input, object? value) => _samples[input.Key] = value;

    /// <summary>The list itself, to add to and remove from. It starts with one empty row.</summary>
    public List<FormValues> RowsOf(FormInput list)
    {
        if (!_rows.TryGetValue(list.Key, out var rows))
        {
            rows = [new()];
            _rows[list.Key] = rows;
        }

        return rows;
    }

    /// <summary>Leaves only what the writer has entered.</summary>
    public void RemoveSamples()
    {
        _samples.Clear();
        foreach (var rows in _rows.Values)
        {
            rows.ForEach(row => row.RemoveSamples());
            var first = rows.FirstOrDefault();
            rows.RemoveAll(row => row.IsBlank);
            if (rows.Count == 0 && first is not null)
            {
                rows.Add(first);
            }
        }
    }

    /// <summary>The value as its control shows it.</summary>
    public string TextOf(FormInput input) => this[input] switch
    {
        IEnumerable<string> answers => string.Join(", ", answers),
        IFormattable date and (DateTime or DateTimeOffset) when input.Kind == InputKind.DateAndTime =>
            date.ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture),
        IFormattable time and (TimeOnly or DateTime or DateTimeOffset) when input.Kind == InputKind.Time =>
            time.ToString("HH:mm", CultureInfo.InvariantCulture),
        IFormattable date and (DateOnly or DateTime or DateTimeOffset) =>
            date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        IConvertible share and (decimal or double) when input.Kind == InputKind.Percent =>
            (share.ToDouble(null) * 100).ToString("0.##########", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public List<string> AnswersOf(FormInput input) => this[input] switch
    {
        string text => text.Length > 0 ? [text] : [],
        System.Collections.IEnumerable answers => [.. answers.Cast<object?>().Select(answer => $"{answer}")],
        _ => [],
    };

    /// <summary>The data to fill with. It lacks the fields that are to stay as the template has them.</summary>
    public Dictionary<string, object?> ToData(IEnumerable<FormInput> inputs) =>
        inputs.Where(input => input.Field is null || IsAnsweredHere(input)).ToDictionary(input => input.Key, DataOf);

    private static bool IsFilled(object? value) => value is not (null or "" or false or List<string> { Count: 0 });

    // A browser gives numbers and dates in one form, whatever the writer's culture.
    private static object Parse(string text, InputKind kind)
    {
        var invariant = CultureInfo.InvariantCulture;
        var isNumber = decimal.TryParse(text, NumberStyles.Float, invariant, out var number);
        return kind switch
        {
            // Without a format, a number keeps its leading zeros.
            InputKind.Number when isNumber && text is not ['0', >= '0' and <= '9', ..] => number,
            InputKind.Percent when isNumber => number / 100,
            InputKind.Time when TimeOnly.TryParse(text, invariant, out var time) => time,
            InputKind.Date or InputKind.DateAndTime when DateTime.TryParse(text, invariant, out var date) => date,
            _ => text,
        };
    }

    private bool TryFind(FormInput input, out object? value) =>
        _entered.TryGetValue(input.Key, out value) || _samples.TryGetValue(input.Key, out value);

    private bool IsAnsweredHere(FormInput input) =>
        TryFind(input, out var value) && (IsFilled(value) || input.Field!.Answers.Count > 0);

    private object? DataOf(FormInput input)
    {
        if (input.Kind != InputKind.Rows)
        {
            return this[input] switch
            {
                string text => Parse(text, input.Kind),
                null when input.Kind == InputKind.YesOrNo => false,
                var value => value,
            };
        }

        // A row with nothing in it is only room to type.
        return RowsOf(input)
            .Where(row => !row.IsBlank || input.Members.Count == 0)
            .Select(row => input.Members is [{ IsItem: true } item] ? row.DataOf(item) : row.ToData(input.Members))
            .ToList();
    }
}
