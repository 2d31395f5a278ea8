using System.Globalization;
using System.Text;

namespace Octavo.Editing;

/// <summary>Finds where graphemes and words begin and end.</summary>
internal static class TextBoundaries
{
    private enum Kind
    {
        Space,
        Word,
        Other,
    }

    public static int NextGrapheme(string text, int offset) =>
        offset + StringInfo.GetNextTextElementLength(text.AsSpan(offset));

    public static int PreviousGrapheme(string text, int offset)
    {
        // Graphemes can only be counted forwards. Two characters below the combining marks are never one, CR LF aside.
        var start = Math.Max(0, offset - 1);
        while (start > 0 && (text[start] >= '\u0300' || text[start - 1] >= '\u0300' || text[start - 1] == '\r'))
        {
            start--;
        }

        for (var next = start; next < offset; next = NextGrapheme(text, next))
        {
            start = next;
        }

        return start;
    }

    /// <summary>Passes any spaces, and then one word or one run of punctuation.</summary>
    public static int WordEdge(string text, int offset, bool backward)
    {
        offset = Skip(text, offset, backward, Kind.Space);
        return KindBeside(text, offset, backward) is { } kind ? Skip(text, offset, backward, kind) : offset;
    }

    /// <summary>The word, run of spaces or run of punctuation at an offset.</summary>
    public static (int Start, int End) WordAt(string text, int offset)
    {
        var (before, after) = (KindBeside(text, offset, backward: true), KindBeside(text, offset, backward: false));
        var kind = (before == Kind.Word ? before : after ?? before) ?? Kind.Space;
        return (Skip(text, offset, backward: true, kind), Skip(text, offset, backward: false, kind));
    }

    private static int Skip(string text, int offset, bool backward, Kind kind)
    {
        while (KindBeside(text, offset, backward) == kind)
        {
            offset += backward ? -1 : 1;
        }

        return offset;
    }

    private static Kind? KindBeside(string text, int offset, bool backward) =>
        (backward ? offset - 1 : offset) is var index && (uint)index < text.Length ? KindAt(text, index) : null;

    private static Kind KindAt(string text, int index)
    {
        // An apostrophe between letters is part of the word.
        if (text[index] is '\'' or '’' && index > 0 && index + 1 < text.Length)
        {
            return char.IsLetter(text[index - 1]) && char.IsLetter(text[index + 1]) ? Kind.Word : Kind.Other;
        }

        // Marks and joiners go with what they follow.
        while (index > 0 && (char.IsLowSurrogate(text[index]) || char.GetUnicodeCategory(text[index])
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            or UnicodeCategory.EnclosingMark or UnicodeCategory.Format))
        {
            index--;
        }

        Rune.DecodeFromUtf16(text.AsSpan(index), out var rune, out _);
        return Rune.IsWhiteSpace(rune)
            ? Kind.Space
            : Rune.IsLetterOrDigit(rune) || rune.Value == '_' ? Kind.Word
            : Kind.Other;
    }
}
