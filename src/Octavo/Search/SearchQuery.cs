using System.Text.RegularExpressions;

namespace Octavo.Editing;

/// <summary>What to look for. A match lies within one block, and may run across its formats and links.</summary>
public sealed record SearchQuery(string Text)
{
    // Vowel signs and joiners are parts of a word in Indic scripts and in Persian, but \w has only some of them.
    private const string WordPart = @"[\w\p{M}\u200C\u200D]";

    /// <summary>Off by default, when "a" also finds "A".</summary>
    public bool MatchCase { get; init; }

    /// <summary>Whether a match may not start or end inside a word.</summary>
    public bool WholeWord { get; init; }

    /// <summary>
    /// Whether <see cref="Text"/> is a .NET regular expression. A replacement may then use <c>$1</c>.
    /// </summary>
    public bool IsRegex { get; init; }

    /// <summary>
    /// Whether a replacement takes the capitals that a match has and <see cref="Text"/> has not, so that replacing
    /// "colour" with "color" turns "Colour" into "Color" and "COLOUR" into "COLOR". Expressions never do.
    /// </summary>
    public bool KeepsCapitals { get; init; }

    /// <summary>What to put in place of one match.</summary>
    internal string ReplacementFor(Match match, string replacement)
    {
        if (IsRegex)
        {
            return match.Result(replacement);
        }

        // A replacement that differs only in case is there to change the case.
        if (!KeepsCapitals || replacement.Equals(Text, StringComparison.OrdinalIgnoreCase))
        {
            return replacement;
        }

        if (match.Value.Count(char.IsUpper) > 1 && !match.Value.Any(char.IsLower) && Text.Any(char.IsLower))
        {
            return replacement.ToUpperInvariant();
        }

        // A word such as "iPhone" has chosen its capitals itself.
        var gainsInitial = char.IsUpper(match.Value.FirstOrDefault(char.IsLetter))
            && char.IsLower(Text.FirstOrDefault(char.IsLetter))
            && !replacement.Split(' ')[0].Any(char.IsUpper);
        var initial = replacement.TakeWhile(character => !char.IsLetterOrDigit(character)).Count();
        return gainsInitial && initial < replacement.Length
            ? replacement[..initial] + char.ToUpperInvariant(replacement[initial]) + replacement[(initial + 1)..]
            : replacement;
    }

    /// <exception cref="ArgumentException">The expression is not valid.</exception>
    internal Regex ToRegex()
    {
        // A keyboard has only the straight marks and the plain space, which stand for the typographic ones too.
        var pattern = IsRegex
            ? Text
            : Regex.Escape(Text)
                .Replace("'", "['‘’‚‹›]")
                .Replace("\"", "[\"“”„«»]")
                .Replace(@"\ ", "[ \u00A0\u202F]");
        return new Regex(
            WholeWord ? $"(?<!{WordPart})(?:{pattern})(?!{WordPart})" : pattern,
            RegexOptions.CultureInvariant | RegexOptions.Multiline | (MatchCase ? 0 : RegexOptions.IgnoreCase),
            matchTimeout: TimeSpan.FromSeconds(2));
    }
}
