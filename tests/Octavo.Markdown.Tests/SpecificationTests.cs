using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;

namespace Octavo.Markdown.Tests;

/// <summary>The examples of the CommonMark specification, from its npm package.</summary>
public partial class SpecificationTests
{
    private static readonly List<(string Markdown, string Html)> Examples =
    [
        .. Example()
        .Matches(File.ReadAllText(Repository.PathOf("node_modules/commonmark-spec/spec.txt")).Replace('→', '\t'))
            .Select(match => (match.Groups[1].Value, match.Groups[2].Value)),
    ];

    [Fact]
    public void Every_example_keeps_the_text_that_a_browser_would_show()
    {
        static string Visible(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));
        Assert.InRange(Examples.Count, 650, 700);
        Assert.All(Examples, example =>
        {
            var body = new HtmlParser().ParseDocument(example.Html).Body!;
            body.QuerySelectorAll("script, style").ToList().ForEach(element => element.Remove());

            Assert.Equal(Visible(body.TextContent), Visible(Document.FromMarkdown(example.Markdown).TextContent));
        });
    }

    [Fact]
    public void Every_example_is_the_same_document_once_written_and_read_again() => Assert.All(Examples, example =>
    {
        var first = Document.FromMarkdown(example.Markdown);

        var second = Document.FromMarkdown(first.ToMarkdown());

        Assert.True(first.Equals(second), $"{Picture.Of(first)}\n{first.ToMarkdown()}\n{Picture.Of(second)}");
    });

    [GeneratedRegex(@"^`{32} example\n(.*?)^\.\n(.*?)^`{32}$", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Example();
}
