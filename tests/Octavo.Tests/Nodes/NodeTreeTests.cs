namespace Octavo.Tests.Nodes;

public class NodeTreeTests
{
    [Fact]
    public void Every_node_is_found_after_thousands_of_inserts_into_one_gap()
    {
        var editor = new Editor().Open(Doc([.. Enumerable.Range(0, 100).Select(n => P($"{n}"))]));
        var original = editor.Document;

        editor.Update(tx =>
        {
            for (var count = 0; count < 3000; count++)
            {
                tx.Root.Splice(50 + (count / 2), 0, P());
            }
        });

        foreach (var document in new[] { editor.Document, original })
        {
            Assert.All(
                document.Root.Children.Index(),
                child => Assert.Equal(child.Index, document.Find(child.Item.Key)!.Index));
        }
    }

    [Fact]
    public void An_edit_allocates_about_as_much_in_a_long_document_as_in_a_short_one()
    {
        static long BytesForOneEdit(int paragraphs)
        {
            var editor = new Editor().Open(Doc([.. Enumerable.Range(0, paragraphs).Select(n => P($"text {n}"))]));
            void Edit() =>
                editor.Update(tx => tx.Root.Child(paragraphs / 2)!.Split(0).FirstChild?.SpliceText(0, 0, "x"));
            Edit();
            var before = GC.GetAllocatedBytesForCurrentThread();
            Edit();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(BytesForOneEdit(100_000), 1, 3 * BytesForOneEdit(100));
    }

    [Fact]
    public void A_node_cannot_move_into_itself()
    {
        var editor = new Editor().Open(Doc(Ul(Ul("inner"))));

        var error = Assert.Throws<InvalidOperationException>(
            () => editor.Update(tx => tx.Root.FirstLeaf.Parent!.Append(tx.Root.FirstChild!)));

        Assert.Equal("A node cannot move into itself.", error.Message);
    }

    [Fact]
    public void Misplaced_nodes_get_the_parents_that_they_need() => Assert.Equal(
        "p('a' 'b'f1) ul(li('c') li('d')) table(tr(td(p('e')) td(p('f'))))",
        Picture.Of(Doc("a", Bold("b"), Li("c"), Li("d"), Cell("e"), Cell("f"))));
}
