using Octavo.Blazor.View;

namespace Octavo.Blazor.Tests.Input;

public class InboxTests
{
    [Fact]
    public async Task Messages_are_handled_once_and_in_order_whichever_are_lost_or_repeated()
    {
        var inbox = new Inbox();
        var handled = new List<int>();
        var refused = new List<int>();

        foreach (var number in (int[])[1, 3, 4, 1, 2, 2, 4, 3, 4, 2])
        {
            var answer = await inbox.TakeAsync(number, () =>
            {
                handled.Add(number);
                return Task.FromResult<string[]?>([]);
            });
            refused.AddRange(answer is null ? [number] : []);
        }

        Assert.Equal([1, 2, 3, 4], handled);
        Assert.Equal([3, 4, 4], refused);
    }

    [Fact]
    public async Task A_message_that_is_repeated_while_it_runs_gets_the_same_answer()
    {
        var inbox = new Inbox();
        var upload = new TaskCompletionSource<string[]?>();
        _ = inbox.TakeAsync(1, () => upload.Task);

        var again = inbox.TakeAsync(1, () => throw new InvalidOperationException("It ran twice."));
        Assert.False(again.IsCompleted);
        upload.SetResult(["stored"]);

        Assert.Equal(["stored"], (await again)!);
    }
}
