namespace Octavo.Behaviors;

/// <summary>The quotation marks and dashes of a language.</summary>
/// <param name="Doubles">What a typed <c>"</c> becomes: the opening mark, and then the closing one.</param>
/// <param name="Singles">The same for a typed <c>'</c>.</param>
internal sealed record PunctuationStyle(string Doubles, string Singles)
{
    private static readonly PunctuationStyle English = new("“”", "‘’") { DashBetweenLetters = '—' };

    /// <summary>What parts double marks from their text: a no-break space in French, and else nothing.</summary>
    public string Padding { get; init; } = "";

    public char DashBetweenSpaces { get; init; } = '–';

    public char DashBetweenLetters { get; init; } = '–';

    /// <summary>English stands in for no language, and for one that is not known.</summary>
    public static PunctuationStyle Of(string? language) => language?.ToLowerInvariant().Split('-', '_') switch
    {
        ["de", .., "ch" or "li"] => new("«»", "‹›"),
        ["de" or "cs" or "sk" or "sl" or "is" or "lt" or "et" or "bg", ..] => new("„“", "‚‘"),
        ["fr", .., "ch"] => new("«»", "‹›"),
        ["fr", ..] => new("«»", "‘’") { Padding = "\u00A0" },
        ["pt", "pt"] or ["it" or "ca" or "el" or "nb" or "nn" or "no", ..] => new("«»", "‘’"),
        ["es", ..] => new("«»", "‘’") { DashBetweenSpaces = '—', DashBetweenLetters = '—' },
        ["ru" or "uk" or "be", ..] => new("«»", "„“") { DashBetweenSpaces = '—', DashBetweenLetters = '—' },
        ["pl" or "hu" or "ro" or "hr" or "sr", ..] => new("„”", "‚’"),
        ["sv" or "fi", ..] => new("””", "’’"),
        ["da", ..] => new("»«", "›‹"),
        ["nl" or "pt" or "tr", ..] => new("“”", "‘’"),
        ["ja", ..] or ["zh", "tw" or "hk" or "hant", ..] => English with { Doubles = "「」", Singles = "『』" },

        // Hebrew writes abbreviations with the straight marks.
        ["he", ..] => new("\"\"", "''"),
        ["ar" or "fa", ..] => new("«»", "‹›"),
        _ => English,
    };
}
