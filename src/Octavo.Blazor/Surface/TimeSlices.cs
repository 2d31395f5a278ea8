using System.Diagnostics;

namespace Octavo.Blazor.Surface;

/// <summary>Divides long work into slices, since in the browser it shares one thread with typing.</summary>
internal static class TimeSlices
{
    private const ConfigureAwaitOptions AlwaysYielding =
        ConfigureAwaitOptions.ForceYielding | ConfigureAwaitOptions.ContinueOnCapturedContext;

    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(20);

    /// <summary>Calls <paramref name="step"/> until it returns false.</summary>
    public static async Task RunAsync(Func<bool> step)
    {
        await NextAsync();
        while (true)
        {
            // A browser makes a repeated timer wait 4 ms. One that is set before the slice is due by the end of it.
            var (start, pause) = (Stopwatch.GetTimestamp(), Task.Delay(1));
            do
            {
                if (!step())
                {
                    return;
                }
            }
            while (!IsOver(start));

            await pause.ConfigureAwait(AlwaysYielding);
        }
    }

    public static bool IsOver(long start) => Stopwatch.GetElapsedTime(start) >= Slice;

    /// <summary>
    /// Lets the browser draw and take input, which Task.Yield does not, and returns the new slice's start.
    /// </summary>
    public static async Task<long> NextAsync()
    {
        await Task.Delay(1);
        return Stopwatch.GetTimestamp();
    }
}
