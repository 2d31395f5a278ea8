using System.Text;

namespace Octavo.Equations;

/// <summary>Divides LaTeX into commands and characters, without spaces and comments. The end is an empty one.</summary>
internal sealed class LatexScanner(string latex)
{
    private int _at;

    public string Peek()
    {
        SkipSpace();
        if (_at == latex.Length)
        {
            return "";
        }

        var end = _at + (latex[_at] == '\\' && _at + 1 < latex.Length ? 1 : 0);
        if (end == _at || !char.IsAsciiLetter(latex[end]))
        {
            return latex[_at..(end + (char.IsSurrogatePair(latex, end) ? 2 : 1))];
        }

        while (end < latex.Length && char.IsAsciiLetter(latex[end]))
        {
            end++;
        }

        return latex[_at..end];
    }

    public string Take()
    {
        var token = Peek();
        _at += token.Length;
        return token;
    }

    public bool TryTake(string token) => Peek() == token && Take() == token;

    public void Expect(string token)
    {
        if (!TryTake(token))
        {
            throw new LatexException(LatexFault.Missing, token);
        }
    }

    /// <summary>Passes over the extra space that may follow the end of a row, as in <c>\\[2pt]</c>.</summary>
    public void SkipLength()
    {
        var rest = latex.AsSpan(_at, Math.Min(12, latex.Length - _at));
        if (rest is ['[', >= '0' and <= '9' or '-' or '.', ..] && rest.IndexOf(']') is > 3 and var end
            && rest[(end - 2)..end] is "pt" or "em" or "ex" or "mm" or "cm")
        {
            _at += end + 1;
        }
    }

    /// <summary>A command's argument as text, with its spaces.</summary>
    public string TakeText(string command)
    {
        if (!TryTake("{"))
        {
            throw new LatexException(LatexFault.NoArgument, command);
        }

        var text = new StringBuilder();
        for (var depth = 1; _at < latex.Length;)
        {
            var character = latex[_at];
            if (character == '\\')
            {
                text.Append(TakeEscaped());
                continue;
            }

            _at++;
            depth += character == '{' ? 1 : character == '}' ? -1 : 0;
            if (depth == 0)
            {
                return text.ToString();
            }

            text.Append(character is '{' or '}' ? "" : character == '~' || char.IsControl(character) ? ' ' : character);
        }

        throw new LatexException(LatexFault.Missing, "}");
    }

    private string TakeEscaped() => Take() switch
    {
        @"\textbackslash" => @"\",
        @"\textasciitilde" => "~",
        @"\textasciicircum" => "^",
        @"\ " => " ",
        var command => LatexNames.Symbols.SignOf(command) ?? throw new LatexException(LatexFault.Unknown, command),
    };

    private void SkipSpace()
    {
        var isInComment = false;
        while (_at < latex.Length && (isInComment || latex[_at] is <= ' ' or '%'))
        {
            isInComment = latex[_at] == '%' || (isInComment && latex[_at] != '\n');
            _at++;
        }
    }
}
