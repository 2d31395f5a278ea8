using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Behaviors;

public class AsYouTypeTests
{
    [Theory]
    [InlineData("## Title", "h2('Title|')")]
    [InlineData("> said", "quote('said|')")]
    [InlineData("- a\nb", "ul(li('a') li('b|'))")]
    [InlineData("7. a", "ol7(li('a|'))")]
    [InlineData("[x] a", "cl(li✓('a|'))")]
    [InlineData("- [ ] a", "cl(li('a|'))")]
    [InlineData("```\n*a*", "code('*a*|')")]
    [InlineData("---\na", "hr p('a|')")]
    [InlineData("a **b** *c* ~~d~~ `e_f_` ==g==.", "p('a ' 'b'f1 ' ' 'c'f2 ' ' 'd'f4 ' ' 'e_f_'f16 ' ' 'g'f128 '.|')")]
    [InlineData("***a*** __b _c_ d__!", "p('a'f3 ' ' 'b 'f1 'c'f3 ' d'f1 '!|')")]
    [InlineData("[a b](https://x.org/c_(d)) e", "p(a:https://x.org/c_(d)('a b') ' e|')")]
    [InlineData("snake_case_name 2 * 3 * 4 # 1. x", "p('snake_case_name 2 * 3 * 4 # 1. x|')")]
    public void Markdown_becomes_formatting(string typed, string expected) =>
        Assert.Equal(expected, Picture.Of(new Editor(new MarkdownShortcuts()).Type(typed)));

    [Fact]
    public void Undo_takes_back_just_the_shortcut()
    {
        var editor = new Editor(new MarkdownShortcuts(), new History()).Type("# ");

        editor.AssertEdit(tx => tx.Dispatch(History.Undo), "p('# |')");
    }

    [Theory]
    [InlineData("see www.x.org/a.b, ok", "p('see ' auto:https://www.x.org/a.b('www.x.org/a.b') ', ok|')")]
    [InlineData("(http://x.org/a_(b)).", "p('(' auto:http://x.org/a_(b)('http://x.org/a_(b)') ').|')")]
    [InlineData("to a.b@x.org.", "p('to ' auto:mailto:a.b@x.org('a.b@x.org') '.|')")]
    [InlineData("awww.no a@b", "p('awww.no a@b|')")]
    public void Addresses_become_links(string typed, string expected) =>
        Assert.Equal(expected, Picture.Of(new Editor(new AutoLinks()).Type(typed)));

    [Fact]
    public void An_autolink_follows_edits_and_stays_off_once_removed()
    {
        var editor = new Editor(new AutoLinks()).OpenMarked(P("www.|x.org"));

        editor.AssertEdit(tx => tx.InsertText("y"), "p(auto:https://www.yx.org('www.y|x.org'))");
        editor.Dispatch(Links.Toggle, null);
        editor.Type("z");
        Assert.True(((AutoLinkNode)editor.Document.RootRef.FirstLeaf.Parent!.Node).IsUnlinked);
        editor.AssertEdit(tx => tx.Root.FirstLeaf.SpliceText(0, 1, ""), "p('ww.yz|x.org')");
    }

    [Fact]
    public void A_matcher_of_ones_own_links_and_another_editors_autolinks_stay()
    {
        var tickets = new AutoLinks { Matchers = [new(new("T-[0-9]+"), text => $"/{text}")] };
        var editor = new Editor(tickets).Open(Doc(P(new AutoLinkNode("u", "x.org"), " ")));
        editor.Update(tx => tx.Select(tx.Root.End));

        Assert.Equal("p(auto:u('x.org') ' ' auto:/T-12('T-12') '!|')", Picture.Of(editor.Type("T-12!")));
    }

    [Fact]
    public void A_link_that_is_not_allowed_is_not_made() => Assert.False(
        new Editor(new Links { IsAllowed = url => url.StartsWith('/') })
            .OpenMarked(P("[a]"))
            .Dispatch(Links.Toggle, Link("ftp:x")));

    [Fact]
    public void A_hashtag_lasts_as_long_as_it_is_one()
    {
        var editor = new Editor(new RichText(), new Hashtags()).Type("#1 a#b #潮tide. ");
        Assert.Equal("p('#1 a#b ' hashtag'#潮tide' '. |')", Picture.Of(editor));

        editor.AssertEdit(tx => tx.Root.FirstChild!.Child(1)!.SpliceText(0, 1, ""), "p('#1 a#b 潮tide. |')");
    }

    [Fact]
    public void Code_is_highlighted_as_it_is_typed_and_plain_once_it_leaves()
    {
        var editor = new Editor(new CodeHighlighting())
            .OpenMarked(Code("|") with { Language = "cs" })
            .Type("\tif (f(1.5)) // \"x\"\ns=\"a\"");
        Assert.Equal(
            "code(tab'\t' keyword'if' _' ' punctuation'(' function'f' punctuation'(' number'1.5' "
            + "punctuation')' punctuation')' _' ' "
            + "comment'// \"x\"' br tab'\t' _'s' operator'=' string'\"a\"|')",
            Picture.Of(editor));

        editor.Press("Ctrl+A");
        editor.Press("Shift+Tab");
        editor.AssertEdit(tx => tx.SetBlockType(P()), "p(['if (f(1.5)) // \"x\"' br 's=\"a\"]')");
    }

    [Fact]
    public void Tab_indents_at_the_start_and_types_elsewhere()
    {
        var editor = new Editor(new TabIndentation { MaxIndent = 2 }).OpenMarked(P("|a"));

        Assert.All(Enumerable.Range(0, 3), _ => Assert.True(editor.Press("Tab")));
        editor.Press("Shift+Tab");
        editor.Type("b").Press("Tab");

        Assert.Equal("p>1('b' tab'\t|' 'a')", Picture.Of(editor));
    }

    [Fact]
    public void Lists_are_lettered_and_ticked()
    {
        var editor = new Editor(new Lists()).OpenMarked(Ol("a"), P("[b"), P("c]"));

        editor.AssertEdit(
            tx => tx.Dispatch(Lists.InsertNumbered, ListNumbering.LowerLetters), "ol(li('a')) ol(li('[b') li('c]'))");
        editor.Dispatch(Lists.Insert, ListType.Check);
        editor.AssertEdit(tx => tx.Dispatch(Lists.ToggleChecked, NodeKey.None), "ol(li('a')) cl(li✓('[b') li✓('c]'))");
        editor.AssertEdit(
            tx => tx.Dispatch(Lists.ToggleChecked, tx.Root.LastLeaf.Parent!.Key), "ol(li('a')) cl(li✓('[b') li('c]'))");
    }
}
