using System.Text.Json.Nodes;
using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Suggesting;
using Octavo.Templates;
using Octavo.Traversal;

namespace Octavo.Tests.Suggesting;

public class StoredSuggestionTests
{
    private readonly Editor _editor = NewEditor();

    private Suggestions Suggestions => _editor.Find<Suggestions>()!;

    [Fact]
    public void What_one_editor_adds_another_opens_unchanged_and_accepts()
    {
        _editor.Open(Doc(Table(Row(P("😀😀😀😀😀😀a ", Bold("teh"), " end")))));
        Suggestion fix = new(14, 3, "the") { Reason = "Typo", Alternatives = ValueList.Create(["x"]) };
        Suggestions.Add(_editor.Document.RootRef.FirstLeaf.Key, fix);
        var saved = Document.Parse(_editor.Document.ToJson());

        var other = NewEditor().Open(saved);

        Assert.Equal(fix, Assert.Single(other.Find<Suggestions>()!.All).Suggestion);
        Assert.Same(saved, other.Document);
        Assert.False(other.Find<History>()!.CanUndo);
        other.Dispatch(Suggestions.AcceptAll);
        Assert.Equal(Doc(Table(Row(P("😀😀😀😀😀😀a ", Bold("the"), " end")))), other.Document);
    }

    [Theory]
    [InlineData("Pay in [ten>30] days, not ten weeks", "Do: Pay in [ten>30] days, not ten weeks")]
    [InlineData("Pay in [ten>30] days, not ten weeks", "Settle within [ten>30] days, not ten weeks")]
    [InlineData("Pay in [ten>30] days, not ten weeks", "Pay in two days, not ten weeks")]
    [InlineData("a the[ the>] b", "a the b")]
    [InlineData("a[ the>] the b", "a the b")]
    [InlineData("Good night[>.]", "Well. Good night[>.]")]
    [InlineData("Good night[>.]", "Good day")]
    [InlineData("[teh>the]", "")]
    public void After_an_edit_elsewhere_it_is_trusted_only_where_its_text_is_found(string saved, string edited)
    {
        Open(_editor, saved);
        var json = JsonNode.Parse(_editor.Document.ToJson())!;
        json["root"]!["children"]![0]!["children"]![0]!["text"] = Open(NewEditor(), edited).Document.TextContent;

        Assert.Equal(edited, Marked(NewEditor().OpenJson(json.ToJsonString())));
    }

    [Theory]
    [InlineData("7", "one two")]
    [InlineData("""[null, 3, {}, {"start": -1, "quote": "one", "text": "1"}, {"start": 0, "quote": 1}]""", "one two")]
    [InlineData("""[{"start": 2147483647, "quote": "", "text": "x"}]""", "one two")]
    [InlineData("""[{"start": 4, "quote": "two", "text": "2"}]""", "one two")]
    [InlineData("""[{"start": 99, "quote": "one", "text": "1", "confidence": 9, "alternatives": 1}]""", "[one>1] two")]
    public void Malformed_entries_and_those_in_locked_text_drop_out(string stored, string expected)
    {
        var locked = Anchor.Create("A", "two") with { Lock = TextLock.Rewrites };
        var json = JsonNode.Parse(Doc(P("one ", locked)).ToJson())!;
        json["root"]!["children"]![0]!["$"] = JsonNode.Parse($$$"""{"octavo": {"suggestions": {{{stored}}} }}""");

        _editor.OpenJson(json.ToJsonString());

        Assert.Equal(expected, Marked(_editor));
        _editor.Dispatch(Suggestions.AcceptAll);
        Assert.EndsWith(" two", _editor.Document.TextContent);
    }

    [Theory]
    [InlineData(0, 7, "x[a>1]y|[aa>A] [bb>B] cz[w>2]")]
    [InlineData(1, 8, "x[a>1]y|a [bb>B] cc[>!]z[w>2]")]
    [InlineData(3, 15, "x[a>1]y|[bb>B] cc[>!]\n[dd>D]\nee z[w>2]")]
    [InlineData(9, 17, "x[a>1]y|[dd>D]\nee [ff>F]z[w>2]")]
    public void A_paste_carries_those_wholly_inside_the_copy(int from, int to, string expected)
    {
        Open(_editor, "[aa>A] [bb>B] cc[>!]\n[dd>D]\nee [ff>F]");
        var other = Open(NewEditor(), "x[a>1]y|z[w>2]");
        Select(_editor, from, to);
        Select(other, 4, 4);

        other.Dispatch(Commands.Paste, Document.Parse(_editor.Document.Copy(_editor.Selection!).ToJson()));

        Assert.Equal(expected, Marked(other));
        other.Dispatch(History.Undo);
        Assert.Equal("x[a>1]y|z[w>2]", Marked(other));
    }

