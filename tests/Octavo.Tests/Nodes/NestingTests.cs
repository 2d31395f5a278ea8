using Octavo.Behaviors;

namespace Octavo.Tests.Nodes;

public class NestingTests
{
    private const string Nested = "ol(li('Fruit') li(ul(li('apple') li('pear'))) li('Bread'))";

    [Fact]
    public void Each_string_in_a_list_or_row_is_an_item_or_cell() => Assert.Equal(
        "ul(li('a') li('b')) table(tr(td(p('c')) td(p('d'f1))))",
        Picture.Of(Doc(new ListNode(ListType.Bullet, "a", "b"), new TableNode(new TableRowNode("c", Bold("d"))))));

    [Fact]
    public void A_list_beside_text_gets_an_item_of_its_own() => Assert.Equal(
        Nested,
        Picture.Of(Doc(Ol(new ListItemNode("Fruit", Ul("apple"), Ul("pear"), "Bread")))));

    [Fact]
    public void So_do_items_that_lack_their_list() => Assert.Equal(
        Nested,
        Picture.Of(Doc(Ol(new ListItemNode("Fruit", Li("apple"), Li("pear"), "Bread")))));

    [Fact]
    public void So_does_a_list_that_an_edit_puts_there()
    {
        var editor = new Editor(new Lists()).Open(Doc(Ol("Fruit", "Bread")));

        editor.Update(tx => tx.Root.FirstChild!.FirstChild!.Append(Ul("apple", "pear")));

        Assert.Equal(Nested, Picture.Of(editor.Document));
    }

    [Fact]
    public void A_null_child_is_refused_at_once() =>
        Assert.Throws<ArgumentNullException>(() => new ParagraphNode("a", (string)null!));
}
