namespace Octavo.Behaviors;

/// <summary>Text to put in place of some characters of a block.</summary>
internal sealed record Correction(int Start, int Length, string Text);

/// <summary>Decides what typed punctuation becomes, from the text before it.</summary>
internal static class PunctuationRules
{
    private const char Apostrophe = '’';
    private const string BeforeOpeningMarks = "([{<¿¡*_~=";

    /// <param name="text">A block's text, as far as the character that was just typed.</param>
    /// <param name="style">That of the block's language.</param>
    public static Correction? For(string text, PunctuationStyle style)
    {
        if (IsInPlaceholderOrCode(text))
        {
            return null;
        }

        return text[^1] switch
        {
            '"' => DoubleQuote(text, style),
            '\'' => SingleQuote(text, style),
            '@' => ApostropheInAddress(text),
            ' ' => SpacedDash(text, style),
            var last when char.IsLetterOrDigit(last) && !IsInAddress(text) =>
                ClosedDash(text, style) ?? ApostropheInWord(text, style),
            _ => null,
        };
    }

    /// <summary>False for most keystrokes, which then need no look at their block.</summary>
    public static bool MayApply(char before, char typed) =>
        typed is '"' or '\'' or '@' || before is '-' or '‘' or '“' or '›' or '‹';

    private static Correction? DoubleQuote(string text, PunctuationStyle style)
    {
        var at = text.Length - 1;
        var isOpen = IsOpen(text[..at], style.Doubles);
        if (isOpen && style.Padding.Length > 0)
        {
            // A French writer may have typed the space as well.
            var spaces = text[at - 1] == ' ' ? 1 : 0;
            return new(at - spaces, spaces + 1, style.Padding + style.Doubles[1]);
        }

        if (Opens(text, style, isOpen))
        {
            return new(at, 1, style.Doubles[0] + style.Padding);
        }

        // After a number it stands for inches or seconds.
        var isLiteral = !isOpen && (char.IsDigit(text[at - 1]) || IsInAddress(text));
        return isLiteral ? null : new(at, 1, style.Padding + style.Doubles[1]);
    }

    private static Correction? SingleQuote(string text, PunctuationStyle style)
    {
        var at = text.Length - 1;
        var isOpen = IsOpen(text[..at], style.Singles);
        if (Opens(text, style, isOpen))
        {
            return new(at, 1, $"{style.Singles[0]}");
        }

        var isLiteral = !isOpen && (char.IsDigit(text[at - 1]) || IsInAddress(text) || style.Singles[1] == '\'');
        return isLiteral ? null : new(at, 1, $"{(isOpen ? style.Singles[1] : Apostrophe)}");
    }

    private static bool Opens(string text, PunctuationStyle style, bool isOpen)
    {
        if (text is not [.., var before, _] || char.IsWhiteSpace(before))
        {
            return true;
        }

        // Speech may break off at a dash, and Chinese and Japanese have no spaces, so there marks take turns.
        var takesTurns = BeforeOpeningMarks.Contains(before) || before is '-' or '–' or '—' or '/' or ':'
            or (>= '\u3000' and <= '\u9FFF') or (>= '\uFF00' and <= '\uFFEF');
        var followsOpeningMark = (before == style.Doubles[0] && IsOpen(text[..^1], style.Doubles))
            || (before == style.Singles[0] && IsOpen(text[..^1], style.Singles));
        return !isOpen && (takesTurns || followsOpeningMark);
    }

    /// <summary>Whether a quotation has begun and not ended. A mark inside a word is an apostrophe.</summary>
    private static bool IsOpen(string text, string marks)
    {
        var isOpen = false;
        for (var index = 0; index < text.Length; index++)
        {
            var isApostrophe = text[index] == Apostrophe && index > 0 && index + 1 < text.Length
                && char.IsLetter(text[index - 1]) && char.IsLetter(text[index + 1]);
            if (!isApostrophe && text[index] == marks[isOpen ? 1 : 0])
            {
                isOpen = !isOpen;
            }
        }

        return isOpen;
    }

    /// <summary>What was taken for a closing mark turns out to be inside a word, as in the German ‚geht’s‘.</summary>
    private static Correction? ApostropheInWord(string text, PunctuationStyle style) =>
        text is [.., var letter, var mark, _] && mark == style.Singles[1] && mark != Apostrophe && char.IsLetter(letter)
            ? new(text.Length - 2, 1, $"{Apostrophe}")
            : null;

    /// <summary>That o'neill is the start of a mail address shows only now.</summary>
    private static Correction? ApostropheInAddress(string text)
    {
        var word = LastWord(text);
        return word.IndexOf(Apostrophe) is > 0 and var index ? new(text.Length - word.Length + index, 1, "'") : null;
    }

    /// <summary>One or two hyphens between spaces. One alone after a number may be a minus, and stays.</summary>
    private static Correction? SpacedDash(string text, PunctuationStyle style)
    {
        var hyphens = HyphensBeforeLast(text);
        var start = text.Length - 1 - hyphens;
        if (hyphens is 0 or > 3 || text[..start] is not [.., var before, ' '] || char.IsWhiteSpace(before)
            || (hyphens == 1 && char.IsDigit(before)))
        {
            return null;
        }

        return new(start, hyphens, $"{(hyphens == 3 ? '—' : style.DashBetweenSpaces)}");
    }

    /// <summary>Two or three hyphens between words, or two in a range of numbers.</summary>
    private static Correction? ClosedDash(string text, PunctuationStyle style)
    {
        var hyphens = HyphensBeforeLast(text);
        var start = text.Length - 1 - hyphens;
        if (hyphens is not (2 or 3) || start == 0 || !char.IsLetterOrDigit(text[start - 1]))
        {
            return null;
        }

        var isRange = char.IsDigit(text[start - 1]) && char.IsDigit(text[^1]);
        return new(start, hyphens, $"{(hyphens == 3 ? '—' : isRange ? '–' : style.DashBetweenLetters)}");
    }

    private static int HyphensBeforeLast(string text) => text.Length - 1 - text.AsSpan(..^1).TrimEnd('-').Length;

    private static string LastWord(string text) => text[(text.AsSpan().LastIndexOfAny(" \t\n\u00A0") + 1)..];

    private static bool IsInAddress(string text) => LastWord(text) is var word
        && (word.Contains("://", StringComparison.Ordinal) || word.Contains('@')
            || word.Contains("www.", StringComparison.OrdinalIgnoreCase));

    /// <summary>Neither is a node yet, since its end has not been typed.</summary>
    private static bool IsInPlaceholderOrCode(string text) =>
        text.LastIndexOf("{{", StringComparison.Ordinal) > text.LastIndexOf("}}", StringComparison.Ordinal)
        || text.AsSpan().Count('`') % 2 == 1;
}
