namespace Octavo.Layout.Fonts;

/// <summary>
/// What each character of a face lacks of the width that it has in another font, in font units. The letters of a word
/// share their sum evenly, which looks better than uneven gaps and is what CSS's <c>letter-spacing</c> can draw.
/// </summary>
internal sealed class WidthCorrections(Dictionary<char, int> units)
{
    /// <summary>What is added after each letter of a word, on average.</summary>
    public double SpacingOf(ReadOnlySpan<char> word)
    {
        var sum = 0;
        foreach (var character in word)
        {
            sum += units.GetValueOrDefault(character);
        }

        return word.IsEmpty ? 0 : (double)sum / word.Length;
    }

    /// <summary>Corrects the glyphs of left-to-right text.</summary>
    public void Apply(Span<ShapedGlyph> glyphs, ReadOnlySpan<char> text)
    {
        for (int first = 0, end; first < glyphs.Length; first = end)
        {
            var isSpace = char.IsWhiteSpace(text[glyphs[first].Cluster]);
            end = first + 1;
            while (!isSpace && end < glyphs.Length && !char.IsWhiteSpace(text[glyphs[end].Cluster]))
            {
                end++;
            }

            Share(glyphs[first..end], text);
        }
    }

    private void Share(Span<ShapedGlyph> word, ReadOnlySpan<char> text)
    {
        var (sum, letters) = (0, 0);
        for (var index = 0; index < word.Length; index++)
        {
            if (EndsCluster(word, index))
            {
                sum += units.GetValueOrDefault(text[word[index].Cluster]);
                letters++;
            }
        }

        for (var index = 0; index < word.Length; index++)
        {
            if (EndsCluster(word, index))
            {
                var share = sum / letters--;
                word[index] = word[index] with { Advance = word[index].Advance + share };
                sum -= share;
            }
        }
    }

    // Marks move with their letter, and a soft hyphen keeps its lack of width.
    private static bool EndsCluster(Span<ShapedGlyph> word, int index) =>
        (index + 1 == word.Length || word[index + 1].Cluster != word[index].Cluster)
        && (word[index].Advance > 0 || (index > 0 && word[index - 1].Cluster == word[index].Cluster));
}
