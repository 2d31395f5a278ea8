using System.Text.RegularExpressions;

namespace Octavo.Editing;

/// <summary>What to look for. A match lies within one block, and may run across its formats and links.</summary>
public sealed record SearchQuery(string Text)
{
    /// <summary>Off by default, when "a" also finds "A".</summary>
    public bool MatchCase { get; init; }

    /// <summary>Whether a match may not start or end inside a word.</summary>
    public bool WholeWord { get; init; }

    /// <summary>
    /// Whether <see cref="Text"/> is a .NET regular expression. A replacement may then use <c>$1</c>.
    /// </summary>
    public bool IsRegex { get; init; }

    /// <exception cref="ArgumentException">The expression is not valid.</exception>
    internal Regex ToRegex()
    {
        // A keyboard has only the straight marks and the plain space, which stand for the typographic ones too.
        var pattern = IsRegex
            ? Text
            : Regex.Escape(Text).Replace("'", "['‘’]").Replace("\"", "[\"“”]").Replace(@"\ ", "[ \u00A0\u202F]");
        return new Regex(
            WholeWord ? $@"(?<!\w)(?:{pattern})(?!\w)" : pattern,
            RegexOptions.CultureInvariant | RegexOptions.Multiline | (MatchCase ? 0 : RegexOptions.IgnoreCase),
            matchTimeout: TimeSpan.FromSeconds(2));
    }
}
