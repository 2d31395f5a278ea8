using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Octavo.Tests.Suggesting;

public class SuggestionTests
{
    private readonly Suggestions _suggestions = new();
    private readonly Completions _completions = new();
    private readonly Editor _editor;

    public SuggestionTests() => _editor = new(new RichText(), new History(), _suggestions, _completions);

    private NodeKey First => _editor.Document.Root.Children[0].Key;

    [Fact]
    public void Accepting_keeps_formats_and_undo_brings_the_suggestions_back()
    {
        _editor.Open(Doc(P("A ", Bold("teh"), Italic(" very very"), " end")));
        _suggestions.Add(First, new(2, 8, "the very"));
        _suggestions.Add(First, new(10, 5, ""));
        _suggestions.Add(First, new(19, 0, "."));

        _editor.Dispatch(Suggestions.AcceptAll);
        Assert.Equal("p('A ' 'the'f1 ' very'f2 ' end.')", Picture.Of(_editor.Document));
        Assert.Empty(_suggestions.All);

        _editor.Dispatch(History.Undo);
        Assert.Equal(["teh very", " very", ""], _suggestions.All.Select(each => each.Quote));
    }

    [Fact]
    public void A_range_follows_edits_around_it_and_drops_out_when_its_text_changes()
    {
        _editor.OpenText("one teh two");
        var id = _suggestions.Add(First, new(4, 3, "the"))!.Id;
        _suggestions.Add(First, new(8, 3, "2"));

        At(9, tx => tx.InsertText("x"));
        At(4, tx => tx.InsertText("and "));
        At(8, tx => tx.InsertParagraph());

        Assert.Equal(id, Assert.Single(_suggestions.All).Id);
        _editor.Dispatch(Suggestions.Accept, (id, "these"));
        Assert.Equal("one and \n\nthese txwo", _editor.Document.TextContent);
    }

    [Fact]
    public void Deleting_a_doubled_word_by_hand_does_not_move_its_suggestion_to_the_other()
    {
        _editor.OpenText("a the the b");
        var doubled = _suggestions.Add(First, new(5, 4, ""))!;

        _editor.Update(tx => tx.Select(doubled.Range.Anchor, doubled.Range.Focus));
        _editor.Press("Backspace");

        Assert.Empty(_suggestions.All);
    }

    [Fact]
    public async Task A_provider_sees_only_prose_and_is_not_heeded_late_or_twice()
    {
        _editor.Open(Doc(P("teh ", new Variable("a").ToNode())));
        var provider = new Provider();
        async Task CheckAsync(Action meanwhile)
        {
            provider.Answer = new();
            var checking = _suggestions.CheckAsync(provider, First);
            meanwhile();
            provider.Answer.SetResult([new(0, 3, "the"), new(4, 5, "token"), new(90, 1, "far")]);
            await checking;
        }

        await CheckAsync(() => At(3, tx => tx.InsertText(",")));
        Assert.Equal(("teh " + new string('\uFFFC', 5), 0), (provider.Asked, _suggestions.All.Count));
        await CheckAsync(() => { });
        _suggestions.Reject(Assert.Single(_suggestions.All).Id);
        await CheckAsync(() => { });
        Assert.Empty(_suggestions.All);
    }

    [Fact]
    public void A_completion_shortens_as_it_is_typed_and_Tab_accepts_it()
    {
        _editor.OpenText("Call").Update(tx => tx.Select(tx.Root.End));
        _completions.Offer(" me Ishmael.");

        _editor.Dispatch(Commands.InsertText, " m");
        Assert.Equal("e Ishmael.", _completions.Text);
        Assert.True(_editor.Press("Tab"));
        Assert.Equal("Call me Ishmael.", _editor.Document.TextContent);

        _completions.Offer(" Some");
        _editor.Dispatch(Commands.InsertText, "x");
        Assert.False(_editor.Press("Tab"));
    }

    [Fact]
    public void No_sequence_of_accepted_suggestions_changes_a_locked_anchor()
    {
        var accepted = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var locked = Anchor.Create("A", "do ", Bold("not")) with
            {
                Lock = random.GetItems([TextLock.Rewrites, TextLock.All], 1)[0],
            };
            Node[] around = [locked, "one two ", Link("#a", "link"), Italic("three"), Anchor.Create("B", "free"), Br];
            random.Shuffle(around);
            _editor.Open(Doc(P(around), P("last")));
            for (var step = 0; step < 25; step++)
            {
                var length = _editor.Document.Root.Children[0].TextContent.Length;
                _suggestions.Add(
                    First,
                    new(random.Next(length + 1), random.Next(6), random.GetItems(["", "x", "a\nb", "do not"], 1)[0]));
                var pending = _suggestions.All;
                accepted += random.Next(4) switch
                {
                    0 => _editor.Dispatch(Suggestions.AcceptAll) ? 1 : 0,
                    1 when pending.Count > 0 => _editor.Dispatch(
                        Suggestions.Accept,
                        (pending[random.Next(pending.Count)].Id, null))
                        ? 1
                        : 0,
                    _ => 0,
                };
                Assert.Equal(
                    locked,
                    Assert.Single(_editor.Document.Root.EveryNode(), node =>
                        node is MarkNode { Label: "A" }));
            }
        }

        Assert.True(accepted > 1000, $"Only {accepted} were accepted.");
    }

    private void At(int offset, Action<Transaction> edit) => _editor.Update(tx =>
    {
        tx.Select(new Point(tx.Root.FirstLeaf.Key, offset));
        edit(tx);
    });

    private sealed class Provider : ISuggestionProvider
    {
        public string Asked { get; private set; } = "";

        public TaskCompletionSource<IReadOnlyList<Suggestion>> Answer { get; set; } = new();

        public Task<IReadOnlyList<Suggestion>> SuggestAsync(
            string text,
            string? language,
            CancellationToken cancellation)
        {
            Asked = text;
            return Answer.Task;
        }
    }
}
