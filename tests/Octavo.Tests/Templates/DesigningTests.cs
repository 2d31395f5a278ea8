using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Templates;

namespace Octavo.Tests.Templates;

public class DesigningTests
{
    private readonly Editor _editor = new(
        new RichText(),
        new History(),
        new Variables(),
        new SmartPhrases
        {
            Phrases =
            [
                new(".ty", "Thank you,"),
                new(".hpi", "Onset: {{ANCHOR: Onset}}\nSide: {{SELECT: side | left, right}}"),
            ],
        });

    private string Selected => _editor.Document.Copy(_editor.Selection!).TextContent;

    [Fact]
    public void Typed_braces_become_a_chip_that_is_saved_copied_and_deleted_whole()
    {
        Type("To {{total:N2}}!");
        var typed = _editor.Document;

        Assert.Equal("p('To ' token'{{total:N2}}' '!|')", Picture.Of(_editor));
        Assert.Equal(typed, Document.Parse(typed.ToJson()));
        _editor.Dispatch(Commands.SelectAll);
        Assert.Equal("To 2.00!", _editor.Document.Copy(_editor.Selection!).Fill(new { total = 2 }).TextContent);
        _editor.Update(tx => tx.Select(tx.Root.End));
        _editor.Press("Backspace");
        _editor.Press("Backspace");
        Assert.Equal("p('To |')", Picture.Of(_editor));
    }

    [Fact]
    public void A_directive_encloses_the_row_at_the_caret()
    {
        _editor.Open(Doc(Table(Row(P("{{a}}"), P("x")))));

        _editor.Dispatch(Variables.Enclose, new Directive(DirectiveKind.Each, "rows"));

        Assert.Equal(
            "table(tr(td(p('1')) td(p('x'))) tr(td(p('2')) td(p('x'))))",
            Picture.Of(_editor.Document.Fill("""{"rows": [{"a": 1}, {"a": 2}]}""")));
    }

    [Theory]
    [InlineData(3, 3, "{{#if x}}one-{{/if}}")]
    [InlineData(0, 0, "{{#if x}}-one{{/if}}")]
    [InlineData(1, 1, "{{#if x}}o-ne{{/if}}")]
    [InlineData(0, 3, "{{#if x}}-{{/if}}")]
    [InlineData(2, 1, "o{{#if x}}-{{/if}}e")]
    public void Enclosing_leaves_the_selection_on_its_text(int anchor, int focus, string afterTyping)
    {
        _editor.Open(Doc(P("one")));
        _editor.Update(tx => tx.Select(new(tx.Root.LastLeaf.Key, anchor), new(tx.Root.LastLeaf.Key, focus)));

        _editor.Dispatch(Variables.Enclose, new Directive(DirectiveKind.If, "x"));
        Type("-");

        Assert.Equal(afterTyping, _editor.Document.TextContent);
    }

    [Fact]
    public void A_phrase_expands_and_one_undo_brings_its_trigger_back()
    {
        Type("x.ty .ty ");
        Assert.Equal("p('x.ty Thank you, |')", Picture.Of(_editor));

        _editor.Press("Ctrl+Z");
        Assert.Equal("p('x.ty .ty |')", Picture.Of(_editor));
    }

    [Fact]
    public void A_phrase_brings_anchors_to_write_in_and_fields_whose_answers_are_data()
    {
        Type(".hpi");
        _editor.Press("Enter");
        Assert.Equal("[Onset]", Selected);

        Type("today");
        _editor.Dispatch(Fields.Answer, (_editor.Document.RootRef.LastLeaf.Key, ["left"]));

        Assert.Equal("Onset: today\n\nSide: left", _editor.Document.TextContent);
        Assert.Equal("today", Assert.Single(Anchors.In(_editor.Document)).Text);
        Assert.Equal(["left"], Fields.AnswersIn(Document.Parse(_editor.Document.ToJson()))["side"]);
        Assert.Throws<ArgumentException>(() =>
            _editor.Dispatch(Fields.Answer, (_editor.Document.RootRef.LastLeaf.Key, ["up"])));
    }

    [Fact]
    public void Keys_move_between_anchors_and_complete_them()
    {
        _editor.Open(Doc(P("x", Anchor.Create("A"), " ", Anchor.Create("B", "b")), P(Anchor.Create("C"))));
        string After(string keys) => _editor.Press(keys) ? Selected : "unhandled";

        Assert.Equal(
            ["unhandled", "[A]", "b", "[A]", "[C]", "[A]", "b"],
            [
                After("Ctrl+Enter"),
                After("Ctrl+]"),
                After("Ctrl+]"),
                After("Ctrl+["),
                After("Ctrl+["),
                After("Ctrl+Enter"),
                After("Ctrl+Enter"),
            ]);
        Assert.Equal([true, false, true], Anchors.In(_editor.Document).Select(anchor => anchor.IsComplete));
        Assert.Equal(["[C]", "b"], [After("Alt+PageDown"), After("Alt+PageUp")]);
    }

    [Fact]
    public void An_anchor_keeps_what_is_pasted_and_outlives_its_text()
    {
        _editor.Open(Doc(P("x", Anchor.Create("A", "a"), "y")));
        _editor.Dispatch(Anchors.GoTo, "a");

        _editor.Dispatch(Commands.Paste, Document.FromText("1\n2"));
        Assert.Equal("1\n2", Anchors.In(_editor.Document)[0].Text);
        _editor.Dispatch(Anchors.Fill, ("A", "z"));
        _editor.Dispatch(Anchors.GoTo, "A");
        _editor.Press("Backspace");
        Assert.Equal("x[A]y", _editor.Document.TextContent);
        _editor.Press("Backspace");
        Assert.Equal("p('x|y')", Picture.Of(_editor));
    }

    [Theory]
    [InlineData(TextLock.Rewrites)]
    [InlineData(TextLock.All)]
    public void Every_editor_enforces_a_lock(TextLock level)
    {
        var editor = new Editor(new RichText(), new History()).Open(
            Doc(P("a"), P(Anchor.Create("A", "abc") with { Lock = level })));
        Action<Transaction>[] rewrites =
        [
            tx => tx.Root.LastLeaf.SetText("x"),
            tx => tx.Root.LastChild!.Remove(),
            tx => tx.Root.LastLeaf.Parent!.Unwrap(),
            tx => tx.Root.LastLeaf.InsertAfter(new ImageNode()),
            tx => tx.Root.LastLeaf.Parent!.Append(tx.Root.FirstLeaf),
        ];

        Assert.All(rewrites, rewrite => Assert.Throws<LockedTextException>(() => editor.Update(rewrite)));
        editor.Update(tx => Assert.Equal(1, tx.ReplaceAll(new SearchQuery("a"), "z")));
        editor.Update(tx => tx.Select(new Point(tx.Root.LastLeaf.Key, 1)));
        var refusal = Record.Exception(() => editor.Dispatch(Commands.InsertText, "-"));

        Assert.Equal(level == TextLock.All ? "z\n\nabc" : "z\n\na-bc", editor.Document.TextContent);
        Assert.Equal(level == TextLock.All ? "\"A\" is locked." : null, refusal?.Message);
        Assert.True(editor.Dispatch(History.Undo));
    }

    private void Type(string text) =>
        text.ToList().ForEach(letter => _editor.Dispatch(Commands.InsertText, $"{letter}"));
}
