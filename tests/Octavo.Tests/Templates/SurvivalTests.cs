using System.Text;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Templates;

namespace Octavo.Tests.Templates;

/// <summary>Each feature of a template through undo, saving, and cut and paste.</summary>
public class SurvivalTests
{
    private static readonly Dictionary<string, Action<Transaction>> Features = new()
    {
        ["variable"] = tx => tx.Dispatch(Variables.Insert, new Variable("total", "N2")),
        ["optional"] = tx => tx.Dispatch(Variables.ToggleOptional),
        ["condition"] = tx => tx.Dispatch(Variables.Enclose, new Directive(DirectiveKind.If, "paid")),
        ["repeat"] = tx => tx.Dispatch(Variables.Enclose, new Directive(DirectiveKind.Each, "items")),
        ["field"] = tx => tx.InsertText("{{MULTISELECT: side | left, right}}"),
        ["dynamic field"] = tx => tx.InsertText("{{DYNAMIC_SELECT: drug | query: formulary}}"),
        ["answer"] = tx =>
        {
            tx.InsertNodes(new Field("side") { Options = ["left"] }.ToNode());
            tx.Dispatch(Fields.Answer, (tx.Range!.Focus.Key, ["left"]));
        },
        ["anchor"] = tx => tx.Dispatch(Anchors.Insert, "Plan"),
        ["empty anchor"] = tx => tx.InsertNodes(Anchor.Create("Plan")),
        ["complete anchor"] = tx => tx.InsertNodes(Anchor.Create("Plan", "rest") with { IsComplete = true }),
        ["lock against rewrites"] = tx => Lock(tx, TextLock.Rewrites),
        ["lock"] = tx => Lock(tx, TextLock.All),
        ["phrase"] = tx => tx.Dispatch(SmartPhrases.Insert, new(".x", "{{ANCHOR: A}} {{SELECT: b | c, d}}")),
    };

    public static TheoryData<string> Names => [.. Features.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_feature_is_undone_redone_saved_and_pasted_into_another_editor(string name)
    {
        var plain = Doc(P("one two three"));
        var editor = NewEditor().Open(plain);
        editor.Update(tx => tx.Select(new Point(tx.Root.FirstLeaf.Key, 4), new Point(tx.Root.FirstLeaf.Key, 7)));

        editor.Update(Features[name]);
        var made = editor.Document;
        Assert.Contains("\"octavo\"", made.ToJson());
        Assert.Equal(made, Document.Parse(made.ToJson()));

        editor.Dispatch(History.Undo);
        Assert.Equal(plain, editor.Document);
        editor.Dispatch(History.Redo);
        Assert.Equal(made, editor.Document);

        editor.Update(tx => tx.Select(new Point(tx.Root.FirstLeaf.Key, 3), new Point(tx.Root.LastLeaf.Key, 1)));
        var other = NewEditor().OpenText("onethree");
        other.Update(tx => tx.Select(new Point(tx.Root.FirstLeaf.Key, 3)));
        other.Dispatch(Commands.Paste, Document.Parse(editor.Document.Copy(editor.Selection!).ToJson()));
        Assert.Equal(made, other.Document);
        other.Dispatch(History.Undo);
        Assert.Equal(Doc(P("onethree")), other.Document);
    }

    [Theory]
    [InlineData("optional")]
    [InlineData("anchor")]
    [InlineData("lock")]
    public void A_region_that_is_selected_from_within_is_copied_as_a_region(string name)
    {
        var editor = NewEditor().OpenText("two");
        editor.Dispatch(Commands.SelectAll);
        editor.Update(Features[name]);
        editor.Update(tx => tx.Select(tx.Root.FirstLeaf.Start, tx.Root.LastLeaf.End));

        var other = NewEditor();
        other.Dispatch(Commands.Paste, editor.Document.Copy(editor.Selection!));

        Assert.Equal(editor.Document, other.Document);
    }

    [Fact]
    public void A_repeated_row_is_pasted_with_its_table()
    {
        var editor = NewEditor().Open(Doc(P("a"), Table(Row(P("{{n}}"), P("x"))), P("b")));
        editor.Update(tx => tx.Select(tx.Root.Child(1)!.Start));
        editor.Update(Features["repeat"]);
        editor.Dispatch(Commands.SelectAll);

        var other = NewEditor();
        other.Dispatch(Commands.Paste, Document.Parse(editor.Document.Copy(editor.Selection!).ToJson()));

        Assert.Equal(
            Doc(P("a"), Table(Row("1", "x"), Row("2", "x")), P("b")),
            other.Document.Fill("""{"items": [{"n": 1}, {"n": 2}]}"""));
    }

    [Fact]
    public void Plain_text_is_loaded_with_its_placeholders() => Assert.Equal(
        Doc(P("Dear ", new Variable("name").ToNode())),
        Document.LoadText(new MemoryStream(Encoding.UTF8.GetBytes("Dear {{name}}"))));

    private static Editor NewEditor() =>
        new(new RichText(), new Tables(), new History(), new Variables(), new SmartPhrases());

    private static void Lock(Transaction tx, TextLock level)
    {
        tx.Dispatch(Anchors.Insert, "Terms");
        tx.Dispatch(Anchors.Lock, ("Terms", level));
    }
}
