using System.Diagnostics;

namespace Octavo.Blazor.Surface;

/// <summary>Divides long work into slices, since in the browser it shares one thread with typing.</summary>
internal static class TimeSlices
{
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(20);

    /// <summary>Calls <paramref name="step"/> until it returns false.</summary>
    public static async Task RunAsync(Func<bool> step)
    {
        for (var start = await NextAsync(); step();)
        {
            start = IsOver(start) ? await NextAsync() : start;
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
