using System.Text.Json.Nodes;

namespace Octavo.Tests.Json;

public class UnknownNodeTests
{
    private const string Callout = """
        {"type":"callout","tone":{"deep":[1,null]},"format":"wide","version":7,"children":[{"type":"text","text":"a"},{"type":"text","text":"b"}]}
        """;

    [Theory]
    [InlineData(Callout, "ab")]
    [InlineData("""{"type":"youtube","videoID":"x","format":"","version":1}""", "")]
    [InlineData("""{"type":"emoji","className":"smile","text":":)"}""", ":)")]
    [InlineData("""{"type":"poll","children":["yes","no"]}""", "")]
    [InlineData("""{"type":"chart","children":[{"x":1}],"$":{"id":4}}""", "")]
    [InlineData(
        """{"type":"columns","children":[{"type":"column","children":[{"type":"paragraph","children":[{"type":"text","text":"in"}]}]}]}""",
        "in")]
    public void An_unknown_node_shows_its_text_and_comes_back_unchanged(string node, string text)
    {
        var asBlock = Document.Parse($$$"""{"root":{"children":[{{{node}}}]}}""");
        var inText = Document.Parse($$$"""{"root":{"children":[{"type":"paragraph","children":[{{{node}}}]}]}}""");

        Assert.All([asBlock, inText], document => Assert.Equal(text, document.TextContent));
        Assert.StartsWith($$"""{"root":{"children":[{{node}}]""", asBlock.ToJson());
        Assert.Contains(node, inText.ToJson());
        Assert.False(asBlock.Root.Children[0].IsInline);
        Assert.True(inText.RootRef.FirstChild!.FirstChild!.Node.IsInline);
    }

    [Fact]
    public void Editing_inside_an_unknown_node_keeps_its_fields()
    {
        var editor = new Editor().OpenJson($$$"""{"root":{"children":[{{{Callout}}}]}}""");

        editor.AssertEdit(tx => tx.Root.FirstLeaf.SpliceText(1, 0, "!"), "callout('|a!b')");

        var saved = JsonNode.Parse(editor.Document.ToJson())!["root"]!["children"]![0]!;
        Assert.Equal("""{"deep":[1,null]}""", saved["tone"]!.ToJsonString());
        Assert.Equal(
            ("wide", 7, "a!b"),
            ((string?)saved["format"], (int?)saved["version"], (string?)saved["children"]![0]!["text"]));
    }
}
