using Octavo.Suggesting;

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

    [Theory]
    [InlineData("I dont know the adress. Teh plan is naïve.", "I don't know the address. The plan is naïve.")]
    [InlineData("It’s late, and we didnt recieve it.", "It’s late, and we didn’t receive it.")]
    [InlineData("Dont ask the goverment, becuase it is slow.", "Don't ask the government, because it is slow.")]
    public async Task Accept_all_takes_what_is_sure(string text, string expected) =>
        Assert.Equal(expected, await AfterAcceptAllAsync(text));

    [Theory]
    [InlineData("Please write to Kowalczyk, Smyth and Jonson about it.")]
    [InlineData("Thomsen agrees with us. Wil knows it too. Littel thinks so as well.")]
    [InlineData("We met Mr. Teh and he was with van der Berg.")]
    [InlineData("Teh signed it on the day that it came.")]
    [InlineData("Teh knows it, and we told Teh about it.")]
    [InlineData("He has dyspnea and is afebrile, so give it prn as we did before.")]
    [InlineData("They rank pari passu with the obligor in all of these.")]
    [InlineData("We heard their execrations about the colour.")]
    [InlineData("Dieser Absatz hat keine Sprache und wird deshalb falsch verstanden.")]
    public async Task Accept_all_leaves_names_and_rare_words_though_they_are_marked(string text)
    {
        Assert.NotEmpty(await English.SuggestAsync(text, null, default));
        Assert.Equal(text, await AfterAcceptAllAsync(text));
    }

    [Fact]
    public async Task A_word_with_no_correction_is_marked()
    {
        var found = Assert.Single(await English.SuggestAsync("Take xqzzyvwk twice.", null, default));

        Assert.Equal((5, "xqzzyvwk", true), (found.Start, found.Text, found.IsSpelling));
    }

    [Theory]
    [InlineData("en-US", "The colour of the center.", "color")]
    [InlineData("en-GB", "The colour of the center.", "centre")]
    [InlineData("en-AU", "The colour of the center.", "centre")]
    [InlineData("fr-CA", "Aujourd’hui l’homme veut etre à l’école, jusqu’au week-end.", "être")]
    [InlineData("es-MX", "¿Qué pasó en la habitacion? Dámelo.", "habitación")]
    public async Task Text_is_checked_in_its_language(string language, string text, string correction) =>
        Assert.Equal(correction, Assert.Single(await English.SuggestAsync(text, language, default)).Text);

    [Fact]
    public async Task German_is_checked_with_a_dictionary_from_a_folder()
    {
        using var folder = new ScratchFolder();
        Assert.Contains("de_DE.dic", Assert.Throws<FileNotFoundException>(() => Load(folder)).Message);
        File.Copy(Repository.PathOf("node_modules/dictionary-de/index.dic"), folder.PathOf("de_DE.dic"));
        File.Copy(Repository.PathOf("node_modules/dictionary-de/index.aff"), folder.PathOf("de_DE.aff"));
        var spelling = Load(folder);

        var found = await spelling.SuggestAsync("Der Mietvertrag für die Straße gilt vieleicht nihct.", "de", default);

        Assert.Equal(["vielleicht", "nicht"], found.Select(each => each.Text));
        Assert.Equal(["de-DE", "en-GB", "en-US", "es", "fr"], await spelling.GetLanguagesAsync());

        static SpellingProvider Load(ScratchFolder folder) => SpellingProvider.FromFolders(folder.Path);
    }

    [Fact]
    public async Task An_added_word_is_kept_in_its_file_until_it_is_removed()
    {
        const string Text = "We like Okafor’s plan.";
        using var folder = new ScratchFolder();
        PersonalSpelling Open() => new(English, folder.PathOf("writer/words.txt"));

        await Open().AddWordAsync("Okafor");
        Assert.Empty(await Open().SuggestAsync(Text, null, default));
        Assert.Single(await English.SuggestAsync(Text, null, default));
        await Assert.ThrowsAsync<ArgumentException>(() => Open().AddWordAsync("two\nlines"));

        await Open().RemoveWordAsync("Okafor");
        Assert.Single(await Open().SuggestAsync(Text, null, default));
    }

    private static async Task<string> AfterAcceptAllAsync(string text)
    {
        var suggestions = new Suggestions();
        var editor = new Editor(suggestions).OpenText(text);
        await suggestions.CheckAsync(English, editor.Document.Root.Children[0].Key);
        editor.Dispatch(Suggestions.AcceptAll);
        return editor.Document.TextContent;
    }
}
