using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Formatting;

/// <summary>What a page should end with, from the weakest boundary to the strongest.</summary>
public enum BreakBoundary
{
    /// <summary>Wherever the last line that fits ends.</summary>
    Word,

    /// <summary>After punctuation such as a comma or a semicolon.</summary>
    Clause,

    /// <summary>After a full stop, a question mark or an exclamation mark.</summary>
    Sentence,

    /// <summary>Between two blocks.</summary>
    Paragraph,
}

/// <summary>Where a page should end when a paragraph does not fit.</summary>
/// <param name="Boundary">The boundary to end at. Where there is none in reach, the next weaker one serves.</param>
/// <param name="LookBack">How many of the lines that fit are searched, from the last.</param>
public sealed record BreakPreference(BreakBoundary Boundary, int LookBack = 3)
{
    internal static BreakPreference? Read(JsonElement json) =>
        StoredParts.Choice<BreakBoundary>(json, "boundary") is { } boundary
            ? new BreakPreference(boundary, StoredParts.Count(json, "lookBack") ?? 3)
            : null;

    internal JsonObject Write() => StoredFields.Write(("boundary", StoredParts.Name(Boundary)), ("lookBack", LookBack));
}
