using System.Text;
using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Behaviors;

public class WholeDocumentTests
{
    [Fact]
    public void The_table_of_contents_changes_only_with_the_headings()
    {
        var (contents, changes) = (new TableOfContents(), 0);
        var editor = new Editor(new RichText(), contents).OpenMarked(H(1, "One"), Table(Row(H(2, "Two"))), P("|"));
        contents.Changed += () => changes++;

        editor.Type("Three").Dispatch(Commands.SetBlockType, H(3));
        editor.Type("!");

        Assert.Equal(
            [(1, "One"), (2, "Two"), (3, "Three!")], contents.Entries.Select(entry => (entry.Level, entry.Text)));
        Assert.Equal(2, changes);
    }

    [Fact]
    public void A_character_limit_tells_where_the_text_runs_over()
    {
        var limit = new CharacterLimit(5) { Measure = Encoding.UTF8.GetByteCount };
        var editor = new Editor(new RichText(), limit).Type("aé");
        Assert.Equal((2, null), (limit.Remaining, limit.OverflowStart));

        editor.Type("\nbéc");

        Assert.Equal((-2, editor.Document.RootRef.End with { Offset = 1 }), (limit.Remaining, limit.OverflowStart));
    }

    [Fact]
    public void An_enforced_limit_cuts_off_what_arrives_and_nothing_else()
    {
        var editor = new Editor(new RichText(), new CharacterLimit(5) { IsEnforced = true }).OpenMarked(P("a|z"));

        editor.AssertEdit(tx => tx.Dispatch(Commands.Paste, Document.FromText("b\nc🙂d\ne")), "p('ab') p('c|z')");
        Assert.Equal("p('ab') p('cx|z')", Picture.Of(editor.Type("xy")));
        Assert.Equal("p('too |long')", Picture.Of(editor.OpenMarked(P("too |long")).Type("x")));
    }

    [Theory]
    [InlineData("cat", false, false, false, 4)]
    [InlineData("cat", true, false, false, 3)]
    [InlineData("cat", false, true, false, 3)]
    [InlineData("cat's", false, false, false, 1)]
    [InlineData("c.t", false, false, false, 0)]
    [InlineData("^c.t", false, false, true, 2)]
    public void Searches_run_across_formats(string text, bool matchCase, bool wholeWord, bool isRegex, int count) =>
        Assert.Equal(
        count,
        Doc(P("Cat, c", Bold("at"), "’s"), Table(Row("cat concat")))
            .Search(new(text) { MatchCase = matchCase, WholeWord = wholeWord, IsRegex = isRegex }).Count());

    [Fact]
    public void Replacing_keeps_formats_and_links_and_is_one_step()
    {
        var find = new FindAndReplace { Query = new("c(a)t") { IsRegex = true } };
        var editor = new Editor(find, new History())
            .OpenMarked(P("|", Bold("c"), "at ", Link("u", "cat")), P("cat", Token("scatter")));

        editor.Dispatch(FindAndReplace.Previous);
        editor.Dispatch(FindAndReplace.Next);
        Assert.Equal((4, 0), (find.Matches.Count, find.SelectedIndex));
        editor.AssertEdit(
            tx => tx.Dispatch(FindAndReplace.Replace, "$1 cat"),
            "p('a cat'f1 ' ' a:u('[cat]')) p('cat' token'scatter')");
        editor.Dispatch(FindAndReplace.ReplaceAll, "dog");
        Assert.Equal("p('a dog'f1 ' ' a:u('dog')) p('dog' token'scatter')", Picture.Of(editor.Document));
        editor.Dispatch(History.Undo);
        Assert.Equal(4, find.Matches.Count);
    }
}
