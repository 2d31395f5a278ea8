using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Numbering;

public class NumberingEditTests
{
    [Fact]
    public void Enter_gives_the_next_number_and_Tab_changes_the_level()
    {
        var editor = Open(P("a|").Numbered(1), P("z").Numbered(1)).Type("\n");

        editor.Press("Tab");
        editor.Type("b\n").Press("Tab");
        editor.Type("c\n").Press("Shift+Tab");
        editor.Type("d");

        Assert.Equal("1. a|1.1 b|(a) c|1.2 d|2. z", Shown.Of(editor.Document));
    }

    [Fact]
    public void Enter_in_an_empty_clause_leaves_level_after_level() =>
        Assert.Equal("1.1 a|b", Shown.Of(Open(P("a|").Numbered(2)).Type("\n\n\nb").Document));

    [Fact]
    public void Backspace_at_the_start_takes_off_the_number_and_joins_nothing()
    {
        var editor = Open(P("a").Numbered(1), P("|b").Numbered(1), P("c").Numbered(1));

        editor.Press("Backspace");

        Assert.Equal("1. a|b|2. c", Shown.Of(editor.Document));
    }

    [Theory]
    [InlineData("(a) x\ny", "(a) x|(b) y")]
    [InlineData("1.1 x\ny", "1.1 x|1.2 y")]
    [InlineData("i) x\ny", "i) x|ii) y")]
    [InlineData("(a) x\n\ntext\n(b) y\nz", "(a) x|text|(b) y|(c) z")]
    [InlineData("3.5 million\ny", "3.5 million|y")]
    public void A_typed_marker_starts_or_continues_a_count(string keys, string expected) =>
        Assert.Equal(expected, Shown.Of(Open(P("|")).Type(keys).Document));

    [Fact]
    public void One_undo_gives_back_a_typed_marker()
    {
        var editor = Open(P("|")).Type("(a) ");

        editor.Press("Ctrl+Z");

        Assert.Equal(Doc(P("(a) ")).Root.Children, editor.Document.Root.Children);
    }

    [Fact]
    public void A_count_restarts_takes_a_value_and_continues()
    {
        var editor = Open(P("a").Numbered(1), P("|b").Numbered(1), P("c").Numbered(1));

        Assert.Equal("1. a|1. b|2. c", After(editor, tx => tx.RestartNumbering()));
        Assert.Equal("1. a|7. b|8. c", After(editor, tx => tx.SetNumber(7)));
        Assert.Equal("1. a|2. b|3. c", After(editor, tx => tx.ContinueNumbering()));
    }

    [Fact]
    public void A_list_counts_on_past_a_page_break_or_a_table_that_divides_it()
    {
        foreach (var block in (Node[])[new PageBreakNode(), Table(Row("t"))])
        {
            var editor = Open(Ol(Li("a|"), Li("b"), Li(Ul(Li("c"))), Li("d")));

            editor.Update(tx => tx.InsertAtNearestRoot(block));
            editor.Update(tx => tx.Select(tx.Root.FirstLeaf.End));
            editor.Type("\nnew");

            var shown = Shown.Of(editor.Document);
            Assert.StartsWith("1. a|2. new|", shown, StringComparison.Ordinal);
            Assert.EndsWith("3. b|◦ c|4. d", shown, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_list_continues_the_one_above()
    {
        var editor = Open(Ol("a", "b"), P("text"), Ol("|c"));

        Assert.Equal("1. a|2. b|text|3. c", After(editor, tx => tx.ContinueNumbering()));
    }

    [Fact]
    public void A_scheme_that_is_chosen_in_a_list_numbers_all_of_it()
    {
        var editor = Open(Ol(Li(P("a"), Code("x")), Li("|b"), Li("c")));

        Assert.Equal("I. a|x|II. b|III. c", After(editor, tx => tx.ApplyNumbering(NumberingScheme.Outline)));
    }

    [Fact]
    public void Enter_at_either_end_of_a_clause_in_a_headings_style_gives_another()
    {
        var editor = Open(H(3, "|a"));
        editor.Update(tx => tx.ChangeStyle(
            "Heading 3", style => style with { Next = "Heading 3", Number = new(NumberingScheme.Legal, 3) }));

        editor.Type("\n").Update(tx => tx.Select(tx.Root.LastLeaf.End));

        Assert.Equal("(a) |(b) a|(c) z", Shown.Of(editor.Type("\nz").Document));
    }

    [Fact]
    public void An_item_of_several_blocks_is_indented_whole() => Open(Ol(Li("a"), Li(P("|b"), Code("x"))))
        .AssertEdit(tx => tx.Dispatch(Commands.Indent), "ol(li('a') li(ol(li(p('|b') code('x')))))");

    [Fact]
    public void Tab_in_a_numbered_heading_gives_it_the_style_of_the_next_level()
    {
        var editor = Open(H(1, "a"), H(1, "|b"), H(1, "c"));
        editor.Update(tx => tx.NumberHeadings(NumberingScheme.Technical));

        editor.Press("Tab");

        Assert.Equal("1 a|1.1 b|2 c", Shown.Of(editor.Document));
        Assert.Equal(2, Assert.IsType<HeadingNode>(editor.Document.Root.Children[1]).Level);
    }

    [Fact]
    public void Enter_in_the_empty_last_paragraph_of_an_item_starts_the_next_item() =>
        Assert.Equal("ol(li(p('a') p('b')) li('c|'))", Picture.Of(Open(Ol(Li(P("a"), P("b|")))).Type("\n\nc")));

    private static Editor Open(params Node[] blocks) =>
        new Editor(new AutoNumbering(), new Lists(), new Octavo.Behaviors.History()).OpenMarked(blocks);

    private static string After(Editor editor, Action<Transaction> edit)
    {
        using var checking = editor.OnUpdate(Edits.AssertLaws);
        editor.Update(edit);
        return Shown.Of(editor.Document);
    }
}
