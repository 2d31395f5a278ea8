using System.Text.Json.Nodes;
using Octavo.Formatting;
using Octavo.Templates;

namespace Octavo.Tests.Conversion;

public class Lex4Tests
{
    [Theory]
    [InlineData("document.json")]
    [InlineData("document-ast.json")]
    [InlineData("save-request.json")]
    public void Each_form_is_recognised_and_gives_the_letter(string name)
    {
        var warnings = new List<string>();

        var document = Document.Parse(Example(name).ToJsonString(), new LoadOptions { OnWarning = warnings.Add });

        var (state, paragraph) = (document.Root.State, (ElementNode)document.Root.Children[1]);
        Assert.Equal(
            "Booking\n\nDear {{guest.name}} of {{guest.town}}\nPlease bring:\n\nyour ticket", document.TextContent);
        Assert.Equal(new Variable("guest.name"), paragraph.Children[1].State.Get(Variable.Key));
        Assert.True(paragraph.Children[2].State.Get(OptionalSegment.Key));
        Assert.Equal(Length.FromPixels(40), paragraph.State.Get(BlockFormat.Key).FirstLineIndent);
        Assert.Equal(ListNumbering.LowerLetters, ((ListNode)document.Root.Children[2]).Numbering);
        Assert.Equal("Harbour Inn", state.Get(RunningContent.HeaderKey)!.Default!.TextContent);
        Assert.Equal("Page {page} of {pages}", state.Get(RunningContent.FooterKey)!.Default!.TextContent);
        Assert.Empty(warnings);
    }

    [Fact]
    public void The_AST_is_written_back_as_it_was_with_headers_that_differ_by_page()
    {
        var ast = Example("document-ast.json");
        foreach (var header in new[] { "Harbour Inn", "Annex", "Annex", null, "Harbour Inn" })
        {
            var page = ast["pages"]![0]!.DeepClone();
            page["pageIndex"] = ast["pages"]!.AsArray().Count;
            page["header"]!["blocks"]![0]!["children"]![0]!["text"] = header;
            page["header"] = header is null ? null : page["header"]!.DeepClone();
            ast["pages"]!.AsArray().Add(page);
        }

        var (written, warnings) = Write(Document.Parse(ast.ToJsonString()));

        Assert.True(JsonNode.DeepEquals(ast, written), written.ToJsonString());
        Assert.Empty(warnings);
    }

    [Fact]
    public void What_the_AST_has_no_node_for_gives_its_text_and_a_warning()
    {
        var (written, warnings) = Write(Doc(Table(Row("a", Cell(P(Link("u", "b"))))), Ul("c", Ol("d"))));

        Assert.Equal("p('a') p('b') ul(li('c') li(ol(li('d'))))", Picture.Of(Document.Parse(written.ToJsonString())));
        Assert.Equal(["Lex4 cannot hold table grids; link addresses"], warnings);
    }

    [Fact]
    public void Headers_that_are_switched_off_are_named()
    {
        var (json, warnings) = (Example("document.json"), new List<string>());
        json["headerFooterEnabled"] = false;

        var document = Document.Parse(json.ToJsonString(), new LoadOptions { OnWarning = warnings.Add });

        Assert.Null(document.Root.State.Get(RunningContent.HeaderKey));
        Assert.Contains("switched off", Assert.Single(warnings));
    }

    [Fact]
    public void The_pages_of_the_playground_are_ordinary_content() => Assert.Equal(
        Doc(P("a"), P("b")),
        Document.Parse("""
            {"root":{"children":[
              {"type":"page","children":[{"type":"page-content","children":[{"type":"paragraph","children":[{"type":"text","text":"a"}]}]}]},
              {"type":"page","children":[{"type":"paragraph","children":[{"type":"text","text":"b"}]}]}]}}
            """));

    private static JsonNode Example(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.PathOf($"tests/Octavo.Tests/Conversion/Lex4/{name}")))!;

    private static (JsonNode Ast, List<string> Warnings) Write(Document document)
    {
        var (stream, warnings) = (new MemoryStream(), new List<string>());
        document.SaveLex4(stream, warnings.Add);
        return (JsonNode.Parse(stream.ToArray())!, warnings);
    }
}
