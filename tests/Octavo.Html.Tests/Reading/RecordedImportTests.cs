using System.Text.Json.Nodes;

namespace Octavo.Html.Tests.Reading;

/// <summary>What Lexical 0.53 makes of some HTML, as recorded, and what Octavo keeps where Lexical does not.</summary>
public class RecordedImportTests
{
    private static readonly List<JsonNode> Cases =
    [
        .. File.ReadLines(Repository.PathOf("tests/Octavo.Html.Tests/Cases/html-import.jsonl"))
            .Select(line => JsonNode.Parse(line)!),
    ];

    [Fact]
    public void Sound_cases_give_the_structure_text_and_formats_of_Lexical() =>
        Assert.All(Cases.Where(each => each["lossy"] is null && each["defect"] is null), recorded =>
        {
            var expected = Document.Parse(recorded["state"]!.ToJsonString());

            var actual = Document.FromHtml((string)recorded["html"]!);

            Assert.Equal(Picture.Of(Unstyled(expected)), Picture.Of(Unstyled(actual)));
            Assert.Equal(Unstyled(expected).ToJson(), Unstyled(actual).ToJson());
        });

    [Fact]
    public void The_other_cases_keep_what_Lexical_loses()
    {
        var pictures = Cases.Where(each => each["lossy"] is not null || each["defect"] is not null)
            .Select(recorded => $"{recorded["name"]}: {Picture.Of(Document.FromHtml((string)recorded["html"]!))}");

        Assert.Equal(File.ReadAllLines(Repository.PathOf("tests/Octavo.Html.Tests/Cases/kept.txt")), pictures);
    }

    /// <summary>Without what Octavo may keep more of: styles, additions, sizes and the direction of a list.</summary>
    private static Document Unstyled(Document document)
    {
        static Node Strip(Node node) => node with { State = NodeState.Empty } switch
        {
            TextNode text => text with { Style = "" },
            TableCellNode cell => cell with { Width = null, Children = [.. cell.Children.Select(Strip)] },
            ElementNode element => element with { Children = [.. element.Children.Select(Strip)] },
            var other => other,
        };
        return new Document(Strip(document.Root));
    }
}
