using Octavo;
using Octavo.Assist;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Manual.Examples;

public class EngineExamples : Example
{
    [Fact]
    public void A_document_is_edited_and_saved_by_a_key()
    {
        var editor = new Editor(new Lists(), new Links(), new History()).OpenText("Hello");
        editor.Update(tx =>
        {
            tx.Select(tx.Root.End);
            tx.InsertText(", world");
            tx.Root.Append(new HeadingNode(2, "Next"));
        });
        editor.Bind("Ctrl+S", () => editor.Document.Save("hello.json"));

        editor.Press("Ctrl+S");
        Assert.Equal("Hello, world\n\nNext", Document.Load("hello.json").TextContent);
    }

    [Fact]
    public async Task Spelling_is_corrected()
    {
        var suggestions = new Suggestions();
        var editor = new Editor(new RichText(), new History(), suggestions).OpenText("We recieve it.");
        await suggestions.CheckAsync(new SpellingProvider(), editor.Document.Root.Children[0].Key);
        editor.Dispatch(Suggestions.AcceptAll);

        Assert.Equal("We receive it.", editor.Document.TextContent);
    }

    [Fact]
    public void An_anchor_is_filled_and_locked()
    {
        var editor = new Editor(new RichText(), new Variables()).Open(Document.Load("samples/clinical-note.json"));
        editor.Dispatch(Anchors.Fill, ("Plan", "Rest and fluids."));
        editor.Dispatch(Anchors.Lock, ("Plan", TextLock.All));
        var open = Anchors.In(editor.Document).Where(anchor => !anchor.IsComplete);
        var answers = Fields.AnswersIn(editor.Document);

        Assert.Contains(open, anchor => anchor is { Label: "Plan", Text: "Rest and fluids.", Lock: TextLock.All });
        Assert.NotEmpty(answers);
    }
}
