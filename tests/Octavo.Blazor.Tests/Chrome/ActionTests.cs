using Octavo.Blazor.Features;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Blazor.Tests.Chrome;

public class ActionTests
{
    [Theory]
    [InlineData("bold")]
    [InlineData("italic")]
    [InlineData("underline")]
    [InlineData("strikethrough")]
    [InlineData("subscript")]
    [InlineData("superscript")]
    [InlineData("code")]
    [InlineData("bullets")]
    [InlineData("numbers")]
    [InlineData("checklist")]
    public Task A_toggle_shows_its_state_and_reverts(string id) => Hosted.RunAsync(Doc(P("text")), async host =>
    {
        host.Press("Ctrl+A");

        await host.UseAsync(id);
        Assert.Matches($"data-action=\"{id}\"[^>]*aria-pressed=\"true\"", host.Html);
        Assert.NotEqual("p('text')", Picture.Of(host.Context.Editor.Document));
        await host.UseAsync(id);
        Assert.DoesNotContain("aria-pressed=\"true\"", host.Html);
        Assert.Equal("p('text')", Picture.Of(host.Context.Editor.Document));
    });

    [Theory]
    [InlineData("block")]
    [InlineData("font")]
    [InlineData("size")]
    [InlineData("align")]
    [InlineData("spacing")]
    [InlineData("running")]
    public Task A_choice_is_then_the_only_one_ticked(string id) => Hosted.RunAsync(Doc(P("a")), async host =>
    {
        var choices = host.Tool(id).Popup!.Items!(host.Context).Where(item => item.IsChoice).ToList();
        Assert.NotEmpty(choices);
        foreach (var choice in choices)
        {
            host.Press("Ctrl+A");
            await host.UseAsync(id, choice.Label);
            Assert.Equal([choice], choices.Where(each => each.IsActive!(host.Context)));
        }
    });

    [Fact]
    public Task The_font_and_size_come_from_the_style_and_are_blank_where_they_differ() => Hosted.RunAsync(
        Doc(H(1, "title"), P("body")).With(new TextDefaults { FontFamily = "'Times New Roman', serif" }),
        host =>
        {
            Assert.Contains("aria-label=\"Font size: 22\"", host.Html);
            host.Press("Ctrl+A");
            Assert.Contains("aria-label=\"Font size\"", host.Html);
            Assert.Contains("aria-label=\"Font: Times New Roman\"", host.Html);
            return Task.CompletedTask;
        });

    [Fact]
    public Task Switching_a_list_off_leaves_the_other_items_and_is_announced() => Hosted.RunAsync(
        Doc(Ul("a", "b", "c")),
        host =>
        {
            host.Press("ArrowDown");
            host.Press("Ctrl+Shift+8");
            Assert.Equal("ul(li('a')) p('|b') ul(li('c'))", host.Seen);
            Assert.Contains("Bulleted list: off", host.Html);
            return Task.CompletedTask;
        });

    [Fact]
    public Task A_dialog_closes_when_the_editor_becomes_read_only() => Hosted.RunAsync(Doc(P()), async host =>
    {
        await host.UseAsync("page-setup");
        Assert.Contains("<dialog", host.Html);

        host.Context.Editor.IsEditable = false;

        Assert.DoesNotContain("<dialog", host.Html);
    });

    [Fact]
    public Task Indents_and_clearing_change_the_selection() => Hosted.RunAsync(Doc(P(Bold("a"))), async host =>
    {
        host.Press("Ctrl+A");
        foreach (var id in (string[])["indent", "indent", "outdent", "clear"])
        {
            await host.UseAsync(id);
        }

        var block = (ElementNode)host.Context.Editor.Document.Root.Children[0];
        Assert.Equal((1, new TextNode("a")), (block.Indent, block.Children[0]));
    });

    [Fact]
    public Task Tools_shortcuts_and_undo_act_on_a_footnote() => Hosted.RunAsync(Doc(P()), async host =>
    {
        await host.UseAsync("footnote");
        await host.UseAsync("bold");
        host.Press("Ctrl+E");
        host.Type("note");

        Assert.Equal("p('note|'f17)", host.Seen);
        Assert.False(host.Context.CanRun(host.Tool("page-break")));
        await host.UseAsync("undo");
        Assert.DoesNotContain("note", host.Seen);
    });

