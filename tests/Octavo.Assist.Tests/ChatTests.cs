using System.ClientModel;
using System.ClientModel.Primitives;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Logging;
using OpenAI;

namespace Octavo.Assist.Tests;

/// <summary>A real client talks to a mock of an OpenAI-compatible server on loopback.</summary>
public sealed class ChatTests : IAsyncLifetime
{
    private const string Text = "The cat sat on the the mat, and the cat purr.";

    private readonly List<Exception> _errors = [];
    private Func<HttpContext, Task> _answer = null!;
    private WebApplication _server = null!;

    [Theory]
    [InlineData("""[{"quote":"purr","replacement":"purred","start":0}]""", "Replace 40 4 purred")]
    [InlineData(
        "Sure [1]!\n```json\n{\"all\":[{\"quote\":\"the the mat\",\"replacement\":\"the mat\"},]}\n```",
        "Delete 19 4 ")]
    [InlineData("""[{"quote":"cat","before":"and the","replacement":"old cat"}]""", "Insert 36 0 old ")]
    [InlineData("""[{"quote":"cat","replacement":"dog"},{"quote":"at","replacement":"x"}]""", "")]
    [InlineData(
        """[{"quote":"invented","replacement":"x"},{"quote":7},"text",{"quote":"sat","replacement":"\ud800"}]""",
        "")]
    [InlineData(
        """[{"quote":"sat on","replacement":"lay\u0000 by"},{"quote":"sat","replacement":"x"}]""",
        "Replace 8 6 lay by")]
    public async Task A_suggestion_counts_only_where_its_quotation_is(string answer, string expected)
    {
        Say(answer);

        var found = await Provider().SuggestAsync(Text, null, default);

        Assert.Equal(
            expected,
            string.Join("; ", found.Select(each => $"{each.Kind} {each.Start} {each.Length} {each.Text}")));
        Assert.Empty(_errors);
    }

    [Fact]
    public async Task Malformed_failed_and_slow_answers_give_nothing()
    {
        Say("[{\"quote\": \"cut sho");
        Assert.Empty(await Provider().SuggestAsync(Text, null, default));
        _answer = context => context.Response.WriteAsync("<html>");
        Assert.Empty(await Provider().SuggestAsync(Text, null, default));
        _answer = Results.StatusCode(500).ExecuteAsync;
        Assert.Null(await Provider().CompleteAsync(Text, default));
        _answer = context => Task.Delay(Timeout.Infinite, context.RequestAborted);
        Assert.Empty(await Provider(TimeSpan.FromMilliseconds(200)).SuggestAsync(Text, null, default));

        Assert.Equal(4, _errors.Count);
        Assert.IsType<TimeoutException>(_errors[^1]);
    }

    [Fact]
    public async Task A_completion_is_one_line_without_what_was_typed()
    {
        Say("Call me Ishmael.\nAnything else?");

        Assert.Equal(" Ishmael.", await Provider().CompleteAsync("Call me", default));
    }

    [Theory]
    [InlineData("<think>\nThey want a name.\n</think>\n\n Ishmael.")]
    [InlineData("They want a name.</think> Ishmael.")]
    [InlineData("[THINK]They want a name.[/THINK] Ishmael.")]
    [InlineData("<|channel|>analysis<|message|>A name.<|end|><|start|>assistant<|channel|>final<|message|> Ishmael.")]
    [InlineData(" Ishmael.<thinking>That will do.</thinking>")]
    public async Task Reasoning_is_no_part_of_a_completion(string answer)
    {
        Say(answer);

        Assert.Equal(" Ishmael.", await Provider().CompleteAsync("Call me", default));
    }

    [Fact]
    public async Task A_draft_in_the_reasoning_is_no_suggestion()
    {
        Say("""
            <think>Perhaps [{"quote":"mat","replacement":"rug"}]? No.</think>
            [{"quote":"purr","replacement":"purred"}]
            """);

        Assert.Equal("purred", Assert.Single(await Provider().SuggestAsync(Text, null, default)).Text);
    }

    [Fact]
    public async Task A_tag_that_the_text_itself_has_can_be_quoted()
    {
        Say("""<think>Hm.</think>[{"quote":"<think> tags","replacement":"<think> tag"}]""");

        Assert.Single(await Provider().SuggestAsync("A <think> tags", null, default));
    }

    [Theory]
    [InlineData(" \n", "stop", null, "gave no answer")]
    [InlineData("<think>[]</think>", "stop", null, "gave no answer")]
    [InlineData("<think>Let me see: []", "stop", null, "gave no answer")]
    [InlineData("Let me see: []", "length", null, "ran out of tokens")]
    [InlineData("[]", "content_filter", null, "refused")]
    [InlineData(null, "stop", "No.", "refused")]
    [InlineData("I’m sorry, but I can’t help with that.", "stop", null, "refused")]
    public async Task An_empty_cut_or_refused_answer_is_an_error(
        string? content, string finish, string? refusal, string expected)
    {
        Say(content, finish, refusal);

        Assert.Null(await Provider().CompleteAsync(Text, default));
        Assert.Empty(await Provider().SuggestAsync(Text, null, default));

        Assert.Equal([true, true], _errors.Select(error => error.Message.Contains(expected)));
    }

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        _server = builder.Build();
        _server.MapPost("/v1/chat/completions", context => _answer(context));
        await _server.StartAsync();
    }

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private void Say(string? content, string finish = "stop", string? refusal = null) => _answer = Results.Json(new
    {
        id = "1",
        created = 0,
        model = "mock",
        choices = new[]
        {
            new { index = 0, finish_reason = finish, message = new { role = "assistant", content, refusal } },
        },
    }).ExecuteAsync;

    private ChatProvider Provider(TimeSpan? timeout = null)
    {
        var options = new OpenAIClientOptions
        {
            Endpoint = new($"{_server.Urls.Single()}/v1"),
            RetryPolicy = new ClientRetryPolicy(0),
        };
        var client = new OpenAIClient(new ApiKeyCredential("none"), options).GetChatClient("mock").AsIChatClient();
        return new ChatProvider(client) { OnError = _errors.Add, Timeout = timeout ?? TimeSpan.FromMinutes(2) };
    }
}
