using System.Text;
using System.Text.Json.Nodes;
using Octavo.Formatting;

namespace Octavo.Tests.Conformance;

public class RealLexicalTests
{
    [Fact]
    public void What_Octavo_writes_comes_back_equal_from_Lexical()
    {
        var setup = new PageSetup { Size = PageSize.A5, Landscape = true };
        var spaced = NodeState.Empty.With(BlockFormat.Key, new BlockFormat { SpaceAfter = Length.FromPoints(20) });
        var own = NodeState.Empty.With(new StateKey<int[]>("votes", []), [1, 2]);
        var withAdditions = Doc(new RootNode(
            P("spaced ", Token("{{name}}") with { State = own }) with { State = spaced },
            Ol(
                "a",
                Ol("i") with { Numbering = ListNumbering.LowerRoman }) with
            { Numbering = ListNumbering.UpperLetters })
        {
            State = NodeState.Empty.With(PageSetup.Key, setup),
        });
        var samples = Directory.GetFiles(Repository.PathOf("samples"), "*.json").Select(path => Document.Load(path));
        var edited = Enumerable.Range(9000, 100).Select(RandomEditTests.Play);
        Document[] documents = [withAdditions, .. samples.Concat(edited).Select(WithoutPlaygroundNodes)];

        var saved = Resave(documents);

        Assert.Equal(documents, saved.Select(json => Document.Parse(json)));
        Assert.All(documents.Zip(saved), pair => Assert.True(
            JsonNode.DeepEquals(
                Recorded.WithoutHints(Recorded.Save(pair.First)), Recorded.WithoutHints(JsonNode.Parse(pair.Second)!)),
            $"{pair.First.ToJson()}\n{pair.Second}"));
        Assert.Equal(setup, Document.Parse(saved[0]).Root.State.Get(PageSetup.Key));
    }

    /// <summary>Lexical's packages have no image, page break or mention: each application brings its own.</summary>
    private static Document WithoutPlaygroundNodes(Document document)
    {
        var editor = new Editor().Open(document);
        editor.Update(tx => Edits.All(tx.Root)
            .Where(node => node.Node is ImageNode or PageBreakNode or MentionNode)
            .ToList()
            .ForEach(node => node.Remove()));
        return editor.Document;
    }

    private static string[] Resave(Document[] documents) =>
        new ProgramCall("node", Repository.PathOf("tests/Octavo.Tests/Conformance/resave.mjs"))
        {
            Input = Encoding.UTF8.GetBytes(string.Join('\n', documents.Select(document => document.ToJson()))),
        }.Succeed().Output.TrimEnd('\n').Split('\n');
}
