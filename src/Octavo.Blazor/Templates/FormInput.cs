using Octavo.Templates;

namespace Octavo.Blazor.Templating;

internal enum InputKind
{
    Text,
    Number,
    Percent,
    Date,
    Time,
    DateAndTime,
    YesOrNo,
    Choice,
    Choices,
    Rows,
}

/// <summary>One value that a template's form asks for, however often the template uses it.</summary>
/// <param name="Key">Its key in the record, or in the row that has it.</param>
/// <param name="Path">As definitions name it.</param>
/// <param name="Kind">What is entered.</param>
internal sealed record FormInput(string Key, string Path, InputKind Kind)
{
    public VariableDefinition? Definition { get; init; }

    /// <summary>For a choice: its options, and the answers that the template has already.</summary>
    public Field? Field { get; init; }

    /// <summary>For rows: what each has.</summary>
    public IReadOnlyList<FormInput> Members { get; init; } = [];

    /// <summary>Whether it is all of its row, as in a list of words.</summary>
    public bool IsItem => Key == UsedKey.Item;

    public string Label => Definition?.Label ?? Key;
}
