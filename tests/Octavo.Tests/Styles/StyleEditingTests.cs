using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Styles;

public class StyleEditingTests
{
    private static readonly Color Red = Color.FromRgb(0xFF0000);

    private readonly Editor _editor = new(new Lists(), new History());

    private StyleSheet Sheet => StyleSheet.In(_editor.Document.Root.State);

    private IEnumerable<string?> Names => _editor.Document.Root.Children.Select(block => Sheet.Of(block)?.Name);

    [Fact]
    public void Updating_a_style_moves_the_selections_look_into_it()
    {
        var heading = H(1, new TextNode("[One]", TextFormat.Italic) { Style = "color: red; font-size: 30pt" }) with
        {
            Alignment = Alignment.Center,
        };
        _editor.OpenMarked(heading.With(BlockFormat.Key, new() { LineHeight = 2 }), H(1, "Two"));

        _editor.AssertEdit(StyleEditing.UpdateStyleFromSelection, "h1('[One]') h1('Two')");

        var style = Sheet.Of(_editor.Document.Root.Children[1])!;
        Assert.Equal((Red, Length.FromPoints(30), true, true), (style.Color, style.FontSize, style.Italic, style.Bold));
        Assert.Equal((Alignment.Center, 2), (style.Alignment, style.Block.LineHeight));
        Assert.Equal(H(1, "One"), _editor.Document.Root.Children[0]);
    }

    [Fact]
    public void Body_text_gives_the_defaults_what_they_can_hold_and_keeps_the_rest()
    {
        _editor.OpenMarked(P(new TextNode("[One]", TextFormat.Bold) { Style = "font-family: Georgia" }));

        _editor.Update(StyleEditing.UpdateStyleFromSelection);

        Assert.Equal("Georgia", _editor.Document.Root.State.Get(TextDefaults.Key).FontFamily);
        Assert.Equal(P(Bold("One")), _editor.Document.Root.Children[0]);
    }

    [Fact]
    public void Enter_at_the_end_starts_the_style_that_is_named_to_follow()
    {
        _editor.OpenMarked(H(1, "One|")).Update(tx =>
        {
            tx.ChangeStyle("heading 1", style => style with { Next = "Lead" });
            tx.ChangeStyle("Lead", style => style with { Italic = true, Next = ParagraphStyle.Normal });
        });

        _editor.OpenJson(_editor.Document.ToJson()).Update(tx => tx.Select(tx.Root.End));
        _editor.Type("\nlead\nbody\nmore");

        Assert.Equal(["Heading 1", "Lead", null, null], Names);
    }

    [Fact]
    public void A_style_is_renamed_everywhere_and_deleted_without_changing_those_based_on_it()
    {
        var note = new Footnote(Doc(P("note").With(ParagraphStyle.NameKey, "clause")));
        _editor.OpenMarked(P(Styled("[One]", "color: red")), P("Two", note.ToNode())).Update(tx =>
        {
            tx.CreateStyle("Clause");
            tx.ChangeStyle("Subclause", style => style with { BasedOn = "Clause", Next = "Clause" });
            tx.RenameStyle("Clause", "Term");
        });
        Assert.Equal(["Term", null], Names);
        Assert.Equal("Term", Sheet.Of(_editor.Document.RootRef.LastLeaf.Stories[0].FirstChild!.Node)?.Name);
        Assert.Equal(("Term", "Term"), (Sheet.Find("Subclause")!.BasedOn, Sheet.Find("Subclause")!.Next));

        _editor.Update(tx => tx.DeleteStyle("term"));

        Assert.DoesNotContain("Term", _editor.Document.ToJson());
        Assert.Equal(Red, Sheet.Find("Subclause")!.Color);
    }

    [Fact]
    public void A_style_made_from_a_heading_makes_headings()
    {
        _editor.OpenMarked(H(2, "On|e"), P("Two")).Update(tx => tx.CreateStyle("Schedule"));

        _editor.Update(tx =>
        {
            tx.Select(tx.Root.End);
            tx.ApplyStyle("schedule");
        });

        Assert.Equal(H(2, "Two").With(ParagraphStyle.NameKey, "Schedule"), _editor.Document.Root.Children[1]);
    }

    [Fact]
    public void Names_that_clash_and_rings_are_refused()
    {
        _editor.OpenMarked(P("a|")).Update(tx => tx.ChangeStyle("Clause", style => style with { BasedOn = "Quote" }));
        Action<Transaction>[] edits =
        [
            tx => tx.CreateStyle("clause"),
            tx => tx.CreateStyle("normal"),
            tx => tx.RenameStyle("Clause", "Title"),
            tx => tx.RenameStyle("Title", "Name"),
            tx => tx.ChangeStyle("Quote", style => style with { BasedOn = "Clause" }),
        ];

        Assert.All(edits, edit => Assert.Throws<ArgumentException>(() => _editor.Update(edit)));
    }

