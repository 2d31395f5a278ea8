using System.Globalization;

namespace Octavo.Layout.Unicode;

/// <summary>Extended grapheme clusters, as in UAX #29.</summary>
internal static class Graphemes
{
    private const char FirstCombiningMark = '\u0300';

    /// <summary>The end of the grapheme that starts at <paramref name="start"/>.</summary>
    public static int End(ReadOnlySpan<char> text, int start)
    {
        if (start + 1 == text.Length
            || (text[start] is >= ' ' and < FirstCombiningMark && text[start + 1] < FirstCombiningMark))
        {
            return start + 1;
        }

        // The base library lacks rule GB9c, which keeps an Indic conjunct whole.
        var end = start;
        do
        {
            start = end;
            end += StringInfo.GetNextTextElementLength(text[end..]);
        }
        while (end < text.Length && StartsWithConsonant(text[end..]) && EndsLinked(text[start..end]));

        return end;
    }

    private static bool StartsWithConsonant(ReadOnlySpan<char> text)
    {
        var index = 0;
        return CharacterInfo.Read(text, ref index).Has(CharacterTraits.ConjunctConsonant);
    }

    private static bool EndsLinked(ReadOnlySpan<char> cluster)
    {
        var (afterConsonant, linked) = (false, false);
        for (var index = 0; index < cluster.Length;)
        {
            var character = CharacterInfo.Read(cluster, ref index);
            if (character.Has(CharacterTraits.ConjunctLinker))
            {
                linked = afterConsonant;
            }
            else if (!character.Has(CharacterTraits.ConjunctExtend))
            {
                (afterConsonant, linked) = (character.Has(CharacterTraits.ConjunctConsonant), false);
            }
        }

        return linked;
    }
}
