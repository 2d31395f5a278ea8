namespace Octavo.Blazor;

/// <summary>What was typed after a trigger. The token is cancelled once that is no longer so.</summary>
public sealed record TypeaheadQuery(string Text, EditorContext Context, CancellationToken Cancellation);

/// <summary>
/// Suggestions that appear at the caret. Picking one removes the trigger and the query, then runs the action.
/// </summary>
/// <param name="Trigger">What opens it at the start of a word, such as <c>@</c> or <c>{{</c>.</param>
/// <param name="Label">The English name of the list.</param>
/// <param name="Source">Finds the suggestions. An answer that comes too late is dropped.</param>
public sealed record Typeahead(
    string Trigger, string Label, Func<TypeaheadQuery, Task<IEnumerable<EditorAction>>> Source)
{
    /// <summary>How many characters must follow the trigger before the source is asked.</summary>
    public int MinLength { get; init; }

    /// <summary>The menu closes when the query has more characters than this: 40 by default.</summary>
    public int MaxLength { get; init; } = 40;

    /// <summary>How many spaces the query may have, though never at its start.</summary>
    public int MaxSpaces { get; init; } = 1;

    /// <summary>Whether the trigger also counts in the middle of a word.</summary>
    public bool OpensInWord { get; init; }

    /// <summary>The query that a text ends with, if any.</summary>
    internal string? QueryAtEndOf(string text)
    {
        var start = text.LastIndexOf(Trigger, StringComparison.Ordinal);
        if (start < 0 || !(OpensInWord || start == 0 || StartsWord(text[start - 1])))
        {
            return null;
        }

        var query = text[(start + Trigger.Length)..];
        var isValid = query.Length >= MinLength && query.Length <= MaxLength
            && !query.StartsWith(' ') && query.AsSpan().Count(' ') <= MaxSpaces;
        return isValid ? query : null;
    }

    private static bool StartsWord(char before) => char.IsWhiteSpace(before) || "([\"“„‘".Contains(before);
}
