using static Octavo.Layout.Unicode.BidiClass;

namespace Octavo.Layout.Unicode;

/// <summary>The bidirectional algorithm of UAX #9. Comments give the rules' names.</summary>
internal static class Bidi
{
    private const char FirstRightToLeft = '\u0590';

    /// <summary>False for text that is all at level 0 in a left-to-right paragraph.</summary>
    public static bool IsNeeded(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyInRange(FirstRightToLeft, char.MaxValue) is var index and >= 0)
        {
            var type = CharacterInfo.Read(text, ref index).Bidi;
            if (type is R or AL or AN or RLE or RLO or RLI or LRE or LRO or LRI or FSI)
            {
                return true;
            }

            text = text[index..];
        }

        return false;
    }

    /// <summary>P2: whether the first strong character outside an isolate is right-to-left; null without one.</summary>
    public static bool? StartsRightToLeft(ReadOnlySpan<char> text)
    {
        var isolates = 0;
        for (var index = 0; index < text.Length;)
        {
            switch (CharacterInfo.Read(text, ref index).Bidi)
            {
                case (L or R or AL) and var strong when isolates == 0:
                    return strong != L;
                case LRI or RLI or FSI:
                    isolates++;
                    break;
                case PDI when isolates > 0:
                    isolates--;
                    break;
            }
        }

        return null;
    }

    /// <summary>The level of each UTF-16 unit, with the text taken as one line.</summary>
    public static byte[] Levels(ReadOnlySpan<char> text, bool rightToLeft)
    {
        // The second half of a surrogate pair is treated as a removed character, which takes the level before it.
        var classes = new BidiClass[text.Length];
        Array.Fill(classes, BN);
        for (var index = 0; index < text.Length;)
        {
            var start = index;
            classes[start] = CharacterInfo.Read(text, ref index).Bidi;
        }

        var levels = new byte[text.Length];
        for (var start = 0; start < text.Length;)
        {
            var separator = Array.IndexOf(classes, B, start);
            var end = separator < 0 ? text.Length : separator + 1; // P1
            new BidiParagraph(text[start..end], classes.AsSpan(start..end), levels.AsSpan(start..end), rightToLeft)
                .Resolve();
            start = end;
        }

        return levels;
    }

    /// <summary>L2: the indexes of <paramref name="levels"/>, from left to right.</summary>
    public static int[] VisualOrder(ReadOnlySpan<byte> levels)
    {
        var order = new int[levels.Length];
        var highest = 0;
        for (var index = 0; index < order.Length; index++)
        {
            order[index] = index;
            highest = Math.Max(highest, levels[index]);
        }

        for (var level = highest; level > 0; level--)
        {
            for (var start = 0; start < order.Length; start++)
            {
                var end = start;
                while (end < order.Length && levels[order[end]] >= level)
                {
                    end++;
                }

                Array.Reverse(order, start, end - start);
                start = end;
            }
        }

        return order;
    }
}