    [Theory]
    [InlineData(TextLock.None, "[a>1]\n[b>2]")]
    [InlineData(TextLock.Rewrites, "a\nb")]
    public void An_anchor_takes_pasted_ones_unless_it_is_locked(TextLock level, string expected)
    {
        var copy = Open(NewEditor(), "[a>1]\n[b>2]").Document;
        _editor.Open(Doc(P("x", Anchor.Create("A") with { Lock = level }, "y"))).Dispatch(Anchors.GoTo, "A");

        _editor.Dispatch(Commands.Paste, copy);

        Assert.Equal($"x{expected}y", Marked(_editor));
    }

    [Fact]
    public void An_item_that_is_pasted_over_itself_keeps_them()
    {
        Open(_editor, "[a>1] b").Dispatch(Lists.Insert, ListType.Bullet);
        Select(_editor, 0, 3);

        _editor.Dispatch(Commands.Paste, _editor.Document.Copy(_editor.Selection!));

        Assert.Equal("[a>1] b", Marked(_editor));
    }

    [Fact]
    public void Adding_and_rejecting_are_steps_of_the_history()
    {
        Open(_editor, "[a>1] [b>2]");
        Suggestions.Reject(Suggestions.All[0].Id);
        string After(Command command) => _editor.Dispatch(command) ? Marked(_editor) : "nothing";

        Assert.Equal(
            ["[a>1] [b>2]", "[a>1] b", "[a>1] [b>2]", "a [b>2]"],
            [After(History.Undo), After(History.Undo), After(History.Redo), After(History.Redo)]);
    }

    [Fact]
    public void An_update_that_fails_leaves_them_as_they_were()
    {
        Open(_editor, "[a>1] b");

        Assert.Throws<IOException>(() => _editor.Update(tx =>
        {
            Suggestions.Add(tx.Root.FirstLeaf.Key, new(2, 1, "2"));
            tx.Dispatch(Suggestions.AcceptAll);
            throw new IOException();
        }));
        _editor.Dispatch(Commands.InsertText, "x");

        Assert.Equal("x[a>1] b", Marked(_editor));
    }

    [Fact]
    public async Task What_a_provider_finds_is_saved_only_once_it_is_kept_and_then_is_not_doubled()
    {
        var opened = _editor.OpenText("teh end").Document;
        var provider = new Speller();
        Task CheckAsync() => Suggestions.CheckAsync(provider, opened.Root.Children[0].Key);

        await CheckAsync();
        var found = Assert.Single(Suggestions.All);
        Assert.Same(opened, _editor.Document);
        _editor.Dispatch(Suggestions.AcceptAll);
        _editor.Dispatch(History.Undo);
        Suggestions.KeepAll();
        await CheckAsync();

        Assert.Equal([(found.Id, true)], Suggestions.All.Select(each => (each.Id, each.IsStored)));
        Assert.Equal("[teh>the] end", Marked(Reopened(_editor)));
    }

    [Fact]
    public void Filling_leaves_them_out_and_an_export_names_them()
    {
        var warnings = new List<string>();
        Open(_editor, "[a>1] {{b}}").Document.SaveText(Stream.Null, warnings.Add);

        Assert.EndsWith("; suggestions", Assert.Single(warnings));
        Assert.Equal(Doc(P("a 2")), _editor.Document.Fill(new { b = 2 }));
    }

