using Octavo.Editing;

namespace Octavo.Syntax;

/// <summary>Finds comments, strings, numbers, keywords and so on, and calls them as Prism does.</summary>
internal sealed class CodeTokenizer(string code, Grammar grammar)
{
    private readonly HashSet<string> _keywords = new(
        grammar.Keywords.Split(' '), grammar.IgnoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    private bool _isInTag;

    /// <summary>Code in a language that is not known has no tokens.</summary>
    public static IEnumerable<TextToken> Tokenize(string code, string? language)
    {
        if (Grammar.Named(language) is not { } grammar)
        {
            yield break;
        }

        var tokenizer = new CodeTokenizer(code, grammar);
        for (var start = 0; start < code.Length;)
        {
            var (length, kind) = tokenizer.Read(start);
            if (kind is not null)
            {
                yield return new TextToken(start, length, kind);
            }

            start += length;
        }
    }

    private (int Length, string? Kind) Read(int start)
    {
        var rest = code.AsSpan(start);
        if (grammar.BlockComment is var (open, close) && rest.StartsWith(open))
        {
            var length = rest[open.Length..].IndexOf(close);
            return (length < 0 ? rest.Length : open.Length + length + close.Length, "comment");
        }

        if (grammar.LineComment is { } marker && rest.StartsWith(marker))
        {
            return (rest.IndexOf('\n') is >= 0 and var end ? end : rest.Length, "comment");
        }

        if (grammar.IsMarkup && (rest[0] is '<' or '>' || !_isInTag))
        {
            _isInTag = rest[0] == '<';
            return (1, rest[0] is '<' or '>' ? "punctuation" : null);
        }

        foreach (var quote in grammar.Quotes)
        {
            if (rest.StartsWith(quote))
            {
                return (StringLength(rest, quote), grammar.IsMarkup ? "attr-value" : "string");
            }
        }

        return IsNamePart(rest[0]) ? ReadName(start)
            : "+-*/%=<>!&|^~?".Contains(rest[0]) ? (RunLength(rest, next => "+-=<>&|?".Contains(next)), "operator")
            : (1, "{}[]();,.:".Contains(rest[0]) ? "punctuation" : null);
    }

    private (int Length, string? Kind) ReadName(int start)
    {
        var isNumber = char.IsAsciiDigit(code[start]);
        var joiners = isNumber ? "." : grammar.IsMarkup ? "-:" : "";
        var length = RunLength(code.AsSpan(start), next => IsNamePart(next) || joiners.Contains(next));
        var name = code.Substring(start, length);
        return (length, isNumber ? "number"
            : grammar.IsMarkup ? (code[start - 1] is '<' or '/' ? "tag" : "attr-name")
            : name is "true" or "false" or "True" or "False" ? "boolean"
            : _keywords.Contains(name) ? "keyword"
            : code.AsSpan(start + length).StartsWith('(') ? "function"
            : null);
    }

    private static bool IsNamePart(char character) => char.IsLetterOrDigit(character) || character is '_' or '$';

    private static int RunLength(ReadOnlySpan<char> rest, Func<char, bool> continues)
    {
        var length = 1;
        while (length < rest.Length && continues(rest[length]))
        {
            length++;
        }

        return length;
    }

    private static int StringLength(ReadOnlySpan<char> rest, string quote)
    {
        var spansLines = quote.Length > 1 || quote == "`";
        for (var index = quote.Length; index < rest.Length; index += rest[index] == '\\' ? 2 : 1)
        {
            if (rest[index..].StartsWith(quote))
            {
                return index + quote.Length;
            }

            if (rest[index] == '\n' && !spansLines)
            {
                return index;
            }
        }

        return rest.Length;
    }
}
