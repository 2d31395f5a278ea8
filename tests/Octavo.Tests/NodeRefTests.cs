namespace Octavo.Tests;

public class NodeRefTests
{
    private readonly Editor _editor = new Editor().OpenMarked(P("on|e", Link("u", "two"), Br), Table(Row("cell")));

    [Fact]
    public void A_reference_finds_its_relatives()
    {
        var root = _editor.Document.RootRef;
        var (one, two, cell) = (root.FirstLeaf, root.FirstChild!.Child(1)!.FirstLeaf, root.LastLeaf);

        Assert.Equal(["link", "paragraph", "root"], two.Ancestors.Select(node => node.Node.Type));
        Assert.Equal(["link", "linebreak"], one.NextSiblings.Select(node => node.Node.Type));
        Assert.Equal([0, 1, 0], two.GetPath());
        Assert.Equal((root.FirstChild, root), (one.CommonAncestor(two), one.CommonAncestor(cell)));
        Assert.Equal((root.FirstChild, cell.Parent), (two.TopLevelElement, cell.TopLevelElement));
        Assert.Equal((true, false, true), (one.IsBefore(two), cell.IsBefore(two), root.IsBefore(one)));
    }

    [Fact]
    public void Changes_carry_the_selection_along()
    {
        _editor.AssertEdit(
            tx => tx.Root.FirstLeaf.SplitText(1, 2)[1].Set<TextNode>(text => text with { Format = TextFormat.Bold }),
            "p('o' 'n|'f1 'e' a:u('two') br) table(tr(td(p('cell'))))");
        _editor.AssertEdit(
            tx => tx.Root.LastChild!.InsertAfter(tx.Root.FirstChild!.Replace(H(1, "0"), includeChildren: true)),
            "table(tr(td(p('cell')))) h1('0o' 'n|'f1 'e' a:u('two') br)");
        _editor.AssertEdit(
            tx => tx.Root.LastChild!.Child(3)!.Unwrap(),
            "table(tr(td(p('cell')))) h1('0o' 'n|'f1 'etwo' br)");
        _editor.AssertEdit(
            tx => tx.Root.LastChild!.Splice(1, 1, Tab),
            "table(tr(td(p('cell')))) h1('0o' |tab'\t' 'etwo' br)");
    }

    [Fact]
    public void The_tree_is_mended_when_the_update_ends() => _editor.AssertEdit(
        tx =>
        {
            var two = tx.Root.FirstChild!.Child(1)!.FirstLeaf;
            two.Remove();
            Assert.False(two.IsAttached);
            tx.Root.LastLeaf.Parent!.Remove();
            tx.Root.Splice(2, 0, "loose ", Bold("text"), Li("item"));
        },
        "p('on|e' br) table(tr(td(p()))) p('loose ' 'text'f1) ul(li('item'))");
}
