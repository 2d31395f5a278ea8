namespace Octavo.Formats.Records;

/// <summary>One record of a data file, or what is wrong with it.</summary>
/// <param name="Place">How messages name it: "row 7", as a spreadsheet counts, "line 7" or "record 7".</param>
/// <param name="Data">What a template is filled from.</param>
/// <param name="Fault">Why there is no data.</param>
internal sealed record DataRecord(string Place, object? Data, string? Fault = null)
{
    /// <summary>The header, for a row of a table.</summary>
    public string[]? Columns { get; init; }

    public static string PlaceOf(string unit, long number) => FormattableString.Invariant($"{unit} {number}");
}
