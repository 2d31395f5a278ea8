using Octavo.Analysis;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Templates;

namespace Octavo.Tests.References;

public class ReferenceTests
{
    [Theory]
    [InlineData(ReferenceKind.FullNumber, "1.1(a)(i)")]
    [InlineData(ReferenceKind.RelativeNumber, "(a)(i)")]
    [InlineData(ReferenceKind.Number, "(i)")]
    [InlineData(ReferenceKind.Text, "target")]
    public void A_reference_shows_what_its_kind_asks_for(ReferenceKind kind, string expected)
    {
        var document = Doc(
            P("a").Numbered(2),
            P("b").Numbered(3),
            P("target").Numbered(4).WithBookmark("t"),
            P(To("t", kind)).Numbered(3));

        Assert.Equal($"1.1 a|(a) b|(i) target|(b) {expected}", Shown.Of(document));
    }

    [Fact]
    public void A_bookmark_stays_with_its_words_when_a_clause_is_put_before_them()
    {
        var editor = Open(P("|fees").Numbered(1).WithBookmark("t"), P("see ", To("t"))).Type("\n");

        Assert.Equal("1. |2. fees|see 2", Shown.Of(editor.Document));
        editor.Press("Ctrl+Z");
        Assert.Equal("1. fees|see 1", Shown.Of(editor.Document));
    }

    [Fact]
    public void A_bookmark_stays_with_its_words_when_a_clause_is_typed_before_them()
    {
        var editor = Open(P("|fees").Numbered(1).WithBookmark("t"), P("see ", To("t"))).Type("new\n");

        Assert.Equal("1. new|2. fees|see 2", Shown.Of(editor.Document));
    }

    [Fact]
    public void A_bookmark_goes_with_all_the_words_of_its_clause_when_they_are_cut_and_pasted()
    {
        var editor = Open(P(To("t")), P("[fees]").Numbered(1).WithBookmark("t"), P("b").Numbered(1));
        var copy = editor.Document.Copy(editor.Selection!);
        editor.Update(tx =>
        {
            tx.RemoveSelection();
            tx.Select(tx.Root.LastLeaf.End);
        });

        editor.Type("\n").Dispatch(Commands.Paste, copy);

        Assert.Equal("3|1. |2. b|3. fees", Shown.Of(editor.Document));
    }

    [Fact]
    public void A_reference_to_words_follows_typing()
    {
        var editor = Open(H(1, "Fee|").WithBookmark("t"), P(To("t", ReferenceKind.Text))).Type("s");

        Assert.Equal("Fees", editor.Document.Root.Children[1].TextContent);
    }

    [Fact]
    public void Text_typed_after_a_reference_is_no_part_of_it()
    {
        var editor = Open(P("a").Numbered(1), P("see |"));

        editor.Update(tx => tx.InsertReference(tx.Root.FirstChild!, ReferenceKind.FullNumber));
        editor.Type(" above");

        Assert.Equal("1. a|see 1 above", Shown.Of(editor.Document));
        Assert.Single(ComputedField.AllIn(editor.Document.Root));
    }

    [Fact]
    public void A_clause_takes_its_bookmark_along_when_it_is_cut_but_not_when_it_is_copied()
    {
        var editor = Open(P("[a").Numbered(1).WithBookmark("t"), P("]b").Numbered(1), P("c").Numbered(1), P(To("t")));
        var copy = editor.Document.Copy(editor.Selection!);
        void PasteBeforeLast(Transaction tx)
        {
            tx.Select(tx.Root.LastChild!.Start);
            tx.Dispatch(Commands.Paste, copy);
        }

        editor.Update(PasteBeforeLast);
        Assert.Equal("1. a|2. b|3. c|4. a", Shown.Of(editor.Document)[..19]);
        Assert.Equal(0, editor.Document.FindBookmark("t")!.Index);
        Assert.Single(editor.Document.Root.Children, block => block.State.Get(Bookmarks.Key).Count > 0);

        editor.Press("Ctrl+Z");
        editor.Update(tx => tx.RemoveSelection());
        Assert.Null(editor.Document.FindBookmark("t"));
        editor.Update(PasteBeforeLast);
        Assert.Equal(2, editor.Document.FindBookmark("t")!.Index);
    }

    [Fact]
    public void A_reference_to_nothing_or_to_itself_is_a_finding()
    {
        var document = Doc(P(To("gone")), P("a ", To("self", ReferenceKind.Text)).WithBookmark("self"));

        Assert.Equal("[reference not found]|a #", Shown.Of(document));
        Assert.Equal(2, document.Check().Count(finding => finding.Message.Contains("cross-reference")));
    }

    [Fact]
    public void Captions_count_by_label_and_by_chapter()
    {
        static ParagraphNode Caption(string label, bool byChapter = false) =>
            P(ComputedField.CaptionLabel(label, byChapter));

        var document = Doc(
            H(1, "a").Numbered(1),
            Caption("Figure"),
            Caption("Table", byChapter: true),
            H(1, "b").Numbered(1),
            Caption("Figure"),
            Caption("Table", byChapter: true));

        Assert.Equal("1. a|Figure 1|Table 1.1|2. b|Figure 2|Table 2.1", Shown.Of(document));
    }

    [Fact]
    public void Filling_renumbers_clauses_and_each_repeat_refers_to_its_own()
    {
        var template = Placeholders.Recognize(Doc(
            P("{{#if first}}"),
            P("dropped").Numbered(1),
            P("{{/if}}"),
            P("{{#each items}}"),
            P("item").Numbered(1).WithBookmark("item"),
            P("see ", To("item")),
            P("{{/each}}"),
            P("last").Numbered(1).WithBookmark("last"),
            P(To("last"))));

        var filled = template.Fill(new { first = false, items = new List<int> { 1, 2 } });

        Assert.Equal("1. item|see 1|2. item|see 2|3. last|3", Shown.Of(filled));
    }

    [Fact]
    public void A_character_style_is_applied_and_renamed()
    {
        var editor = Open(P("the [Fees] are"));
        editor.Update(tx =>
        {
            tx.DefineCharacterStyle(new("Term", "font-weight: bold;"));
            tx.ApplyCharacterStyle("Term");
            tx.DefineCharacterStyle(new("Defined", "font-style: italic;"));
            tx.DeleteCharacterStyle("Term", replacement: "Defined");
        });

        var shown = Octavo.Conversion.ShownText.Of(Document.Parse(editor.Document.ToJson()), warn: null);

        Assert.Equal("p('the ' 'Fees'f2 ' are')", Picture.Of(shown));
    }

    private static TextNode To(string bookmark, ReferenceKind kind = ReferenceKind.FullNumber) =>
        ComputedField.ReferenceTo(bookmark, kind).ToNode();

    private static Editor Open(params Node[] blocks) =>
        new Editor(new AutoNumbering(), new CrossReferences(), new Octavo.Behaviors.History()).OpenMarked(blocks);
}
