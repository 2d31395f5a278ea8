using Microsoft.AspNetCore.Components;
using Octavo.Blazor.Proofing;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Blazor.Tests.Templates;
using Octavo.Suggesting;

namespace Octavo.Blazor.Tests.Suggesting;

public class SuggestionTests
{
    private static readonly Document Faulty = Doc(P("We we recieve it every morning"));

    [Fact]
    public Task The_keys_go_through_the_suggestions_and_settle_them() => Hosted.RunAsync(Faulty, host =>
    {
        Suggest(host);
        Assert.Equal(["deletion", "replacement", "insertion"], host.Marks);

        host.Press("F8", "F8");
        Assert.All(["Misspelt", "Confidence: 60%"], text => Assert.Contains(text, host.Html));
        host.Press("Escape");
        Assert.DoesNotContain("octavo-card", host.Html);
        host.Press("Alt+Enter", "Shift+F8", "Alt+Shift+Enter");

        Assert.Equal("We we receive it every morning", host.Text);
        Assert.Equal(["insertion"], host.Marks);
        host.Press("Ctrl+Z");
        Assert.Equal(["deletion", "insertion"], host.Marks);
        host.Press("Ctrl+Z");
        Assert.Equal(["deletion", "replacement", "insertion"], host.Marks);
        Assert.Contains("aria-label=\"3 suggestions\"", host.Html);
        return Task.CompletedTask;
    });

    [Fact]
    public Task All_are_accepted_as_one_step_and_none_is_shown_to_a_reader() => Hosted.RunAsync(Faulty, async host =>
    {
        Suggest(host);
        await SuggestionReview.Of(host.Context).AcceptAllAsync();
        Assert.Equal(("We receive it every morning.", 0), (host.Text, host.Marks.Length));

        host.Press("Ctrl+Z");
        Assert.Equal(3, host.Marks.Length);
        host.Context.Editor.IsEditable = false;
        Assert.Empty(host.Marks);
    });

    [Fact]
    public Task Only_blocks_that_are_in_sight_and_have_changed_are_checked() => Hosted.RunAsync(
        Doc([.. Enumerable.Range(0, 2000).Select(number => P($"Paragraph {number}"))]),
        async host =>
        {
            var provider = new Provider();
            using var checks = new BackgroundChecks(host.Context, [provider], completion: null);
            host.Scroll(0);
            await checks.RunAsync(() => true);
            Assert.InRange(provider.Asked.Count, 15, 30);

            provider.Asked.Clear();
            host.Type("abc");
            Assert.Empty(provider.Asked);
            await checks.RunAsync(() => true);
            Assert.Equal(["abcParagraph 0"], provider.Asked);

            host.Scroll(30_000);
            await checks.RunAsync(() => true);
            Assert.InRange(provider.Asked.Count, 15, 30);
            Assert.Equal(provider.Asked.Distinct(), provider.Asked);
        });

    [Fact]
    public Task A_provider_that_fails_or_hangs_disturbs_neither_the_writer_nor_another() => Hosted.RunAsync(
        Faulty,
        async host =>
        {
            var hanging = new TaskCompletionSource<IReadOnlyList<Suggestion>>();
            var failing = new Provider { Answer = _ => throw new HttpRequestException("offline") };
            var working = new Provider { Answer = _ => Task.FromResult<IReadOnlyList<Suggestion>>([new(3, 3, "")]) };
            using var checks = new BackgroundChecks(
                host.Context, [new Provider { Answer = _ => hanging.Task }, failing, working], failing);

            var run = checks.RunAsync(() => true);
            Assert.Equal(["deletion"], host.Marks);
            hanging.SetCanceled(TestContext.Current.CancellationToken);
            await run;

            Assert.Single(failing.Asked);
            Assert.Null(host.Context.Notice);
        });

