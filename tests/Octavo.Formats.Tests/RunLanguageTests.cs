using System.Text;
using Octavo.Traversal;

namespace Octavo.Formats.Tests;

public class RunLanguageTests
{
    [Theory]
    [InlineData("<p>a <span lang='FR-ca'>b <i>c</i></span></p>", "a :|b :fr-CA|c:fr-CA")]
    [InlineData("<html lang='en-GB'><p>a <span lang='EN-GB'>b</span></p>", "a b:")]
    [InlineData("<html lang='en'><p lang='de'><span lang='de'>a </span><span lang='en'>b</span></p>", "a :|b:en")]
    public void Html_gives_a_run_a_language_where_it_differs_and_takes_it_back(string html, string runs)
    {
        var document = Format.Html.Read(html);

        Assert.Equal(runs, RunsOf(document));
        Assert.Equal(runs, RunsOf(Format.Html.Read(Format.Html.Write(document))));
    }

    [Fact]
    public void Markdown_does_not_show_where_a_language_changes() => Assert.Equal(
        "**one two**",
        Encoding.UTF8.GetString(Format.Markdown.Write(Doc(P(Bold("one "), Bold("two").With(RunLanguage.Key, "fr")))))
            .Trim());

    private static string RunsOf(Document document) => string.Join(
        '|',
        document.RootRef.Descendants<TextNode>()
            .Select(run => $"{run.Node.TextContent}:{run.Node.State.Get(RunLanguage.Key)}"));
}
