using Octavo.Editing;
using Octavo.Traversal;

namespace Octavo.Tests.Traversal;

public class TraversalTests
{
    [Theory]
    [InlineData(CaretDirection.Next, "p('|1') p('2') quote('x') h1('y') p('5')")]
    [InlineData(CaretDirection.Previous, "|quote('x') h1('y') p('2') p('3') p('4') p('5')")]
    public void One_splice_serves_both_directions(CaretDirection direction, string expected) => new Editor()
        .Open(Doc(P("1"), P("2"), P("3"), P("4"), P("5")))
        .AssertEdit(tx => new SiblingCaret(tx.Root.Child(1)!, direction).Splice(2, Quote("x"), H(1, "y")), expected);

    [Fact]
    public void A_caret_flips_steps_and_climbs()
    {
        var root = Doc(P("a", Br, "b"), Table(Row("c"))).RootRef;
        var paragraph = root.FirstChild!;
        var first = new ChildCaret(paragraph, CaretDirection.Next);

        Assert.Equal(new SiblingCaret(paragraph.FirstChild!, CaretDirection.Previous), first.Flip());
        Assert.Equal(first, first.Flip().Flip());
        Assert.Equal(paragraph.Child(1), first.Adjacent!.NodeAtCaret);
        Assert.Equal(root.LastChild, first.Parent!.NodeAtCaret);
        Assert.Null(first.Parent.Parent);
        Assert.Equal(["a", "\n", "b"], first.NodesAhead.Select(node => node.TextContent));
        Assert.Equal(
            new TextCaret(root.LastLeaf, CaretDirection.Previous, 1),
            NodeCaret.At(root, root.End, CaretDirection.Next).Flip());
        Assert.Null(new SiblingCaret(root.LastLeaf.Parent!, CaretDirection.Next).Step(staysInShadowRoot: true));
    }

    [Fact]
    public void A_caret_inserts_replaces_and_removes_what_it_faces() =>
        new Editor().Open(Doc(P("1"), P("2"), P("3"))).AssertEdit(
        tx =>
        {
            var last = new ChildCaret(tx.Root, CaretDirection.Previous);
            last.Remove();
            last.Replace(Quote(), includeChildren: true);
            last.Insert(Hr);
            last.Insert(tx.Root.FirstChild!);
        },
        "quote('2') hr p('|1')");

    [Fact]
    public void A_walk_does_no_more_than_is_asked_of_it()
    {
        var root = Doc([.. Enumerable.Range(0, 50_000).Select(number => P($"{number}"))]).RootRef;
        var before = GC.GetAllocatedBytesForCurrentThread();

        var last = root.DepthFirst(CaretDirection.Previous).First(visit => visit.Node.Node is TextNode);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 1, 50_000);
        Assert.Equal(("49999", 2), (last.Node.TextContent, last.Depth));
    }

    [Fact]
    public void Inserting_at_the_nearest_root_divides_what_is_around_the_caret()
    {
        new Editor().OpenMarked(Ul("a", Ul(Link("u", "b|c")))).AssertEdit(
            tx => tx.InsertAtNearestRoot(Hr), "ul(li('a') li(ul(li(a:u('b'))))) hr ul(li(ul(li(a:u('|c')))))");
        new Editor()
            .OpenMarked(Table(Row("a|")))
            .AssertEdit(tx => tx.InsertAtNearestRoot(Hr), "table(tr(td(p('a') hr p(|))))");
    }

    [Fact]
    public void Splitting_goes_up_to_the_root() => new Editor().Open(Doc(P(Link("u", "a", Bold("b")), "c"))).AssertEdit(
        tx => tx.Root.FirstLeaf.Parent!.SplitToRoot(1), "p(a:u('|a')) p(a:u('b'f1) 'c')");

    [Fact]
    public void Filtering_keeps_the_outermost_matches() =>
        new Editor().Open(Doc(P(Link("u", "a", Br), Br, Bold("b")))).AssertEdit(
        tx => tx.Root.FirstChild!.KeepDescendants(node => node.Node is TextNode), "p('|a' 'b'f1)");

    [Fact]
    public void Nested_marks_are_resolved_into_neighbours()
    {
        var editor = new Editor().Open(Doc(P(new MarkNode("abc") { Ids = ["outer"] })));
        editor.ResolveNested<MarkNode>((outer, inner) => inner with { Ids = [.. outer.Ids, .. inner.Ids] });

        editor.AssertEdit(
            tx => tx.Root.FirstLeaf.SplitText(1, 2)[1]
                .Wrap(new MarkNode { Ids = ["inner"] }), "p(mark('|a') mark('b') mark('c'))");

        Assert.Equal(
            ["outer", "outer inner", "outer"],
            editor.Document.RootRef.Descendants<MarkNode>()
                .Select(mark => string.Join(' ', ((MarkNode)mark.Node).Ids)));
    }
}
