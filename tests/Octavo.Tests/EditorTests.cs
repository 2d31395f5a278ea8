using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests;

public class EditorTests
{
    private readonly Editor _editor = new Editor(new RichText(), new History()).OpenMarked(P("ab|"));

    [Fact]
    public void Nested_updates_commit_once_with_all_their_tags()
    {
        var updates = new List<EditorUpdate>();
        _editor.OnUpdate(updates.Add);

        _editor.Update(
            _ =>
            {
                _editor.Update(tx => tx.InsertText("c"), "inner");
                _editor.Dispatch(Commands.InsertText, "d");
                Assert.Equal("abcd", _editor.Read((root, _) => root.TextContent));
                Assert.Equal("ab", _editor.Document.TextContent);
            },
            "outer");

        Assert.Equal(["inner", "outer"], Assert.Single(updates).Tags.Order());
        Assert.Equal("abcd", _editor.Document.TextContent);
    }

    [Fact]
    public void An_update_that_throws_changes_nothing()
    {
        static void Fail(Transaction tx)
        {
            tx.InsertText("lost");
            throw new FormatException("on purpose");
        }

        Assert.Throws<FormatException>(() => _editor.Update(Fail));
        var errors = new List<Exception>();
        _editor.OnError = errors.Add;
        _editor.Update(Fail);
        _editor.Update(tx =>
        {
            Assert.Throws<FormatException>(() => _editor.Update(Fail));
            tx.InsertText("!");
        });

        Assert.Equal("on purpose", Assert.Single(errors).Message);
        Assert.Equal("p('ab!|')", Picture.Of(_editor));
    }

    [Fact]
    public void References_cannot_change_a_snapshot_or_outlive_their_update()
    {
        NodeRef? kept = null;
        _editor.Update(tx => kept = tx.Root);

        Assert.Contains(
            "immutable", Assert.Throws<InvalidOperationException>(() => _editor.Document.RootRef.Clear()).Message);
        Assert.Contains("has ended", Assert.Throws<InvalidOperationException>(kept!.Clear).Message);
        Assert.Throws<ArgumentException>(
            () => _editor.Update(tx => tx.Selection = new RangeSelection(new Point(tx.Root.Key, 9))));
    }

    [Fact]
    public void Handlers_run_by_priority_until_one_takes_the_command()
    {
        var command = new Command<int>("Test");
        var ran = new List<CommandPriority>();
        var registrations = Enum.GetValues<CommandPriority>().Select(priority => _editor.Handle(
            command,
            (_, takenAt) =>
            {
                ran.Add(priority);
                return (int)priority == takenAt;
            },
            priority)).ToList();

        Assert.True(_editor.Dispatch(command, (int)CommandPriority.Low));
        registrations[(int)CommandPriority.Low].Dispose();
        Assert.False(_editor.Dispatch(command, (int)CommandPriority.Low));

        Assert.Equal([4, 3, 2, 1, 4, 3, 2, 0], ran.Select(priority => (int)priority));
    }

    [Fact]
    public void A_read_only_editor_refuses_edits_but_not_selecting_or_saving()
    {
        var (heard, saves) = (new List<bool>(), 0);
        _editor.OnEditableChanged(heard.Add);
        _editor.Bind("ctrl+s", () => saves++);

        _editor.IsEditable = false;

        Assert.False(_editor.Dispatch(Commands.InsertText, "x"));
        Assert.True(_editor.Press("Ctrl+A"));
        Assert.False(_editor.Press("Backspace"));
        Assert.True(_editor.Press("Ctrl+S"));
        Assert.Equal(("p('[ab]')", 1, false), (Picture.Of(_editor), saves, Assert.Single(heard)));
    }

    [Fact]
    public void Transforms_run_on_what_is_there_and_then_to_a_fixed_point()
    {
        _editor.Transform<TextNode>(text => text.SetText(text.TextContent.Replace("b", "c")));
        _editor.Transform<TextNode>(text => text.SetText(text.TextContent.Replace("a", "b")));
        Assert.Equal("cc", _editor.Document.TextContent);

        _editor.AssertEdit(tx => tx.InsertText("ax"), "p('cccx|')");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Transforms_that_never_settle_are_named_and_rolled_back(bool multiplies)
    {
        _editor.Transform<HeadingNode>(heading =>
            _ = multiplies
                ? heading.InsertAfter(H(1))
                : heading.Set<HeadingNode>(node => node with { Level = 3 - node.Level }));

        var error = Assert.Throws<InvalidOperationException>(() => _editor.Dispatch(Commands.SetBlockType, H(1)));

        Assert.Matches("keep changing .*heading.* nodes and never settle", error.Message);
        Assert.Equal("p('ab|')", Picture.Of(_editor));
    }

    [Fact]
    public void Every_listener_hears_a_listeners_update_after_the_one_that_caused_it()
    {
        var heard = new List<string>();
        _editor.OnUpdate(update => _editor.Update(tx => tx.InsertText(update.After.TextContent == "abc" ? "d" : "")));
        _editor.OnUpdate(update => heard.Add(update.After.TextContent));

        _editor.Dispatch(Commands.InsertText, "c");

        Assert.Equal(["abc", "abcd"], heard);
    }

    [Fact]
    public void Updates_from_many_threads_take_turns()
    {
        Parallel.For(0, 500, _ => _editor.Dispatch(Commands.InsertText, "x"));

        Assert.Equal(502, _editor.Document.TextContent.Length);
    }

    [Fact]
    public void Content_opens_from_JSON_text_or_a_callback_and_cannot_be_undone()
    {
        Assert.Equal("p('|one') p('a' tab'\t')", Picture.Of(_editor.OpenText("one\r\na\t")));
        Assert.Equal("h2('|two')", Picture.Of(_editor.OpenJson(Doc(H(2, "two")).ToJson())));
        Assert.Equal("quote('|three')", Picture.Of(_editor.Open(tx => tx.Root.Append(Quote("three")))));
        Assert.False(_editor.Dispatch(History.Undo));
    }

    [Fact]
    public void Extensions_bring_their_dependencies_once_and_a_given_one_wins()
    {
        var links = new Links { DefaultRel = null };

        var editor = new Editor(new MarkdownShortcuts(), links);

        Assert.Same(links, editor.Find<Links>());
        Assert.NotNull(editor.Find<RichText>());
        Assert.Contains(
            "Selfish → Selfish", Assert.Throws<InvalidOperationException>(() => new Editor(new Selfish())).Message);
        Assert.Throws<InvalidOperationException>(() => new Editor(new PlainText(), new Lists()));
        Assert.Throws<InvalidOperationException>(() => new Editor(_editor.Find<History>()!));
    }

    private sealed class Selfish : Extension
    {
        protected internal override IEnumerable<Extension> Dependencies => [new Selfish()];
    }
}