    [Fact]
    public Task Typing_draws_no_part_again()
    {
        var listener = new Listener();
        return Hosted.RunAsync(
            Doc(P("text")),
            async host =>
            {
                await host.UseAsync("history");
                host.Type("a");
                listener.Asked.Clear();

                host.Type("bc");

                // Every part asks for its words when it is drawn. This one is the value that the block menu watches.
                Assert.Equal(["Normal text"], listener.Asked);
            },
            (nameof(OctavoEditor.Localizer), listener),
            (nameof(OctavoEditor.Extensions), new Extension[] { new Behaviors.History { Pause = TimeSpan.MaxValue } }));
    }

    [Fact]
    public Task Parts_and_extensions_can_be_left_out() => Hosted.RunAsync(
        Doc(P()),
        host =>
        {
            host.Type("# a");
            Assert.Equal("p('# a|')", host.Seen);
            Assert.All((string[])["table", "print"], id => Assert.DoesNotContain($"data-action=\"{id}\"", host.Html));
            Assert.DoesNotContain("octavo-status", host.Html);
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.Without), new[] { typeof(TableTools), typeof(Behaviors.MarkdownShortcuts) }),
        (nameof(OctavoEditor.Configure), (Action<EditorParts>)(parts => parts.Remove("print"))),
        (nameof(OctavoEditor.ShowStatusBar), false));

    [Fact]
    public async Task An_edit_just_before_the_editor_goes_is_still_reported()
    {
        var reported = new List<string>();
        var onChange = Microsoft.AspNetCore.Components.EventCallback.Factory
            .Create<Document>(reported, document => reported.Add(document.TextContent));

        await Hosted.RunAsync(
            Doc(P()),
            host => Task.FromResult(host.Context.Editor.Dispatch(Commands.InsertText, "last")),
            (nameof(OctavoEditor.OnChange), onChange),
            (nameof(OctavoEditor.ChangeDelay), TimeSpan.FromDays(1)));

        Assert.Equal(["last"], reported);
    }

    [Theory]
    [InlineData(" example.com/a b ", "https://example.com/a%20b")]
    [InlineData("example.com:8080/x", "https://example.com:8080/x")]
    [InlineData("office@example.com", "mailto:office@example.com")]
    [InlineData("tel:123", "tel:123")]
    [InlineData("#terms", "#terms")]
    [InlineData("JavaScript:alert(1)", null)]
    [InlineData(" ", null)]
    [InlineData("hello world", null)]
    [InlineData("hello", null)]
    [InlineData("see example.com", null)]
    [InlineData("https://hello world", null)]
    [InlineData("https://", null)]
    [InlineData("me @ home", null)]
    [InlineData("http://intranet/a", "http://intranet/a")]
    [InlineData("bücher.de", "https://bücher.de")]
    [InlineData("192.168.0.10", "https://192.168.0.10")]
    [InlineData("+49 (30) 123-456", "tel:+4930123456")]
    public void A_typed_address_is_completed_or_refused(string typed, string? address) =>
        Assert.Equal(address, Features.TypedAddress.Complete(typed));

    [Fact]
    public void Words_are_counted_in_lists_and_cells_and_marks_are_not_words() => Assert.Equal(
        11,
        new WordCounter().Count(
            new RootNode(
                P("it’s well-", Bold("known"), " – so—so 漢字"), Ul("a", Li(Ul("b", "c"))), Table(Row("d", "e")))));

    [Fact]
    public void After_an_edit_only_its_blocks_are_counted_and_a_count_that_was_given_up_leaves_no_trace()
    {
        var counter = new WordCounter();
        NodeList first = [.. Enumerable.Range(0, 100).Select(_ => P("a b"))];
        Assert.Equal((100, 200), (counter.MoveTo(first).Count(), counter.Total));

        _ = counter.MoveTo(first.Splice(10, 50)).Take(20).Count();

        Assert.Equal((3, 203), (counter.MoveTo(first.Splice(70, 1, P("a"), P("a b c d"))).Count(), counter.Total));
    }
}
