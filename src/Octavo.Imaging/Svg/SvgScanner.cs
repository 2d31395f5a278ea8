using System.Globalization;

namespace Octavo.Imaging.Svg;

/// <summary>Reads SVG's lists of numbers, in which a sign or a second point starts the next: "1-2.5.5".</summary>
internal sealed class SvgScanner(string text)
{
    private int _at;

    /// <summary>The next character that is no separator; zero at the end.</summary>
    public char Next
    {
        get
        {
            while (_at < text.Length && (char.IsWhiteSpace(text[_at]) || text[_at] == ','))
            {
                _at++;
            }

            return At(_at);
        }
    }

    public string Rest => text[_at..];

    public static List<double> NumbersIn(string? text)
    {
        var (scanner, numbers) = (new SvgScanner(text ?? ""), new List<double>());
        while (scanner.Number() is { } number)
        {
            numbers.Add(number);
        }

        return numbers;
    }

    public char Take()
    {
        var taken = Next;
        _at = Math.Min(_at + 1, text.Length);
        return taken;
    }

    public double? Flag() => Next is '0' or '1' ? Take() - '0' : null;

    public double? Number()
    {
        var end = AfterDigits(Next is '+' or '-' ? _at + 1 : _at);
        end = At(end) == '.' ? AfterDigits(end + 1) : end;
        var exponent = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
        end = At(end) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)) ? AfterDigits(exponent) : end;
        if (!double.TryParse(text.AsSpan(_at, end - _at), CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        _at = end;
        return Math.Clamp(number, -1e12, 1e12);
    }

    private char At(int index) => index < text.Length ? text[index] : '\0';

    private int AfterDigits(int index)
    {
        while (char.IsAsciiDigit(At(index)))
        {
            index++;
        }

        return index;
    }
}
