namespace Octavo.Layout.Lines;

/// <summary>How spaces and breaks behave, which the line breaker and the line setter must agree on.</summary>
internal static class WhiteSpace
{
    public const char SoftHyphen = '\u00AD';

    public static bool IsLineBreak(char character) =>
        character is (>= '\n' and <= '\r') or '\u0085' or '\u2028' or '\u2029';

    /// <summary>Where text ends without the line break that closes it, if one does.</summary>
    public static int ContentEnd(string text, int start, int end)
    {
        while (end > start && IsLineBreak(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    /// <summary>Where text ends without its line break and the spaces that may hang in the margin.</summary>
    public static int VisibleEnd(string text, int start, int end)
    {
        end = ContentEnd(text, start, end);
        while (end > start && text[end - 1] is ' ' or '\u3000' or (>= '\u2000' and <= '\u200A' and not '\u2007'))
        {
            end--;
        }

        return end;
    }
}