    [Fact]
    public void A_painted_word_takes_the_characters_look_and_a_painted_paragraph_its_own_too()
    {
        _editor.OpenMarked(H(2, Italic("Mo|del")) with { Alignment = Alignment.Right }, P("some words"), P("whole"));

        _editor.Update(tx =>
        {
            var copied = tx.CopyFormat();
            tx.Select(new Point(tx.Root.Child(1)!.FirstLeaf.Key, 5), tx.Root.Child(1)!.End);
            tx.PasteFormat(copied);
            tx.Select(new Point(tx.Root.LastLeaf.Key, 2));
            tx.PasteFormat(copied);
        });

        var words = new TextNode("words", TextFormat.Bold | TextFormat.Italic) { Style = "font-size: 16.5pt;" };
        Assert.Equal(P("some ", words), _editor.Document.Root.Children[1]);
        var painted = (HeadingNode)_editor.Document.Root.Children[2];
        Assert.Equal((2, Alignment.Right, Italic("whole")), (painted.Level, painted.Alignment, painted.Children[0]));
    }

    [Fact]
    public void The_painter_carries_a_styles_look_to_words_and_takes_one_off_them()
    {
        _editor.OpenMarked(P("[Warning]").With(ParagraphStyle.NameKey, "Alert"), P("two words"), H(5, "Head"));
        _editor.Update(tx => tx.ChangeStyle("Alert", style => style with { Color = Red, Italic = true }));

        _editor.Update(tx =>
        {
            var copied = tx.CopyFormat();
            foreach (var block in tx.Root.Children.Skip(1).ToList())
            {
                tx.Select(block.Start, new Point(block.FirstLeaf.Key, 3));
                tx.PasteFormat(copied);
            }
        });

        Assert.Equal(
            [
                P(Italic("two") with { Style = "color: #ff0000;" }, " words"),
                H(5, Italic("Hea") with { Style = "color: #ff0000;font-weight: normal;" }, "d"),
            ],
            _editor.Document.Root.Children.Skip(1));
    }

    [Theory]
    [InlineData("Heading 1", TextFormat.Bold, "font-weight: normal;")]
    [InlineData("Caption", TextFormat.Italic, "font-style: normal;")]
    [InlineData("Lined", TextFormat.Underline, "text-decoration: none;")]
    public void A_format_that_a_style_gives_is_taken_off_and_put_back(string name, TextFormat format, string css)
    {
        _editor.OpenMarked(P("[one] two")).Update(tx =>
        {
            tx.ChangeStyle("Lined", style => style with { Underline = true });
            tx.ApplyStyle(name);
        });
        var before = _editor.Document;

        _editor.Dispatch(Commands.ToggleFormat, format);
        Assert.Equal(Styled("one", css), _editor.Document.RootRef.FirstLeaf.Node);

        _editor.Dispatch(Commands.ToggleFormat, format);
        Assert.Equal(before, _editor.Document);
    }

    [Fact]
    public void Bold_is_switched_off_for_what_is_typed_next_in_a_heading_or_a_header_cell()
    {
        Node[] blocks = [H(1, "One|"), Table(Row(Cell(P("One|")) with { Header = CellHeader.Row }))];
        foreach (var block in blocks)
        {
            _editor.OpenMarked(block).Dispatch(Commands.ToggleFormat, TextFormat.Bold);
            _editor.Type(" two");

            Assert.Contains(Styled(" two", "font-weight: normal;"), _editor.Document.Root.EveryNode());
        }
    }

    [Fact]
    public void Bold_that_a_character_style_gives_is_taken_off()
    {
        _editor.OpenMarked(P("[Term]")).Update(tx =>
        {
            tx.DefineCharacterStyle(new("Defined", "font-weight: bold;"));
            tx.ApplyCharacterStyle("Defined");
        });

        _editor.Dispatch(Commands.ToggleFormat, TextFormat.Bold);

        Assert.Equal("font-weight: normal;", _editor.Document.RootRef.FirstLeaf.As<TextNode>().Style);
    }

    [Fact]
    public void A_style_takes_over_that_bold_was_switched_off()
    {
        _editor.OpenMarked(H(1, Styled("[One]", "font-weight: normal;")));

        _editor.AssertEdit(StyleEditing.UpdateStyleFromSelection, "h1('[One]')");

        Assert.False(Sheet.Find("Heading 1")!.Bold);
    }

    [Fact]
    public void Body_text_takes_a_colour_indents_and_space_before()
    {
        var format = new BlockFormat { SpaceBefore = Length.FromPoints(6), FirstLineIndent = Length.FromPoints(18) };
        _editor.OpenMarked(P(Styled("[One]", "color: red")).With(BlockFormat.Key, format));

        _editor.Update(StyleEditing.UpdateStyleFromSelection);

        var defaults = _editor.Document.Root.State.Get(TextDefaults.Key);
        Assert.Equal((Red, format), (defaults.Color, defaults.OfPlainParagraphs));
        Assert.Equal(P("One"), _editor.Document.Root.Children[0]);
    }

    [Fact]
    public void A_drop_cap_passes_over_headings_titles_and_items()
    {
        _editor.OpenMarked(P("[Title").With(ParagraphStyle.NameKey, "Title"), H(1, "One"), P("text"), Ul("item]"));

        _editor.Update(tx => tx.SetDropCap(new()));

        var capped = _editor.Document.Root.EveryNode().Where(node => node.State.Get(DropCap.Key) is not null);
        Assert.Equal(["text"], capped.Select(node => node.TextContent));
    }
}
