using System.Collections.Concurrent;

namespace Octavo.Formats.Tests;

/// <summary>Keeps work that yields on the calling thread, where its allocations are counted.</summary>
internal sealed class OneThread : SynchronizationContext
{
    private readonly ConcurrentQueue<Action> _waiting = [];

    public static void Run(Func<Task> work)
    {
        var (outer, context) = (Current, new OneThread());
        SetSynchronizationContext(context);
        try
        {
            var task = work();
            while (context._waiting.TryDequeue(out var next))
            {
                next();
            }

            Assert.True(task.IsCompleted, "The work left the thread.");
            task.GetAwaiter().GetResult();
        }
        finally
        {
            SetSynchronizationContext(outer);
        }
    }

    public override void Post(SendOrPostCallback d, object? state) => _waiting.Enqueue(() => d(state));
}
