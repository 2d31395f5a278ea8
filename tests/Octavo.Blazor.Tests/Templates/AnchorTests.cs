using System.Net;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Templates;

namespace Octavo.Blazor.Tests.Templates;

public class AnchorTests
{
    private static readonly Document Note = Doc(P("Start"), P(Anchor.Create("One", "text")), P(Anchor.Create("Two")));

    [Fact]
    public Task The_keys_visit_and_complete_anchors_and_outside_one_break_the_page() => Hosted.RunAsync(Note, host =>
    {
        host.Press("Ctrl+]");
        Assert.Contains("Anchor: One", host.Html);
        host.Press("Ctrl+Enter");
        host.Type("x");

        Assert.Equal("p('Start') p(mark('text')) p(mark('x|'))", host.Seen);
        Assert.Equal(["anchor complete", "anchor"], host.Marks);
        Assert.Contains("data-text=\"Two\"", host.Html);
        host.Press("Ctrl+[");
        Assert.Contains("Anchor: One, complete", host.Html);
        host.Press("Ctrl+Home", "End", "Ctrl+Enter");
        Assert.IsType<PageBreakNode>(host.Context.Editor.Document.Root.Children[1]);
        return Task.CompletedTask;
    });

    [Fact]
    public Task Typed_anchors_stand_side_by_side_and_take_several_lines() => Hosted.RunAsync(Doc(P()), host =>
    {
        host.Type("Onset {{ANCHOR: Onset}}, eased by {{ANCHOR: Relief}}.");
        host.Press("Ctrl+]");
        host.Type("one");
        host.Press("Enter");
        host.Type("two");
        host.Press("Ctrl+Enter");
        host.Type("rest");

        Assert.Equal("p('Onset ' mark('one' br 'two') ', eased by ' mark('rest|') '.')", host.Seen);
        return Task.CompletedTask;
    });

    [Fact]
    public Task With_no_anchors_the_keys_indent() => Hosted.RunAsync(Doc(P("a")), host =>
    {
        host.Press("Ctrl+]", "Ctrl+]", "Ctrl+[");
        Assert.Equal("p>1('|a')", host.Seen);
        return Task.CompletedTask;
    });

    [Fact]
    public Task The_button_for_a_page_break_completes_nothing() => Hosted.RunAsync(Note, async host =>
    {
        host.Press("Ctrl+]", "ArrowRight");
        await host.UseAsync("page-break");

        Assert.Contains(host.Context.Editor.Document.Root.Children, block => block is PageBreakNode);
        Assert.DoesNotContain(Anchors.In(host.Context.Editor.Document), anchor => anchor.IsComplete);
    });

    [Fact]
    public Task A_lock_is_shown_and_its_refusal_lasts_until_the_caret_moves() => Hosted.RunAsync(Note, async host =>
    {
        host.Press("Ctrl+]");
        await host.ChooseAsync("lock-all");
        host.Type("x");

        Assert.Equal(["anchor locked", "anchor"], host.Marks);
        Assert.Contains("“One” is locked.", WebUtility.HtmlDecode(host.Html));
        Assert.Null(host.Context.Notice);
        host.Press("ArrowLeft");
        Assert.DoesNotContain("is locked", host.Html);

        host.Press("ArrowRight");
        await host.ChooseAsync("lock-rewrites");
        host.Type("x");
        Assert.Equal(["anchor guarded", "anchor"], host.Marks);
        Assert.Equal("txext", Anchors.In(host.Context.Editor.Document)[0].Text);
    });

    [Fact]
    public Task Removing_an_anchor_keeps_its_text_but_not_its_prompt() => Hosted.RunAsync(Note, async host =>
    {
        for (var count = 0; count < 2; count++)
        {
            host.Press("Ctrl+]");
            await host.ChooseAsync("remove-anchor");
        }

        Assert.Equal("p('Start') p('text') p(|)", host.Seen);
    });

    [Theory]
    [InlineData("End")]
    [InlineData("Ctrl+Alt+H")]
    public Task A_phrase_expands_and_one_undo_brings_its_trigger_back(string place) => Hosted.RunAsync(
        Doc(P()),
        host =>
        {
            host.Press(place);
            host.Type(".since ");
            Assert.Equal("p('Since ' mark(token'[[Onset]]') ' ')", host.Seen);
            host.Press("Ctrl+Z");
            Assert.Equal("p('.since |')", host.Seen);
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.Phrases), new SmartPhrase[] { new(".since", "Since {{ANCHOR: Onset}}") }));

    [Fact]
    public Task A_picker_shows_what_the_host_gives_or_why_it_gave_nothing()
    {
        var answer = new TaskCompletionSource<IReadOnlyList<string>>();
        var options = (string query, string search, CancellationToken token) =>
            query == "colours" ? answer.Task : throw new HttpRequestException("offline");
        return Hosted.RunAsync(
            Doc(P(new Field("a") { Query = "colours" }.ToNode(), " ", new Field("b") { Query = "other" }.ToNode())),
            async host =>
            {
                host.Press("F2");
                Assert.Contains("Wird geladen", host.Html);
                answer.SetResult(["Red"]);
                await Task.Yield();
                Assert.Contains(">Red<", host.Html);

                await host.Context.FocusAsync();
                host.Press("F2");
                Assert.Contains("offline", host.Html);
            },
            (nameof(OctavoEditor.FieldOptions), options),
            (nameof(OctavoEditor.Strings), UiStrings.German));
    }
}
