using System.Text.Json.Nodes;
using CsCheck;

namespace Octavo.Tests.Json;

/// <summary>A node that is read by its likeness to an earlier one must come out as it does alone.</summary>
public class StencilTests
{
    private const string Plain = """{"children":[{"text":"a","type":"text"}],"type":"paragraph"}""";

    private static readonly Gen<string> Run = Gen.Select(
        Gen.OneOf("", "a", "é—🙂", "\\\"", "\\n\\u0041\\\\", "\\ud83d", "\\\",\\\"type\\\":\\\"text\\\"}"),
        Gen.OneOf("", "\"format\":1,", "\"mode\":\"token\",", "\"odd\":1,", "\"detail\":[],", "\"$\":{\"k\":[1]},"),
        Gen.OneOf("text", "text", "hashtag", "invented"),
        (text, field, type) => $$"""{{{field}}"text":"{{text}}","type":"{{type}}"}""");

    private static readonly Gen<string> Block = Gen.Select(
        Run.Array[0, 3],
        Gen.OneOf("\"paragraph\"", "\"paragraph\",\"indent\":1", "\"heading\",\"tag\":\"h3\"", "\"quote\""),
        Gen.OneOf(",", " ,\n "),
        (runs, type, comma) => $$"""{"children":[{{string.Join(comma, runs)}}],"type":{{type}}}""");

    [Fact]
    public void Blocks_are_read_together_as_each_is_alone() => Block.Array[1, 30].Sample(blocks =>
    {
        var warnings = new List<string>();

        var together = Document.Parse(File(blocks), new() { OnWarning = warnings.Add });

        Assert.Equal(blocks.Select(block => Document.Parse(File(block)).Root.Children[0]), together.Root.Children);
        var odd = blocks.SelectMany(block => JsonNode.Parse(block.Replace("\\ud83d", ""))!["children"]!.AsArray())
            .Count(run => run!["detail"] is not null && run["type"]!.GetValue<string>() == "text");
        Assert.Equal(odd > 0, warnings.Exists(warning => warning.Contains($"of {odd} \"text\" node")));
    });

    [Theory]
    [InlineData("""{"children":[{"text":"a","type":"text"},],"type":"paragraph"}""", "line 4, column 41")]
    [InlineData("""{"children":[{"text":"\q","type":"text"}],"type":"paragraph"}""", "line 4, column 24")]
    [InlineData("{\"children\":[{\"text\":\"\t\",\"type\":\"text\"}],\"type\":\"paragraph\"}", "line 4, column 23")]
    [InlineData("""{"children":[7],"type":"paragraph"}""", "line 4, column 14")]
    public void A_fault_after_known_blocks_has_its_true_place(string block, string place)
    {
        var error = Assert.Throws<DocumentFormatException>(() => Document.Parse(File(Plain, Plain, Plain, block)));

        Assert.StartsWith(place, error.Message);
    }

    [Fact]
    public void Known_blocks_cost_a_fraction_of_the_allocations_of_parsed_ones()
    {
        static long BytesFor(Func<int, string> block)
        {
            var json = System.Text.Encoding.UTF8.GetBytes(File([.. Enumerable.Range(0, 2000).Select(block)]));
            var before = GC.GetAllocatedBytesForCurrentThread();
            Octavo.Json.LexicalJson.Read(json, new(), []);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var unlike = BytesFor(index => Plain.Replace("\"paragraph\"", $"\"paragraph\",\"indent\":{index}"));

        Assert.InRange(BytesFor(_ => Plain), 0, unlike / 2);
    }

    private static string File(params string[] blocks) =>
        $$$"""{"root":{"children":[{{{string.Join(",\n", blocks)}}}],"type":"root"}}""";
}
