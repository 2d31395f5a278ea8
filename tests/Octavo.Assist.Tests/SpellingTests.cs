namespace Octavo.Assist.Tests;

public class SpellingTests
{
    private static readonly SpellingProvider English = new();

    [Fact]
    public async Task A_misspelt_word_gets_its_correction()
    {
        var found = Assert.Single(await English.SuggestAsync("We didn’t recieve it.", "en-US", default));

        Assert.Equal((10, 7, "receive"), (found.Start, found.Length, found.Text));
    }

    [Theory]
    [InlineData("See https://exmple.example/pgae, nme@exmple.example, BPx, iPhne and 2nd\uFFFCth.", null)]
    [InlineData("Type .nkda or press Ctrl+Enter.", null)]
    [InlineData("Das ist kein Englisch.", "de")]
    public async Task Addresses_names_and_other_languages_are_left_alone(string text, string? language) =>
        Assert.Empty(await English.SuggestAsync(text, language, default));
}