    [Fact]
    public void Through_any_edits_a_saved_document_has_what_the_editor_shows_and_undo_restores_both()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var (random, editor) = (new Random(seed), Open(NewEditor(), "[aa>A] b [aa>B] cc[>!]\n[dd>] e\nf [g>G]"));
            var (history, suggestions) = (editor.Find<History>()!, editor.Find<Suggestions>()!);
            var shown = new Dictionary<int, string> { [history.Position] = Marked(editor) };
            for (var step = 0; step < 20; step++)
            {
                var length = Plain(editor).Length;
                var from = random.Next(length + 1);
                Select(editor, from, Math.Min(length, from + random.Next(8)));
                var copy = editor.Document.Copy(editor.Selection!);
                Select(editor, from = random.Next(length + 1), Math.Min(length, from + random.Next(2)));
                var id = suggestions.All is [_, ..] all ? all[random.Next(all.Count)].Id : 0;
                Action<Transaction>[] edits =
                [
                    tx => tx.Dispatch(Commands.InsertText, "a"),
                    tx => tx.Dispatch(Commands.InsertParagraph),
                    tx => tx.Dispatch(Commands.Backspace),
                    tx => tx.Dispatch(Commands.Paste, copy),
                    tx => tx.Dispatch(Commands.ToggleFormat, TextFormat.Bold),
                    tx => tx.Dispatch(Commands.SetBlockType, new QuoteNode()),
                    tx => tx.Dispatch(Lists.Insert, ListType.Bullet),
                    tx => tx.InsertAtNearestRoot(new HorizontalRuleNode()),
                    tx => tx.Dispatch(Suggestions.Accept, (id, null)),
                    _ => suggestions.Reject(id),
                ];
                editor.Update(edits[random.Next(edits.Length)], UpdateTags.HistoryPush);

                Assert.Equal(shown[history.Position] = Marked(editor), Marked(Reopened(editor)));
                Assert.Equal(suggestions.Count, suggestions.All.DistinctBy(each => each.Id).Count());
            }

            foreach (var (position, expected) in shown.OrderBy(_ => random.Next()))
            {
                editor.Dispatch(History.JumpTo, position);
                Assert.Equal((expected, shown.Keys.Max()), (Marked(editor), history.Entries.Count));
            }
        }
    }

    private static Editor NewEditor() =>
        new(new RichText(), new Lists(), new History(), new Variables(), new Anchors(), new Suggestions());

    private static Editor Reopened(Editor editor) => NewEditor().OpenJson(editor.Document.ToJson());

    /// <summary>Opens lines in which <c>[old>new]</c> is a suggestion.</summary>
    private static Editor Open(Editor editor, string marked)
    {
        var lines = marked.Split('\n').Select(line => line.Split('[', '>', ']')).ToList();
        string TextOf(IEnumerable<string> parts) => string.Concat(parts.Where((_, index) => index % 3 < 2));
        editor.OpenText(string.Join('\n', lines.Select(TextOf)));
        foreach (var (parts, block) in lines.Zip(editor.Document.Root.Children))
        {
            for (var at = 1; at < parts.Length; at += 3)
            {
                editor.Find<Suggestions>()!.Add(
                    block.Key, new(TextOf(parts[..at]).Length, parts[at].Length, parts[at + 1]));
            }
        }

        return editor;
    }

    private static string Marked(Editor editor) => string.Join('\n', editor.Document.RootRef.TextBlocks().Select(
        block => editor.Find<Suggestions>()!.In(block.Key)
            .OrderByDescending(each => each.Change)
            .Aggregate(block.TextContent, (text, each) => text
                .Insert(each.Suggestion.Start + each.Quote.Length, $">{each.Suggestion.Text}]")
                .Insert(each.Suggestion.Start, "["))));

    private static string Plain(Editor editor) =>
        string.Join('\n', editor.Document.RootRef.TextBlocks().Select(block => block.TextContent));

    /// <summary>By offsets in the text, with one for the end of each block.</summary>
    private static void Select(Editor editor, int from, int to)
    {
        var points = editor.Document.RootRef.TextBlocks()
            .Select(block => new BlockText(block))
            .SelectMany(text => Enumerable.Range(0, text.Text.Length + 1).Select(at => text.PointAt(at, true)))
            .ToList();
        editor.Update(tx => tx.Select(points[from], points[to]));
    }

    private sealed class Speller : ISuggestionProvider
    {
        public Task<IReadOnlyList<Suggestion>> SuggestAsync(string text, string? language, CancellationToken token) =>
            Task.FromResult<IReadOnlyList<Suggestion>>([new(0, 3, "the")]);
    }
}
