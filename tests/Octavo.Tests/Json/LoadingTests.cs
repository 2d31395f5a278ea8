using System.Text;
using System.Text.Json.Nodes;

namespace Octavo.Tests.Json;

public class LoadingTests
{
    private static readonly Document Letter = Doc(H(2, "Café “quoted”"), P("a", Tab, Bold("b"), Br), Quote("c"));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Any_Unicode_encoding_gives_the_same_document(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);

        var (document, warnings) =
            Load([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Letter.ToJson())]);

        Assert.Equal(Letter, document);
        Assert.Empty(warnings);
    }

    [Fact]
    public void Windows_1252_is_read_and_the_guess_is_reported()
    {
        var (document, warnings) =
            Load(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Letter.ToJson()));

        Assert.Equal(Letter, document);
        Assert.Contains("Windows-1252", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("", "line 1, column 1: the file is empty")]
    [InlineData(
        "{\"root\":\n{\"children\":[",
        "line 2, column 14: the file ends in the middle of the document; it is cut short")]
    [InlineData("<html>", "line 1, column 1: this is not JSON, so not a Lexical document")]
    [InlineData("%PDF-1.7", "line 1, column 1: this is a PDF, not a text file")]
    [InlineData("{\"name\":1}", "line 1, column 1: this JSON is not a Lexical document: it has no \"root\" node")]
    [InlineData("[1]", "line 1, column 1: this JSON is not a Lexical document: it has no \"root\" node")]
    [InlineData("{\"root\":{\"children\":[7]}}", "line 1, column 22: a node must be an object with a \"type\"")]
    [InlineData("{\"root\":{\"children\":{}}}", "line 1, column 21: \"children\" is not an array")]
    [InlineData("{\"root\":{\"type\":\"text\"}}", "line 1, column 9: the \"root\" node is not of the type \"root\"")]
    [InlineData(
        "{\"root\":{}} x",
        "line 1, column 13: this is not valid JSON: 'x' is invalid after a single JSON value. Expected end of data")]
    public void A_bad_file_is_refused_with_the_place_and_the_cause(string content, string message) =>
        Assert.Equal(
            message, Assert.Throws<DocumentFormatException>(() => Load(Encoding.UTF8.GetBytes(content))).Message);

    [Fact]
    public void A_file_cut_at_any_byte_is_called_cut_short()
    {
        var bytes = Encoding.UTF8.GetBytes(Letter.ToJson());
        for (var length = 1; length < bytes.Length; length++)
        {
            Assert.EndsWith("cut short", Assert.Throws<DocumentFormatException>(() => Load(bytes[..length])).Message);
        }
    }

    [Theory]
    [InlineData("""{"type":"quote","children":[""")]
    [InlineData("""{"a":[""")]
    public void Endless_nesting_is_refused_by_the_name_of_the_limit(string level)
    {
        var json = """{"root":{"children":[""" + string.Concat(Enumerable.Repeat(level, 100_000));

        Assert.Contains(
            "limit of 256 levels (MaxDepth)",
            Assert.Throws<DocumentFormatException>(() => Document.Parse(json)).Message);
    }

    [Fact]
    public void A_large_file_is_refused_by_the_name_of_the_limit() => Assert.Contains(
        "limit of 10 bytes (MaxFileBytes)",
        Assert.Throws<DocumentFormatException>(
            () => Document.Load(new MemoryStream(new byte[11]), new() { MaxFileBytes = 10 })).Message);

    [Fact]
    public void Each_field_but_the_type_may_be_absent()
    {
        var whole = JsonNode.Parse(
            Doc(H(2, "a"), P(Link("u", "b"), new ImageNode("s")), Ol("c"), Table(Row("d")), Code("e")).ToJson())!;
        static IEnumerable<JsonObject> Nodes(JsonNode node) =>
            (node["children"]?.AsArray() ?? []).SelectMany(child => Nodes(child!)).Prepend(node.AsObject());

        foreach (var node in Nodes(whole["root"]!).ToList())
        {
            foreach (var (name, value) in node.Where(field => field.Key != "type").ToList())
            {
                node.Remove(name);
                var text = Document.Parse(whole.ToJsonString()).TextContent;
                Assert.True(name is "children" or "text" || text == "a\n\nb\n\nc\n\nd\n\ne", $"Without {name}: {text}");
                node[name] = value;
            }
        }
    }

    [Fact]
    public void A_field_that_is_left_out_is_named()
    {
        var (_, warnings) =
            Load("""{"root":{"children":[{"type":"heading","tag":7},{"type":"heading","tag":"h8"}]}}"""u8.ToArray());

        Assert.Equal(["the field \"tag\" of 2 \"heading\" node(s) is not valid Lexical and was left out"], warnings);
    }

    [Fact]
    public void The_export_of_the_playground_opens() =>
        Assert.Equal(Letter, Document.Parse($$"""{"editorState":{{Letter.ToJson()}},"source":"Playground"}"""));

    [Fact]
    public void Half_a_surrogate_pair_is_kept() =>
        Assert.Equal("a\ud83d\"😀", Document.Parse(Doc(P("a\ud83d\"😀")).ToJson()).TextContent);

    [Fact]
    public void Only_a_document_with_additions_names_the_format_version()
    {
        var lettered = Doc(Ol("a") with { Numbering = ListNumbering.LowerLetters });

        Assert.DoesNotContain("octavo", Letter.ToJson());
        Assert.EndsWith("""
            "$":{"octavo":{"version":1}}}}
            """, lettered.ToJson());
        Assert.Equal(lettered, Document.Parse(lettered.ToJson()));
    }

    [Fact]
    public void The_book_is_written_back_as_it_was()
    {
        var path = Repository.CorpusFile("moby-dick.json");

        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(Document.Load(path).ToJson())));
    }

    private static (Document Document, List<string> Warnings) Load(byte[] bytes)
    {
        var warnings = new List<string>();
        return (Document.Load(new MemoryStream(bytes), new LoadOptions { OnWarning = warnings.Add }), warnings);
    }
}
