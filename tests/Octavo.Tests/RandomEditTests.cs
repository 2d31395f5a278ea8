using Octavo.Behaviors;

namespace Octavo.Tests;

public class RandomEditTests
{
    public static TheoryData<int> FirstSeeds => [.. Enumerable.Range(0, 8).Select(batch => batch * 100)];

    [Theory]
    [MemberData(nameof(FirstSeeds))]
    public void Edits_keep_the_tree_well_formed_and_undo_to_the_start_and_redo_to_the_end(int firstSeed)
    {
        for (var seed = firstSeed; seed < firstSeed + 100; seed++)
        {
            Play(seed);
        }
    }

    [Fact]
    public void Editors_on_many_threads_do_not_disturb_each_other()
    {
        var seeds = Enumerable.Range(5000, 64).ToArray();
        var alone = seeds.Select(Play).ToArray();

        var together = seeds.AsParallel().AsOrdered().WithDegreeOfParallelism(16).Select(Play).ToArray();

        Assert.Equal(alone, together);
    }

    internal static Document Play(int seed)
    {
        var random = new RandomEdits(seed);
        Extension[] extensions = seed % 2 == 0
            ? [new AutoLinks(), new Hashtags(), new CodeHighlighting(), new MarkdownShortcuts()]
            : [new Lists(), new Links()];
        var editor =
            new Editor([.. extensions, new Tables(), new TabIndentation(), new History()]) { Time = new ManualClock() };
        editor.Open(seed % 4 == 3 ? random.DocumentWithStories() : random.Document());
        var start = editor.Document;
        using (editor.OnUpdate(Edits.AssertLaws))
        {
            for (var step = 0; step < 12; step++)
            {
                if (step % 2 == 0)
                {
                    editor.Update(random.Select);
                }

                var before = Picture.Of(editor);
                try
                {
                    editor.Update(random.Edit());
                    AssertWellFormed(editor.Document);
                }
                catch (Exception error)
                {
                    Assert.Fail($"Seed {seed}, step {step}, from\n{before}\nto\n{Picture.Of(editor)}\n{error}");
                }
            }
        }

        var end = editor.Document;
        while (editor.Dispatch(History.Undo))
        {
        }

        Edits.AssertSame(start, editor.Document);
        while (editor.Dispatch(History.Redo))
        {
        }

        Edits.AssertSame(end, editor.Document);
        return end;
    }

    private static IEnumerable<string> StoriesOf(Document document) =>
        document.Root.AndStories().Select(story => Picture.Of(new Document(new NodeTree(story), Schema.Standard)));

    private static void AssertWellFormed(Document document)
    {
        Assert.Distinct(document.Root.EveryNode(evenHidden: true).Select(node => node.Key));

        // Loading puts a tree in normal form, so one that is in it comes back the same.
        Assert.Equal(Picture.Of(document), Picture.Of(Document.Parse(document.ToJson())));
        Assert.Equal(StoriesOf(document), StoriesOf(Document.Parse(document.ToJson())));
        foreach (var node in Edits.All(document.RootRef).Where(node => node.Node is not RootNode))
        {
            var holdsText = node.Parent!.Node is ElementNode { IsShadowRoot: false }
                and not (ListNode or ListItemNode { NestedList: not null });
            Assert.True(node.Node.IsInline == holdsText, $"{node} is misplaced.");
            Assert.False(
                node.Node is ListNode && node.Parent is { Node: ListItemNode, Length: > 1 },
                $"{node} shares its item.");
            Assert.False(
                node is { Node: TextNode or ElementNode { CanBeEmpty: false } or TableCellNode, Length: 0 },
                $"{node} is empty.");
            Assert.False(node.Node is LinkNode && node.Parent.Closest<LinkNode>() is not null, $"{node} is in a link.");
            Assert.Equal(node.GetPath(), document.Find(node.Key)!.GetPath());
        }
    }
}
