using System.Globalization;
using System.Text;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Writes the numbers of list items and pages.</summary>
internal static class Numerals
{
    private static readonly (int Value, string Letters)[] RomanDigits =
    [
        (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"), (40, "xl"), (10, "x"),
        (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
    ];

    // As in CSS, a number that a system cannot write is given in digits.
    public static string Of(long number, ListNumbering numbering) => numbering switch
    {
        ListNumbering.LowerLetters when number > 0 => Letters(number),
        ListNumbering.UpperLetters when number > 0 => Letters(number).ToUpperInvariant(),
        ListNumbering.LowerRoman when number is > 0 and < 4000 => Roman(number),
        ListNumbering.UpperRoman when number is > 0 and < 4000 => Roman(number).ToUpperInvariant(),
        _ => number.ToString(CultureInfo.InvariantCulture),
    };

    private static string Letters(long number) =>
        number == 0 ? "" : Letters((number - 1) / 26) + (char)('a' + ((number - 1) % 26));

    private static string Roman(long number)
    {
        var text = new StringBuilder();
        foreach (var (value, letters) in RomanDigits)
        {
            for (; number >= value; number -= value)
            {
                text.Append(letters);
            }
        }

        return text.ToString();
    }
}
