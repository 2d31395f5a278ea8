using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Editing;

public class SelectionTests
{
    [Theory]
    [InlineData("one tw|o", TextUnit.Word, true, "one |o")]
    [InlineData("one isn’t  |", TextUnit.Word, true, "one |")]
    [InlineData("| cafe\u0301s, two", TextUnit.Word, false, "|, two")]
    [InlineData("a\nb c|d", TextUnit.Line, true, "a\n|d")]
    [InlineData("a|b c\nd", TextUnit.Line, false, "a|\nd")]
    [InlineData("cafe\u0301|s", TextUnit.Grapheme, true, "caf|s")]
    [InlineData("🇧🇷🇯🇵|", TextUnit.Grapheme, true, "🇧🇷|")]
    public void Deleting_takes_one_unit(string before, TextUnit unit, bool backward, string after) =>
        new Editor().OpenMarked(P(before)).AssertEdit(tx => tx.Delete(backward, unit), $"p('{after}')");

    [Fact]
    public void A_word_is_deleted_across_formats_and_links() =>
        new Editor().OpenMarked(P("a ", Bold("b"), Link("u", "c"), "d|"))
        .AssertEdit(tx => tx.Delete(backward: true, TextUnit.Word), "p('a |')");

    [Fact]
    public void A_token_is_never_divided() => new Editor().OpenMarked(P(Token("@a|da"), "!"))
        .AssertEdit(tx => tx.InsertParagraph(), "p(token'@ada') p('|!')");

    [Fact]
    public void A_range_that_ends_in_a_table_leaves_its_grid() => new Editor()
        .OpenMarked(P("a[b"), Table(Row("c", "d"), Row("e]f", "g")))
        .AssertEdit(tx => tx.RemoveSelection(), "p('a|') table(tr(td(p()) td(p())) tr(td(p('f')) td(p('g'))))");

    [Fact]
    public void A_selected_node_is_replaced_by_typing()
    {
        var editor = new Editor().Open(Doc(P("a", new ImageNode("x"), "b")));
        editor.AssertEdit(
            tx => tx.Selection = new NodeSelection([tx.Root.FirstChild!.Child(1)!.Key]), "p('a' image* 'b')");

        editor.AssertEdit(tx => tx.InsertText("-"), "p('a-|b')");
    }

    [Fact]
    public void A_range_is_copied_with_the_structure_around_it()
    {
        static string Copy(params Node[] blocks)
        {
            var editor = new Editor().OpenMarked(blocks);
            return Picture.Of(editor.Document.Copy(editor.Selection!));
        }

        Assert.Equal(
            "h1('b' a:u('c')) ol(li('d') li(ul(li('e'f1))))",
            Copy(H(1, "a[b", Link("u", "c")), Ol("d", Ul(Bold("e]f")), "g")));
        Assert.Equal("p('b')", Copy(Ul("a]b[c")));
        Assert.Equal("p('b')", Copy(Table(Row("a[b]c"))));
        Assert.Equal("table(tr(td(p('b')) td(p('c'))))", Copy(Table(Row("a[b", "c]d"))));
    }

    [Fact]
    public void A_style_is_reported_only_where_all_the_selection_shares_it()
    {
        var editor = new Editor().OpenMarked(P(Styled("[a", "color: red; font-size: 9px"), Styled("b]", "COLOR:red")));

        Assert.Equal("red", editor.Read((root, selection) => selection!.GetStyle(root, "color")));
        Assert.Null(editor.Read((root, selection) => selection!.GetStyle(root, "font-size")));
    }

    [Fact]
    public void Plain_text_has_no_paragraphs_or_formats()
    {
        var editor = new Editor(new PlainText()).OpenMarked(P("a|"));

        editor.Press("Enter");
        editor.Dispatch(Commands.Paste, Doc(H(1, Bold("b")), Ul("c")));

        Assert.False(editor.Press("Ctrl+B"));
        Assert.Equal("p('a' br 'b' br 'c|')", Picture.Of(editor));
    }
}
