using Octavo.Analysis;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Operations;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Octavo.Tests;

public class StoryTests
{
    private const string Captioned = """
        {"root": {"children": [{"type": "image", "showCaption": true,
          "caption": {"editorState": {"root": {"children": [{"type": "text", "text": "A whale"}]}}}}]}}
        """;

    private static readonly Document Report = Doc(
            P("A whale", new Footnote("No whale").ToNode(), " or whale"),
            Document.Parse(Captioned).Root.Children[0])
        .WithHeader(RunningContent.FromText("Whale"));

    private readonly Editor _editor =
        new Editor(new RichText(), new History(), new FindAndReplace(), new Suggestions()).Open(Report);

    private IEnumerable<string> Texts => _editor.Document.Root.AndStories().Select(story => story.TextContent);

    [Fact]
    public void A_header_is_typed_in_as_the_body_is_and_undo_goes_back_there()
    {
        _editor.Update(tx => tx.Select(tx.Root.Stories[0].End));
        var caret = _editor.Selection;

        _editor.Type("s");
        Assert.Equal("Whales", _editor.Document.Root.State.Get(RunningContent.HeaderKey)!.Default!.TextContent);
        _editor.Update(tx => tx.Select(tx.Root.Start));
        _editor.Dispatch(History.Undo);

        Assert.Equal((Report, caret), (_editor.Document, _editor.Selection));
    }

    [Fact]
    public void A_keystroke_in_a_header_is_one_operation_whose_cost_does_not_grow_with_the_header()
    {
        long BytesOfKeystroke(int paragraphs)
        {
            var header = Doc([.. Enumerable.Range(0, paragraphs).Select(_ => P("A line of the header"))]);
            var editor = new Editor(new RichText()).Open(Doc(P()).WithHeader(new(header)));
            editor.Update(tx => tx.Select(tx.Root.Stories[0].End));
            using var listening = editor.OnUpdate(update => Assert.IsType<ReplaceText>(update.Operations.Single()));
            editor.Dispatch(Commands.InsertText, "a");
            var before = GC.GetAllocatedBytesForCurrentThread();
            editor.Dispatch(Commands.InsertText, "b");
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(BytesOfKeystroke(1000), 0, 2 * BytesOfKeystroke(1));
    }

    [Fact]
    public void Selecting_all_and_deleting_stay_in_the_story()
    {
        _editor.Update(tx => tx.Select(tx.Root.Stories[0].End));

        _editor.Press("Ctrl+A");
        _editor.Press("Delete");
        _editor.Press("Backspace");

        Assert.Equal([Report.TextContent, "", "No whale", "A whale"], Texts);
        Assert.Throws<ArgumentException>(() => _editor.Update(tx => tx.Select(tx.Root.Start, tx.Root.Stories[0].End)));
    }

    [Fact]
    public void Finding_goes_through_the_body_and_then_each_story_and_replacing_covers_all()
    {
        _editor.Find<FindAndReplace>()!.Query = new("whale");
        string Next()
        {
            _editor.Dispatch(FindAndReplace.Next);
            return _editor.Document.Find(((RangeSelection)_editor.Selection!).Anchor.Key)!.TextContent;
        }

        Assert.Equal(
            ["A whale", " or whale", "Whale", "No whale", "A whale", "A whale"],
            Enumerable.Range(0, 6).Select(_ => Next()).ToList());
        _editor.Dispatch(FindAndReplace.ReplaceAll, "whales");

        Assert.Equal(["A whales* or whales\n\n", "whales", "No whales", "A whales"], Texts);
        Assert.Equal(_editor.Document, Document.Parse(_editor.Document.ToJson()));
    }

    [Fact]
    public void What_is_switched_off_is_neither_found_nor_counted()
    {
        Assert.Equal(9, Report.GetStatistics().Words);

        _editor.Update(tx => tx.ShowHeadersAndFooters(false));

        Assert.Equal(8, _editor.Document.GetStatistics().Words);
        Assert.Equal(4, _editor.Document.Search(new("whale")).Count());
    }

    [Fact]
    public void A_note_that_is_pasted_is_another_note()
    {
        _editor.Update(tx => tx.Select(tx.Root.Start, tx.Root.FirstChild!.End));
        var copy = _editor.Document.Copy(_editor.Selection!);

        _editor.Update(tx =>
        {
            tx.Select(tx.Root.FirstChild!.End);
            tx.Dispatch(Commands.Paste, copy);
            tx.Select(tx.Root.FirstChild.Children.SelectMany(run => run.Stories).Last().End);
        });
        _editor.Type("!");

        Assert.Equal(["No whale", "No whale!"], Texts.Skip(2).Take(2));
    }

    [Fact]
    public void The_selection_leaves_a_story_that_goes()
    {
        _editor.Update(tx => tx.Select(tx.Root.Stories[0].End));

        _editor.Update(tx => tx.Root.SetState(RunningContent.HeaderKey, null));

        Assert.Equal(new RangeSelection(_editor.Document.RootRef.Start), _editor.Selection);
    }

    [Fact]
    public void A_lock_covers_the_notes_of_its_text()
    {
        _editor.Open(Doc(P(Anchor.Create("A", "a", new Footnote("b").ToNode()) with { Lock = TextLock.All })));
        _editor.Update(tx => tx.Select(tx.Root.LastLeaf.Stories[0].End));

        Assert.Throws<LockedTextException>(() => _editor.Type("c"));
    }

    [Fact]
    public void A_suggestion_in_a_note_is_saved_and_comes_back_with_the_note()
    {
        var note = Report.Root.AndStories().ElementAt(2).Children[0].Key;
        _editor.Find<Suggestions>()!.Add(note, new Suggestion(0, 2, "One"));
        var suggestions = _editor.Open(Document.Parse(_editor.Document.ToJson())).Find<Suggestions>()!;

        _editor.Update(tx => tx.Root.FirstChild!.Remove());
        Assert.Empty(suggestions.All);
        _editor.Dispatch(History.Undo);
        _editor.Dispatch(Suggestions.AcceptAll);

        Assert.Contains("One whale", Texts);
    }

    [Fact]
    public void An_extension_adds_a_kind_of_story_by_declaring_its_key()
    {
        var stored = Doc(P("Text").With(MarginNotes.Key, Doc(P("See {{name}}")))).ToJson();
        var editor = new Editor(new RichText(), new History(), new MarginNotes()).OpenJson(stored);

        editor.Update(tx => tx.Select(tx.Root.FirstChild!.Stories[0].End));
        editor.Type("\nbelow").Update(tx => tx.ReplaceAll(new("See"), "Ask"));

        var note = editor.Document.Fill(new { name = "Stubb" }).Root.Children[0].State.Get(MarginNotes.Key);
        Assert.Equal("Ask Stubb\n\nbelow", note!.TextContent);
        editor.Dispatch(History.JumpTo, 0);
        Assert.Equal(stored, editor.Document.ToJson());
    }

    private sealed class MarginNotes : Extension
    {
        public static StateKey<Document?> Key { get; } = StoryKey.Create("marginNote");

        protected internal override Schema Configure(Schema schema) => schema.Declaring(Key);
    }
}
