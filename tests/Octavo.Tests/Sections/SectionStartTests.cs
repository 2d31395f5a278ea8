using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Editing;

/// <summary>A section starts at a place, whichever block comes to stand there.</summary>
public class SectionStartTests
{
    private static readonly SectionBreak Section = new() { Footer = RunningContent.FromText("Annex") };

    private readonly Editor _editor = new(new Lists(), new Tables(), new History());

    [Fact]
    public void It_stays_when_its_first_paragraph_becomes_a_list_and_a_paragraph_again()
    {
        _editor.OpenMarked(Ul("a"), P("b|").With(Section), Ul("c"));

        AssertStart(tx => tx.ToggleList(ListType.Bullet), "ul(li('a')) § ul(li('b') li('c'))");
        AssertStart(tx => tx.ToggleList(ListType.Bullet), "ul(li('a')) § p('b') ul(li('c'))");
    }

    [Fact]
    public void What_is_inserted_at_its_start_is_in_it()
    {
        _editor.OpenMarked(P("a"), H(1, "|b").With(Section));

        AssertStart(tx => tx.InsertAtNearestRoot(Table(Row("t"))), "p('a') § table(tr(td(p('t')))) h1('b')");
        _editor.Dispatch(History.Undo);
        AssertStart(tx => tx.InsertNodes(P("x"), P("y")), "p('a') § p('x') h1('yb')");
        _editor.Dispatch(History.Undo);
        AssertStart(tx => tx.InsertParagraph(), "p('a') § p() h1('b')");
    }

    [Fact]
    public void What_is_inserted_at_the_end_of_the_one_before_is_not()
    {
        _editor.OpenMarked(P("a|"), P("b").With(Section));

        AssertStart(tx => tx.InsertAtNearestRoot(Hr), "p('a') hr § p('b')");
    }

    [Fact]
    public void It_outlasts_its_first_line_and_its_first_table()
    {
        _editor.OpenMarked(P("a"), P("[b").With(Section), H(1, "]c"));
        AssertStart(tx => tx.RemoveSelection(), "p('a') § h1('c')");

        _editor.OpenMarked(P("a"), Table(Row("b|")).With(Section), P("c"));
        AssertStart(tx => tx.Dispatch(Tables.DeleteRows), "p('a') § p('c')");
    }

    [Fact]
    public void It_goes_when_the_break_before_it_is_deleted()
    {
        _editor.OpenMarked(P("a"), P("|b").With(Section));
        AssertStart(tx => tx.Delete(backward: true), "p('a') p('b')");
        AssertStart(tx => tx.Delete(backward: true), "p('ab')");

        _editor.OpenMarked(Ul("a", "b|"), Table(Row("t")).With(Section));
        AssertStart(tx => tx.Delete(backward: false), "ul(li('a') li('b')) table(tr(td(p('t'))))");

        _editor.OpenMarked(Ul("a|", "b"), P("c").With(Section));
        AssertStart(tx => tx.Delete(backward: false), "ul(li('ab')) § p('c')");

        _editor.OpenMarked(P("z"), P("[a"), P("b]c").With(Section));
        AssertStart(tx => tx.RemoveSelection(), "p('z') p('c')");
    }

    [Theory]
    [InlineData("a", "|b", true, "p('a') p('b')")]
    [InlineData("a|", "b", false, "p('a') p('b')")]
    [InlineData("a", "|", true, "p('a') p()")]
    public void A_page_break_goes_alone_too(string before, string after, bool backward, string expected)
    {
        _editor.OpenMarked(P(before), new PageBreakNode(), P(after));

        AssertStart(tx => tx.Delete(backward), expected);
    }

    [Fact]
    public void It_is_copied_only_with_the_break_before_it()
    {
        Document CopyOf(params Node[] blocks) => _editor.OpenMarked(blocks).Document.Copy(_editor.Selection!);

        Assert.Equal("p('b')", PictureOf(CopyOf(P("a"), P("[b]").With(Section))));
        Assert.Equal("p('a') § p('b')", PictureOf(CopyOf(P("[a"), P("b]").With(Section))));
    }

    private static string PictureOf(Document document) => string.Join(' ', document.Root.Children.Select(block =>
        (Section.Equals(block.State.Get(SectionBreak.Key)) ? "§ " : "") + Picture.Of(Doc(block))));

    private void AssertStart(Action<Transaction> edit, string expected)
    {
        using var laws = _editor.OnUpdate(Edits.AssertLaws);
        _editor.Update(edit);

        Assert.Equal(expected, PictureOf(_editor.Document));
        Assert.Equal(
            expected.Count('§'),
            _editor.Document.Root.EveryNode().Count(node => node.State.Get(SectionBreak.Key) is not null));
    }
}
