using Octavo.Behaviors;

namespace Octavo.Blazor.Tests.Chrome;

public class TypeaheadTests
{
    private readonly Dictionary<string, (TaskCompletionSource<IEnumerable<string>> Answer, CancellationToken Token)>
        _asked = [];

    [Theory]
    [InlineData("@", "@", "")]
    [InlineData("@", "ask (@fin an", "fin an")]
    [InlineData("@", "office@example", null)]
    [InlineData("@", "@ fin", null)]
    [InlineData("@", "@a b c", null)]
    [InlineData("{{", "Dear {{name", "name")]
    [InlineData("{{", "Dear {name", null)]
    public void A_trigger_counts_at_the_start_of_a_word(string trigger, string text, string? query) =>
        Assert.Equal(query, new Typeahead(trigger, "", null!).QueryAtEndOf(text));

    [Fact]
    public Task A_late_answer_is_dropped_and_Enter_waits_for_the_current_one() => RunAsync(async host =>
    {
        host.Type("@");
        await AnswerAsync("", "Design", "Legal");
        host.Type("le");
        host.Press("Enter");

        await AnswerAsync("l", "Logistics");
        Assert.True(_asked["l"].Token.IsCancellationRequested);
        Assert.Equal("p('@le|')", host.Seen);
        await AnswerAsync("le", "Legal");
        Assert.Equal("p(mention'Legal' ' |')", host.Seen);

        host.Context.Editor.Dispatch(History.Undo);
        Assert.Equal("p('@le|')", host.Seen);
        Assert.Null(host.Context.View.Menu);
    });

    [Fact]
    public Task A_source_that_fails_is_reported_and_typing_goes_on() => RunAsync(async host =>
    {
        host.Type("@");
        _asked[""].Answer.SetException(new HttpRequestException("offline"));
        await Task.Yield();
        host.Press("Enter");

        Assert.Equal("Suggestions could not be loaded: offline", host.Context.Notice);
        Assert.Equal("p('@') p(|)", host.Seen);
    });

    [Fact]
    public Task Only_typing_outside_code_opens_a_menu() => Hosted.RunAsync(Doc(P("/"), Code()), host =>
    {
        host.Press("End");
        Assert.Null(host.Context.View.Menu);
        host.Type("q");
        Assert.NotNull(host.Context.View.Menu);
        host.Press("Ctrl+End");
        host.Type("/");
        Assert.Null(host.Context.View.Menu);
        return Task.CompletedTask;
    });

    private async Task AnswerAsync(string query, params string[] names)
    {
        _asked[query].Answer.SetResult(names);
        await Task.Yield();
    }

    private Task RunAsync(Func<Hosted, Task> test)
    {
        var source = (string query, CancellationToken token) =>
        {
            _asked[query] = (new(), token);
            return _asked[query].Answer.Task;
        };
        return Hosted.RunAsync(Doc(P()), test, (nameof(OctavoEditor.MentionSource), source));
    }
}
