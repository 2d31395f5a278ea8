using System.Text;

namespace Octavo.Equations;

/// <summary>In the order of the names that Word and MathML have for them.</summary>
internal enum Alphabet
{
    Roman,
    Script,
    Fraktur,
    DoubleStruck,
    SansSerif,
    Monospace,
}

/// <summary>What a sign is to its neighbours, which decides the space between them.</summary>
internal enum SignKind
{
    Ordinary,
    Binary,
    Relation,
    Opening,
    Closing,
    Punctuation,
    Space,
}

/// <summary>With no word on italics, Roman letters have them, but for Greek capitals.</summary>
internal readonly record struct MathVariant(Alphabet Alphabet = default, bool IsBold = false, bool? IsItalic = null)
{
    public static string[] AlphabetNames { get; } =
        ["roman", "script", "fraktur", "double-struck", "sans-serif", "monospace"];
}

/// <summary>One letter, digit, sign or space.</summary>
internal sealed record MathSymbol : MathPart
{
    // Unicode had these letters before its mathematical alphabets, which have holes in their places.
    private const string EarlierLetters = "ℎℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℂℍℕℙℚℝℤ";
    private const string GreekVariants = "∂ϵϑϰϕϱϖ";

    private static readonly int[] Holes =
    [
        0x1D455, 0x1D49D, 0x1D4A0, 0x1D4A1, 0x1D4A3, 0x1D4A4, 0x1D4A7, 0x1D4A8, 0x1D4AD, 0x1D4BA, 0x1D4BC, 0x1D4C4,
        0x1D506, 0x1D50B, 0x1D50C, 0x1D515, 0x1D51D, 0x1D53A, 0x1D53F, 0x1D545, 0x1D547, 0x1D548, 0x1D549, 0x1D551,
    ];

    /// <summary>Keeps only so much of the variant as makes a difference to the character.</summary>
    public MathSymbol(string text, MathVariant variant = default)
    {
        Text = text;
        var isLetter = text is [var only] && (char.IsAsciiLetter(only) || IsGreek(only));
        var alphabet = isLetter || IsDigit ? variant.Alphabet : Alphabet.Roman;
        var isUsuallyItalic = isLetter && alphabet == Alphabet.Roman && text[0] is not (>= 'Α' and <= 'Ω');
        var maySlant = isLetter && alphabet is Alphabet.Roman or Alphabet.SansSerif;
        IsItalic = maySlant && (variant.IsItalic ?? isUsuallyItalic);
        var isBold = variant.IsBold && Kind != SignKind.Space;
        Variant = new(alphabet, isBold, IsItalic == isUsuallyItalic ? null : IsItalic);
    }

    public string Text { get; }

    public MathVariant Variant { get; }

    public bool IsItalic { get; }

    public bool IsDigit => Text is [>= '0' and <= '9'];

    public SignKind Kind => LatexNames.KindOf(Text);

    /// <summary>The character that shows it in a mathematical font.</summary>
    public string Shown => Text switch
    {
        "-" => "−",
        "*" => "∗",
        "'" => "′",
        [var only] when CodeOf(only) is { } code => Array.IndexOf(Holes, code) is >= 0 and var hole
            ? $"{EarlierLetters[hole]}"
            : char.ConvertFromUtf32(code),
        _ => Text,
    };

    /// <summary>A symbol for each character, without those that are never seen.</summary>
    public static IEnumerable<MathPart> AllIn(string text, MathVariant variant) => text.EnumerateRunes()
        .Where(rune => !Rune.IsControl(rune) && rune.Value is not (0x200B or (>= 0x2061 and <= 0x2064)))
        .Select(rune => new MathSymbol(rune.Value == '−' ? "-" : rune.ToString(), variant));

    private static bool IsGreek(char letter) =>
        letter is (>= 'Α' and <= 'Ω') or (>= 'α' and <= 'ω') || GreekVariants.Contains(letter);

    /// <summary>Its place among Unicode's mathematical alphabets; null if it stands for itself.</summary>
    private int? CodeOf(char character)
    {
        const int Latin = 0x1D400, Greek = 0x1D6A8, Digits = 0x1D7CE;
        var (bold, italic) = (Variant.IsBold ? 1 : 0, IsItalic ? 2 : 0);
        if (IsDigit)
        {
            return Variant.Alphabet switch
            {
                Alphabet.DoubleStruck => Digits + 10,
                Alphabet.SansSerif => Digits + 20 + (10 * bold),
                Alphabet.Monospace => Digits + 40,
                _ => Variant.IsBold ? Digits : (int?)null,
            } + (character - '0');
        }

        if (IsGreek(character))
        {
            var place = character <= 'Ω' ? character - 'Α'
                : character <= 'ω' ? 26 + character - 'α'
                : 51 + GreekVariants.IndexOf(character);
            return bold + italic == 0 ? null : Greek + (58 * (bold + italic - 1)) + place;
        }

        var alphabet = Variant.Alphabet switch
        {
            Alphabet.Script => 3 + bold,
            Alphabet.Fraktur => 5 + (2 * bold),
            Alphabet.DoubleStruck => 6,
            Alphabet.SansSerif => 8 + bold + italic,
            Alphabet.Monospace => 12,
            _ => bold + italic - 1,
        };
        return alphabet < 0 || !char.IsAsciiLetter(character)
            ? null
            : Latin + (52 * alphabet) + (character <= 'Z' ? character - 'A' : 26 + character - 'a');
    }
}
