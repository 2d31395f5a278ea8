using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Notes;

public class FootnoteTests
{
    [Fact]
    public void Notes_are_numbered_and_stand_at_the_foot() =>
        Assert.Equal("a1/b2///1 x/2 y", Drawn(Doc(P("a", Note("x")), P("b", Note("y"))), 9, 6));

    [Fact]
    public void The_body_makes_room_for_a_note() =>
        Assert.Equal("a1/b//1 x | c/d", Drawn(Doc(P("a", Note("x")), P("b"), P("c"), P("d")), 9, 4));

    [Fact]
    public void A_mark_on_the_last_line_goes_overleaf_with_its_note() =>
        Assert.Equal("a/b/c | d1///1 x", Drawn(Doc(P("a"), P("b"), P("c"), P("d", Note("x"))), 9, 4));

    [Fact]
    public void A_note_longer_than_a_page_goes_on_under_the_body_and_then_alone() => Assert.Equal(
        "a1/b//1 n1/  n2/  n3 | c//  n4/  n5/  n6/  n7 | //  n8/  n9/  n10/  n11",
        Drawn(Doc(P("a", Note(Numbered('n', 11))), P("b"), P("c")), 9, 6));

    [Fact]
    public void A_repeated_table_header_does_not_repeat_its_note()
    {
        var head = Row(Build.Cell(P("h", Note("x"))) with { Header = CellHeader.Row });

        Assert.Equal("h1/a//1 x | h1/b/c", Drawn(Doc(Bare(head, Row("a"), Row("b"), Row("c"))), 9, 4));
    }

    [Fact]
    public void A_new_note_renumbers_the_later_ones_and_typing_in_one_touches_its_page_alone()
    {
        Node[] blocks = [.. Enumerable.Range(0, 50).Select(_ => P("a", Note("x")).StartingAPage())];
        var editor = new Editor().Open(Doc(blocks).Even());
        var layout = new DocumentLayout(editor.Document, Library, Options(9, 6));

        var work = layout.WorkOf(editor, tx => tx.Root.Child(49)!.LastLeaf.SetState(Footnote.Key, new Footnote("xy")));
        Assert.InRange(work.PagesLaidOut, 1, 2);

        layout.WorkOf(editor, tx => tx.Root.FirstLeaf.InsertAfter(Note("new")));
        Assert.Equal("a51/////51xy", Drawn([layout.GetPage(49)!]).Replace(" ", ""));
    }
}
