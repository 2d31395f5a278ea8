using System.Collections.Concurrent;

namespace Octavo.Printing;

/// <summary>
/// Makes the items of a long sequence on a thread of their own, while the caller uses the earlier ones.
/// </summary>
internal static class Lookahead
{
    /// <summary>The most items that wait to be used. A sequence no longer than this is not worth a thread.</summary>
    public const int Depth = 8;

    public static IEnumerable<T> Of<T>(IEnumerable<T> items)
    {
        using var source = items.GetEnumerator();
        for (var count = 0; count < Depth; count++)
        {
            if (!source.MoveNext())
            {
                yield break;
            }

            yield return source.Current;
        }

        using var made = new BlockingCollection<T>(Depth);
        using var abandoned = new CancellationTokenSource();
        var making = Task.Factory.StartNew(
            () => Make(source, made, abandoned.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        try
        {
            foreach (var item in made.GetConsumingEnumerable())
            {
                yield return item;
            }

            making.GetAwaiter().GetResult();
        }
        finally
        {
            // The caller's callbacks must not outlive the call.
            abandoned.Cancel();
            making.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    private static void Make<T>(IEnumerator<T> source, BlockingCollection<T> made, CancellationToken abandoned)
    {
        try
        {
            while (source.MoveNext())
            {
                made.Add(source.Current, abandoned);
            }
        }
        finally
        {
            made.CompleteAdding();
        }
    }
}
