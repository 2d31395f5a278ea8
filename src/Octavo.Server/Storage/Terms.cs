using System.Text;

namespace Octavo.Server.Storage;

/// <summary>A folded word, and where it stands in its text.</summary>
internal readonly record struct Term(string Text, int Start, int End);

/// <summary>Divides text into what is indexed and searched for, in the same way for every database.</summary>
internal static class Terms
{
    private const int LongestWord = 100;

    // Joins the two words of a pair. No word has it, and no database divides a term at it.
    private const char Joiner = '·';

    /// <summary>The words. In scripts that put no spaces between words, each character counts as one.</summary>
    public static IEnumerable<Term> WordsOf(string text)
    {
        var start = 0;
        while (start < text.Length)
        {
            var first = RuneAt(text, start);
            var end = start + first.Utf16SequenceLength;
            if (Rune.IsLetterOrDigit(first) || Rune.IsNumber(first))
            {
                while (end < text.Length && end - start < LongestWord && Continues(first, RuneAt(text, end)))
                {
                    end += RuneAt(text, end).Utf16SequenceLength;
                }

                if (Folding.Fold(text.AsSpan(start..end)) is { Length: > 0 } folded)
                {
                    yield return new(folded, start, end);
                }
            }

            start = end;
        }
    }

    /// <summary>
    /// The words, and a pair for each two that belong together: neighbouring Chinese characters, or the numbers of
    /// 4.2.1. Pairs keep a search for those from finding their parts scattered over a document.
    /// </summary>
    public static IEnumerable<Term> Of(string text)
    {
        Term? previous = null;
        foreach (var word in WordsOf(text))
        {
            if (previous is { } before && BelongTogether(text, before, word))
            {
                yield return new($"{before.Text}{Joiner}{word.Text}", before.Start, word.End);
            }

            yield return word;
            previous = word;
        }
    }

    /// <summary>The terms that a text must have. A word that is in a pair is found by that pair.</summary>
    public static List<string> OfQuery(string query)
    {
        var terms = Of(query).ToList();
        var pairs = terms.FindAll(term => term.Text.Contains(Joiner));
        bool IsInPair(Term term) => pairs.Exists(pair =>
            pair != term && pair.Start <= term.Start && term.End <= pair.End);
        return [.. terms.Where(term => !IsInPair(term)).Select(term => term.Text)];
    }

    /// <summary>Whether a term is what was asked for, with more letters at its end.</summary>
    public static bool Begins(Term term, string asked) =>
        term.Text.StartsWith(asked, StringComparison.Ordinal) && !term.Text.AsSpan(asked.Length).Contains(Joiner);

    private static bool BelongTogether(string text, Term first, Term second) => (second.Start - first.End) switch
    {
        0 => IsUnspaced(RuneAt(text, first.Start)) && IsUnspaced(RuneAt(text, second.Start)),
        1 => char.IsPunctuation(text[first.End]) && char.IsDigit(first.Text[^1]) && char.IsDigit(second.Text[0]),
        _ => false,
    };

    private static bool Continues(Rune first, Rune next) =>
        Folding.IsMark(next)
        || next.Value is 0xFF9E or 0xFF9F
        || (!IsUnspaced(first) && !IsUnspaced(next) && (Rune.IsLetterOrDigit(next) || Rune.IsNumber(next)));

    private static bool IsUnspaced(Rune rune) => rune.Value
        is (>= 0xE00 and <= 0xEFF) // Thai and Lao
        or (>= 0x1000 and <= 0x109F) // Myanmar
        or (>= 0x1780 and <= 0x17FF) // Khmer
        or (>= 0x3005 and <= 0x30FF) // Kana
        or (>= 0x3400 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) or (>= 0x20000 and <= 0x3FFFF) // Han
        or (>= 0xFF66 and <= 0xFF9F); // Narrow katakana

    private static Rune RuneAt(string text, int index) =>
        Rune.TryGetRuneAt(text, index, out var rune) ? rune : Rune.ReplacementChar;
}
