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

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        _server = builder.Build();
        _server.MapPost("/v1/chat/completions", context => _answer(context));
        await _server.StartAsync();
    }

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private void Say(string content) => _answer = Results.Json(new
    {
        id = "1",
        created = 0,
        model = "mock",
        choices = new[] { new { index = 0, finish_reason = "stop", message = new { role = "assistant", content } } },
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
