using System.Globalization;
using Octavo.Templates;

namespace Octavo;

/// <summary>How data is read and written into a template.</summary>
public sealed record FillOptions
{
    /// <summary>
    /// How numbers and dates are written, and how to read text that could be either of two, such as 1.234 or
    /// 01/02/2026. Without one they are written invariantly, and such text and currency formats are errors.
    /// </summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>Whether a key that the data lacks is left blank instead of being an error.</summary>
    public bool BlankMissing { get; init; }

    /// <summary>Types for variables, which win over the document's own definitions.</summary>
    public IReadOnlyList<VariableDefinition> Definitions { get; init; } = [];

    /// <summary>Whether a field that neither the data nor the template answers stays a field.</summary>
    internal bool KeepsOpenFields { get; init; }

    /// <summary>Whether a variable whose value is empty stays a variable, so that a preview shows its place.</summary>
    internal bool KeepsEmptyVariables { get; init; }
}
