using Octavo.Formatting;

namespace Octavo.Layout.Lines;

/// <summary>Finds the end of a word, clause, sentence or paragraph at which to end a page.</summary>
internal static class PreferredBreak
{
    private const string Closers = "\"'’”»)]」』）";
    private const string SentenceEnds = ".!?…؟।。！？";
    private const string ClauseEnds = ",;:—–،؛、，；：";

    /// <summary>
    /// The last boundary that ends one of a run of lines or lies in it: of the kind asked for, or else of the next
    /// weaker kind that there is.
    /// </summary>
    public static (int Line, int Offset)? Find(BrokenParagraph lines, int first, int last, BreakBoundary boundary)
    {
        for (; boundary >= BreakBoundary.Word; boundary--)
        {
            for (var index = last; index >= first; index--)
            {
                var range = lines.Ranges[index];
                for (var offset = range.End; offset > range.Start; offset--)
                {
                    if (BoundaryAt(lines.Text.Text, offset, offset == range.End && !range.IsHyphenated) >= boundary)
                    {
                        return (index, offset);
                    }
                }
            }
        }

        return null;
    }

    private static BreakBoundary? BoundaryAt(string text, int offset, bool endsLine)
    {
        var (before, after) = (text[offset - 1], text[offset]);
        if (WhiteSpace.IsLineBreak(before))
        {
            return endsLine ? BreakBoundary.Paragraph : null;
        }

        // Chinese and Japanese put no space after their punctuation.
        var isGap = before == ' ' || (before >= '\u3000' && char.IsPunctuation(before) && char.IsLetter(after));
        if (!endsLine && (!isGap || char.IsWhiteSpace(after)))
        {
            return null;
        }

        var words = text.AsSpan(0, offset).TrimEnd(' ').TrimEnd(Closers);
        return words.IsEmpty ? BreakBoundary.Word
            : SentenceEnds.Contains(words[^1]) && EndsSentence(words, after) ? BreakBoundary.Sentence
            : ClauseEnds.Contains(words[^1]) ? BreakBoundary.Clause
            : BreakBoundary.Word;
    }

    /// <summary>
    /// False after an initial or a title such as "Dr.", and where the next word goes on in lower case.
    /// </summary>
    private static bool EndsSentence(ReadOnlySpan<char> words, char next)
    {
        var word = words[(words.LastIndexOf(' ') + 1)..];
        var isShortened = word is "Mr." or "Mrs." or "Ms." or "Dr." or "St." or "Prof." or "No." or "e.g." or "i.e."
            || (word is [var initial, '.'] && char.IsUpper(initial));
        return !isShortened && !char.IsLower(next);
    }
}
