using Octavo.Editing;

namespace Octavo.Tests.Editing;

public class ReplacementTests
{
    [Theory]
    [InlineData("colour Colour COLOUR", "colour", "color", "color Color COLOR")]
    [InlineData("Tenant pays the tenant", "tenant", "the lessee", "The lessee pays the the lessee")]
    [InlineData("Phone PHONE", "phone", "iPhone", "iPhone IPHONE")]
    [InlineData("NASA and John", "NASA and John", "they", "they")]
    [InlineData("Internet", "internet", "internet", "internet")]
    [InlineData("A b", "a", "the", "The b")]
    [InlineData("Gone", "gone", "", "")]
    public void A_replacement_can_keep_the_capitals_of_its_match(
        string text, string find, string replacement, string expected)
    {
        var editor = new Editor().Open(Doc(P(text)));

        editor.Update(tx => tx.ReplaceAll(new SearchQuery(find) { KeepsCapitals = true }, replacement));

        Assert.Equal(expected, editor.Document.TextContent);
    }

    [Theory]
    [InlineData("कम कमी कमाल कम", "कम", 2)]
    [InlineData("किताब ताब", "ताब", 1)]
    [InlineData("می\u200Cروم می", "می", 1)]
    public void Whole_words_do_not_end_at_a_vowel_sign_or_a_joiner(string text, string word, int count) =>
        Assert.Equal(count, Doc(P(text)).Search(new SearchQuery(word) { WholeWord = true }).Count());
}
