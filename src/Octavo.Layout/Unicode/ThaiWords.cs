using System.Text;
using Octavo.Layout.Loading;

namespace Octavo.Layout.Unicode;

/// <summary>Finds the words of Thai, which is written without spaces, with a dictionary.</summary>
internal sealed class ThaiWords
{
    private const char First = '\u0E01';
    private const char Last = '\u0E4E';

    // A letter in no known word costs more than any number of words that could take its place.
    private const int UnknownCost = 64;

    private readonly string[] _words;

    /// <summary>Reads what build/thai-words.js writes.</summary>
    private ThaiWords(byte[] file) => _words = Encoding.UTF8.GetString(file).Split('\n');

    public static Deferred<ThaiWords> From(Func<string, Task<byte[]>> read) =>
        new(async () => new(await read("thai-words.txt").ConfigureAwait(false)));

    /// <summary>For each offset, whether one Thai word ends there and another starts.</summary>
    public bool[] BreaksIn(string text)
    {
        var breaks = new bool[text.Length];
        for (var start = 0; start < text.Length; start++)
        {
            var length = text.AsSpan(start).IndexOfAnyExceptInRange(First, Last);
            length = length < 0 ? text.Length - start : length;
            if (length > 1)
            {
                Divide(text.AsSpan(start, length), breaks.AsSpan(start, length));
            }

            start += length;
        }

        return breaks;
    }

    /// <summary>Vowels and marks stay with their consonant, and so do the signs for repeating and abridging.</summary>
    private static bool MayStartAt(ReadOnlySpan<char> phrase, int offset) => offset == phrase.Length
        || (phrase[offset] is <= '\u0E2E' or (>= '\u0E3F' and <= '\u0E44')
            && phrase[offset - 1] is not ('\u0E31' or (>= '\u0E40' and <= '\u0E44'))
            && phrase[(offset + 1)..] is not ['\u0E4C', ..]);

    /// <summary>Takes the division with the fewest unknown letters, then the fewest words.</summary>
    private void Divide(ReadOnlySpan<char> phrase, Span<bool> breaks)
    {
        // For each offset, the best division of the rest: its cost, and its first word.
        var costs = new int[phrase.Length + 1];
        var ends = new int[phrase.Length + 1];
        var isKnown = new bool[phrase.Length + 1];
        var nextStart = phrase.Length;
        for (var start = phrase.Length - 1; start >= 0; start--)
        {
            if (start > 0 && !MayStartAt(phrase, start))
            {
                continue;
            }

            costs[start] = costs[nextStart] + (UnknownCost * (nextStart - start));
            ends[start] = nextStart;
            for (var end = start + 1; end <= phrase.Length && StartsWord(phrase[start..end], out var isWord); end++)
            {
                var after = end + (phrase[end..] is ['\u0E46' or '\u0E2F', ..] ? 1 : 0);
                if (isWord && MayStartAt(phrase, after) && costs[after] + 1 <= costs[start])
                {
                    costs[start] = costs[after] + 1;
                    ends[start] = after;
                    isKnown[start] = true;
                }
            }

            nextStart = start;
        }

        // Unknown letters in a row, such as a name, stay together.
        for (var start = 0; ends[start] < phrase.Length; start = ends[start])
        {
            breaks[ends[start]] = isKnown[start] || isKnown[ends[start]];
        }
    }

    /// <summary>Whether any word starts with these letters.</summary>
    private bool StartsWord(ReadOnlySpan<char> letters, out bool isWord)
    {
        var (low, high) = (0, _words.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = letters.SequenceCompareTo(_words[middle]) > 0 ? (middle + 1, high) : (low, middle);
        }

        var startsWord = low < _words.Length && _words[low].AsSpan().StartsWith(letters);
        isWord = startsWord && _words[low].Length == letters.Length;
        return startsWord;
    }
}
