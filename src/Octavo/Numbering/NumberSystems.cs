using System.Globalization;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Word's ways to write a number. Words and ordinals are English.</summary>
internal static class NumberSystems
{
    private const string Latin = "abcdefghijklmnopqrstuvwxyz";
    private const string Russian = "абвгдежзиклмнопрстуфхцчшщыэюя";
    private const string Ideographs = "〇一二三四五六七八九";

    // Word starts over after thirty repeats of a letter.
    private const int MostRepeats = 30;

    private static readonly string[] Units =
        ("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
        + "seventeen eighteen nineteen").Split(' ');

    private static readonly string[] Tens = "twenty thirty forty fifty sixty seventy eighty ninety".Split(' ');

    /// <summary>Null if the system is unknown, or cannot write the number.</summary>
    public static string? Write(string system, int number) => system switch
    {
        "bullet" or "none" => "",
        "decimal" or "decimalHalfWidth" => Digits(number),
        _ when number < 0 => null,
        "decimalZero" => number.ToString("00", CultureInfo.InvariantCulture),
        "numberInDash" => $"- {Digits(number)} -",
        "hex" => number.ToString("X", CultureInfo.InvariantCulture),
        "ordinal" => Digits(number) + OrdinalEnding(number),
        "cardinalText" when number < 1_000_000 => Capitalized(Words(number)),
        "ordinalText" when number < 1_000_000 => Capitalized(Ordinal(Words(number))),
        "decimalFullWidth" or "decimalFullWidth2" => InDigits("０１２３４５６７８９", number),
        "ideographDigital" or "japaneseDigitalTenThousand" or "taiwaneseDigital" => InDigits(Ideographs, number),
        "koreanDigital" => InDigits("영일이삼사오육칠팔구", number),
        "hindiNumbers" => InDigits("०१२३४५६७८९", number),
        "thaiNumbers" => InDigits("๐๑๒๓๔๕๖๗๘๙", number),
        _ when number == 0 => null,
        "lowerLetter" => Repeated(Latin, number),
        "upperLetter" => Repeated(Latin, number).ToUpperInvariant(),
        "russianLower" => Repeated(Russian, number),
        "russianUpper" => Repeated(Russian, number).ToUpperInvariant(),
        "chicago" => Repeated("*†‡§", number),
        "arabicAlpha" => Repeated("أبتثجحخدذرزسشصضطظعغفقكلمنهوي", number),
        "hebrew2" => Cycled("אבגדהוזחטיכלמנסעפצקרשת", number),
        "lowerRoman" => Numerals.Of(number, ListNumbering.LowerRoman),
        "upperRoman" => Numerals.Of(number, ListNumbering.UpperRoman),
        "decimalEnclosedCircle" or "decimalEnclosedCircleChinese" when number <= 20 => $"{(char)('①' + number - 1)}",
        "decimalEnclosedParen" when number <= 20 => $"{(char)('⑴' + number - 1)}",
        "decimalEnclosedFullstop" when number <= 20 => $"{(char)('⒈' + number - 1)}",
        "ideographTraditional" when number <= 10 => Cycled("甲乙丙丁戊己庚辛壬癸", number),
        "ideographZodiac" when number <= 12 => Cycled("子丑寅卯辰巳午未申酉戌亥", number),
        "aiueo" or "aiueoFullWidth" =>
            Cycled("アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン", number),
        "iroha" or "irohaFullWidth" =>
            Cycled("イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン", number),
        "ganada" => Cycled("가나다라마바사아자차카타파하", number),
        "chosung" => Cycled("ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ", number),
        "chineseCounting" or "taiwaneseCounting" =>
            number < 100 ? InIdeographs(number, isJapanese: false) : InDigits(Ideographs, number),
        "chineseCountingThousand" or "taiwaneseCountingThousand" when number < 10_000 =>
            InIdeographs(number, isJapanese: false),
        "japaneseCounting" when number < 10_000 => InIdeographs(number, isJapanese: true),
        _ => null,
    };

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string InDigits(string digits, int number) =>
        string.Concat(Digits(number).Select(digit => digits[digit - '0']));

    private static string Cycled(string letters, int number) => $"{letters[(number - 1) % letters.Length]}";

    private static string Repeated(string letters, int number) =>
        new(letters[(number - 1) % letters.Length], ((number - 1) / letters.Length % MostRepeats) + 1);

    private static string OrdinalEnding(int number) => (number % 100 is >= 11 and <= 13 ? 0 : number % 10) switch
    {
        1 => "st",
        2 => "nd",
        3 => "rd",
        _ => "th",
    };

    private static string Capitalized(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    private static string Words(int number)
    {
        static string With(string start, string joint, int rest) => rest == 0 ? start : start + joint + Words(rest);

        return number switch
        {
            < 20 => Units[number],
            < 100 => With(Tens[(number / 10) - 2], "-", number % 10),
            < 1000 => With($"{Units[number / 100]} hundred", " ", number % 100),
            _ => With($"{Words(number / 1000)} thousand", " ", number % 1000),
        };
    }

    private static string Ordinal(string words)
    {
        var start = words.LastIndexOfAny([' ', '-']) + 1;
        return words[..start] + words[start..] switch
        {
            "one" => "first",
            "two" => "second",
            "three" => "third",
            "five" => "fifth",
            "eight" => "eighth",
            "nine" => "ninth",
            "twelve" => "twelfth",
            [.. var stem, 'y'] => $"{stem}ieth",
            var word => $"{word}th",
        };
    }

    /// <summary>Japanese leaves out a one before any unit, and Chinese marks a gap with a zero.</summary>
    private static string InIdeographs(int number, bool isJapanese)
    {
        var text = "";
        var hasGap = false;
        foreach (var (size, unit) in new[] { (1000, "千"), (100, "百"), (10, "十"), (1, "") })
        {
            var digit = number / size % 10;
            if (digit > 0)
            {
                var omitsOne = digit == 1 && size > 1 && (isJapanese || (size == 10 && text.Length == 0));
                text += (hasGap && !isJapanese ? "零" : "") + (omitsOne ? "" : Ideographs[digit]) + unit;
            }

            hasGap = digit == 0 && text.Length > 0;
        }

        return text;
    }
}
