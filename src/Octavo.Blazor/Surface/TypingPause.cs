using System.Diagnostics;

namespace Octavo.Blazor.Surface;

/// <summary>A time without changes, which work that would hold up typing waits for.</summary>
/// <param name="Length">How long nothing must have changed.</param>
/// <param name="Patience">After this long, work that is waiting goes ahead without a pause.</param>
internal readonly record struct TypingPause(TimeSpan Length, TimeSpan Patience)
{
    // A timer may fire a little early, and less than a millisecond cannot be waited for.
    private static readonly TimeSpan Slack = TimeSpan.FromMilliseconds(1);

    /// <param name="lastChange">Gives the timestamp of the latest change.</param>
    /// <param name="least">How long to wait in any case; by default, the pause's length.</param>
    /// <param name="hurry">Ends the wait when it completes.</param>
    public async Task WaitAsync(Func<long> lastChange, TimeSpan? least = null, Task? hurry = null)
    {
        var start = Stopwatch.GetTimestamp();
        for (var left = least ?? Length; left > TimeSpan.Zero && hurry is not { IsCompleted: true };)
        {
            var delay = Task.Delay(left + Slack);
            await Task.WhenAny(delay, hurry ?? delay);
            var isOverdue = Stopwatch.GetElapsedTime(start) >= Patience;
            left = isOverdue ? TimeSpan.Zero : Length - Stopwatch.GetElapsedTime(lastChange());
        }
    }
}
