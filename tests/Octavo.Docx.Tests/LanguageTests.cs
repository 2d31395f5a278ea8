using System.IO.Compression;

namespace Octavo.Docx.Tests;

public class LanguageTests
{
    [Fact]
    public void A_paragraph_has_the_language_of_most_of_its_letters()
    {
        var paragraph = Read(Run("Voilà", "fr-FR") + Run(", he said", "en-GB") + Run(" at last", "en-GB"));

        Assert.Equal("en-GB", paragraph.State.Get(BlockFormat.Key).Language);
        Assert.Equal(["Voilà:fr-FR", ", he said at last:"], RunsOf(paragraph));
    }

    [Fact]
    public void The_language_of_spaces_and_figures_splits_no_run() => Assert.Equal(
        ["one 2 three.:"],
        RunsOf(Read(Run("one", "en-GB") + Run(" 2 ", "de-DE") + Run("three", "en-GB") + Run(".", "fr-FR"))));

    [Fact]
    public void The_language_of_another_script_counts_only_for_that_script() => Assert.Equal(
        ["The word :", "東京:ja-JP"],
        RunsOf(Read("<r><rPr><lang eastAsia='ja-JP' bidi='he-IL'/></rPr><t>The word 東京</t></r>")));

    [Fact]
    public void Languages_are_written_and_read_back()
    {
        var paragraph = P(In("fr", "Oui"), ", that is the word in ", Link("https://example.com/", In("ja", "東京")));
        var document = Doc(paragraph, P("Nein ", In("fr", "non")).With(BlockFormat.Key, new() { Language = "de" }))
            .With(new TextDefaults { Language = "en-GB" });

        var file = WordFile.Of(document);

        WritingTests.AssertValid(file);
        Assert.Equal(document.ToJson(), WordFile.Read(file).ToJson());
        using var zip = new ZipArchive(new MemoryStream(file));
        Assert.Contains("w:eastAsia=\"ja\"", new StreamReader(zip.GetEntry("word/document.xml")!.Open()).ReadToEnd());
    }

    private static Node In(string language, string text) => new TextNode(text).With(RunLanguage.Key, language);

    private static string Run(string text, string language) =>
        $"<r><rPr><lang val='{language}'/></rPr><t>{text}</t></r>";

    private static ElementNode Read(string runs) =>
        (ElementNode)WordFile.Read(WordFile.Of($"<p>{runs}</p>")).Root.Children[0];

    private static IEnumerable<string> RunsOf(ElementNode paragraph) =>
        paragraph.Children.Select(run => $"{run.TextContent}:{run.State.Get(RunLanguage.Key)}");
}
