using System.Text;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Json;
using Octavo.Templates;

namespace Octavo.Tests.Json;

public class BlockwiseJsonTests
{
    [Theory]
    [InlineData("contract.json")]
    [InlineData("proposal.json")]
    [InlineData("report.json")]
    public void It_writes_what_Save_writes_and_after_a_key_serialises_one_block(string sample)
    {
        var editor = new Editor(new RichText()).Open(Document.Load(Repository.PathOf($"samples/{sample}")));
        var writer = new BlockwiseJson();
        Assert.Equal(editor.Document.ToJson(), Write(writer, editor.Document));
        var before = writer.SerialisedCount;

        editor.Dispatch(Commands.InsertText, "x");

        Assert.Equal(editor.Document.ToJson(), Write(writer, editor.Document));
        Assert.Equal(before + 1, writer.SerialisedCount);
    }

    [Fact]
    public void The_format_version_is_written_when_only_a_block_needs_it()
    {
        var document = new Editor(new Variables()).OpenText("{{name}}").Document;

        Assert.Equal(document.ToJson(), Write(new BlockwiseJson(), document));
    }

    [Fact]
    public void A_document_without_blocks_is_written() =>
        Assert.Equal(new Document().ToJson(), Write(new BlockwiseJson(), new Document()));

    private static string Write(BlockwiseJson writer, Document document)
    {
        var parts = new List<ReadOnlyMemory<byte>>();
        Assert.Equal(document.Root.Children.Count, writer.Write(document.Root, parts).Count());
        return Encoding.UTF8.GetString([.. parts.SelectMany(part => part.ToArray())]);
    }
}
