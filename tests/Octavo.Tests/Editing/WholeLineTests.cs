using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Editing;

/// <summary>Where a block's kind and format go when lines are deleted, pasted and divided. Word is the model.</summary>
public class WholeLineTests
{
    private static readonly BlockFormat DoubleSpaced = new() { LineHeight = 2 };

    private readonly Editor _editor = new(new Lists(), new History());

    [Fact]
    public void Deleting_a_heading_whole_leaves_the_next_paragraph_plain() =>
        _editor.OpenMarked(H(1, "[a"), P("]b")).AssertEdit(tx => tx.Delete(backward: false), "p('|b')");

    [Fact]
    public void Deleting_a_line_above_a_heading_leaves_it_a_heading() =>
        _editor.OpenMarked(P("[a"), H(1, "]b")).AssertEdit(tx => tx.RemoveSelection(), "h1('|b')");

    [Fact]
    public void A_whole_line_that_is_pasted_above_a_heading_leaves_it_a_heading()
    {
        var line = CopyOf(P("[a"), H(2, "]b"));

        _editor.OpenMarked(H(1, "|c")).AssertEdit(tx => tx.Dispatch(Commands.Paste, line), "p('a') h1('|c')");
    }

    [Fact]
    public void Words_that_are_pasted_at_the_start_of_the_title_join_it()
    {
        var words = CopyOf(P("[The ]end"));

        _editor.OpenMarked(Title("|Report")).AssertEdit(tx => tx.Dispatch(Commands.Paste, words), "p('The |Report')");

        Assert.Equal(["Title"], Values(ParagraphStyle.NameKey));
    }

    [Fact]
    public void A_word_of_a_heading_is_pasted_as_a_word_and_a_whole_heading_as_a_heading()
    {
        var word = CopyOf(H(1, "[a] b"));
        var whole = CopyOf(H(1, "[a b]"));

        _editor.OpenMarked(P("|")).AssertEdit(tx => tx.Dispatch(Commands.Paste, word), "p('a|')");
        _editor.OpenMarked(H(2, "|")).AssertEdit(tx => tx.Dispatch(Commands.Paste, word), "h2('a|')");
        _editor.OpenMarked(P("|")).AssertEdit(tx => tx.Dispatch(Commands.Paste, whole), "h1('a b|')");
    }

    [Theory]
    [InlineData("[a", "]b")]
    [InlineData("]a", "[b")]
    public void A_selected_line_is_formatted_without_the_next(string first, string second)
    {
        _editor.OpenMarked(P(first), P(second)).Update(tx =>
        {
            tx.Align(Alignment.Center);
            tx.SetBlockState(BlockFormat.Key, _ => DoubleSpaced);
            tx.ToggleList(ListType.Bullet);
            tx.Indent();
        });

        Assert.Equal("ul(li@Center(ul(li@Center('a')))) p('b')", Picture.Of(_editor.Document));
        Assert.True(_editor.Document.Root.Children[1].State.IsEmpty);
    }

    [Fact]
    public void Body_text_follows_a_title_and_both_halves_of_one_are_titles()
    {
        _editor.OpenMarked(Title("a|")).Type("\nb");
        Assert.Equal(["Title", null], Values(ParagraphStyle.NameKey));

        _editor.OpenMarked(Title("a|b")).Type("\n");
        Assert.Equal(["Title", "Title"], Values(ParagraphStyle.NameKey));
    }

    [Fact]
    public void Both_halves_of_a_heading_have_its_style_and_format()
    {
        var heading = (H(2, "a|b") with { Indent = 1 })
            .With(ParagraphStyle.NameKey, "Part")
            .With(BlockFormat.Key, DoubleSpaced);

        _editor.OpenMarked(heading).AssertEdit(tx => tx.InsertParagraph(), "h2>1('a') h2>1('|b')");

        Assert.Equal(["Part", "Part"], Values(ParagraphStyle.NameKey));
        Assert.Equal([DoubleSpaced, DoubleSpaced], Values(BlockFormat.Key));
    }

    [Fact]
    public void The_paragraph_after_a_heading_has_its_line_spacing_but_not_its_rules()
    {
        _editor.OpenMarked(H(1, "a|").With(BlockFormat.Key, DoubleSpaced with { KeepWithNext = true })).Type("\nb");

        Assert.Equal(DoubleSpaced, Values(BlockFormat.Key).Last());
    }

    private static ParagraphNode Title(string text) => P(text).With(ParagraphStyle.NameKey, "Title");

    private Document CopyOf(params Node[] blocks) => _editor.OpenMarked(blocks).Document.Copy(_editor.Selection!);

    private IEnumerable<T> Values<T>(StateKey<T> key) =>
        _editor.Document.Root.Children.Select(block => block.State.Get(key));
}