    [Fact]
    public Task A_footer_is_checked_as_the_body_is_and_checking_changes_nothing() => Hosted.RunAsync(
        Doc(P("Body")),
        async host =>
        {
            var provider = new Provider
            {
                Answer = text => Task.FromResult<IReadOnlyList<Suggestion>>(text == "teh" ? [new(0, 3, "the")] : []),
            };
            using var checks = new BackgroundChecks(host.Context, [provider], completion: null);
            host.Context.View.EditFooter();
            host.Type("teh");
            var typed = host.Context.Editor.Document;

            await checks.RunAsync(() => true);
            Assert.Equal(["replacement"], host.Marks);
            Assert.Same(typed, host.Context.Editor.Document);

            host.Press("F8", "Alt+Enter");
            Assert.Equal(("the", 0), (host.Context.Active.Document.TextContent, host.Marks.Length));
            host.Press("Ctrl+Z");
            await checks.RunAsync(() => true);
            Assert.Equal(["replacement"], host.Marks);

            host.Context.View.EditBody();
            Assert.Equal(["replacement"], host.Marks);
        });

    [Fact]
    public Task The_bound_document_has_what_is_added_and_not_what_is_rejected()
    {
        var bound = Faulty;
        int CountIn(Document document) => new Editor(new Suggestions()).Open(document).Find<Suggestions>()!.All.Count;
        return Hosted.RunAsync(
            Faulty,
            async host =>
            {
                Suggest(host);
                Assert.Equal(3, CountIn(bound));
                await SuggestionReview.Of(host.Context).RejectAllAsync();
                Assert.Equal(Faulty, bound);
                host.Press("Ctrl+Z");
                Assert.Equal((3, 3), (CountIn(bound), host.Marks.Length));
            },
            (nameof(OctavoEditor.DocumentChanged), new EventCallback<Document>(null, (Document now) => bound = now)));
    }

    [Fact]
    public Task A_card_stays_open_when_its_block_is_checked_again() => Hosted.RunAsync(Faulty, async host =>
    {
        var provider = new Provider
        {
            Answer = _ => Task.FromResult<IReadOnlyList<Suggestion>>([new(6, 7, "receive") { Alternatives = ["x"] }]),
        };
        var (suggestions, block) = (host.Context.Editor.Find<Suggestions>()!, Faulty.Root.Children[0].Key);
        await suggestions.CheckAsync(provider, block, TestContext.Current.CancellationToken);
        host.Press("F8");
        await suggestions.CheckAsync(provider, block, TestContext.Current.CancellationToken);

        Assert.Contains("octavo-card", host.Html);
        Assert.Single(suggestions.All);
    });

    [Fact]
    public Task Ghost_text_follows_typing_and_is_not_offered_again_once_dismissed()
    {
        var provider = new Provider();
        return Hosted.RunAsync(
            Doc(P()),
            async host =>
            {
                using var checks = new BackgroundChecks(host.Context, [], provider);
                host.Type("Kind");
                await checks.RunAsync(() => true);
                Assert.Equal(" regards", host.Context.View.GhostText);
                host.Press("Escape");
                await checks.RunAsync(() => true);
                Assert.Null(host.Context.View.GhostText);

                host.Type("est");
                await checks.RunAsync(() => true);
                host.Type(" re");
                Assert.Equal("gards", host.Context.View.GhostText);
                host.Press("Tab");
                Assert.Equal(("Kindest regards", null), (host.Text, host.Context.View.GhostText));
            },
            (nameof(OctavoEditor.CompletionProvider), provider));
    }

    private static void Suggest(Hosted host)
    {
        Suggestion[] all =
            [new(3, 3, ""), new(6, 7, "receive") { Reason = "Misspelt", Confidence = 0.6 }, new(30, 0, ".")];
        foreach (var suggestion in all)
        {
            host.Context.Editor.Find<Suggestions>()!.Add(host.Context.Editor.Document.Root.Children[0].Key, suggestion);
        }
    }

    private sealed class Provider : ISuggestionProvider, ICompletionProvider
    {
        public List<string> Asked { get; } = [];

        public Func<string, Task<IReadOnlyList<Suggestion>>> Answer { get; init; } =
            _ => Task.FromResult<IReadOnlyList<Suggestion>>([]);

        public Task<IReadOnlyList<Suggestion>> SuggestAsync(string text, string? language, CancellationToken token)
        {
            Asked.Add(text);
            return Answer(text);
        }

        public async Task<string?> CompleteAsync(string text, CancellationToken cancellation)
        {
            await Answer(text);
            return " regards";
        }
    }
}
