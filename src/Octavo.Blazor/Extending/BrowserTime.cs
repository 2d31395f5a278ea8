using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Octavo.Blazor.Extending;

/// <summary>
/// Gives timers that can really be put off. The runtime's own still wake it at their old time, which for one that waits
/// for a pause in typing is once for every key.
/// </summary>
[SupportedOSPlatform("browser")]
internal sealed partial class BrowserTime : TimeProvider
{
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new PageTimer(() => callback(state));
        timer.Change(dueTime, period);
        return timer;
    }

    [JSImport("globalThis.setTimeout")]
    private static partial int SetTimeout([JSMarshalAs<JSType.Function>] Action callback, double milliseconds);

    [JSImport("globalThis.clearTimeout")]
    private static partial void ClearTimeout(int id);

    private sealed class PageTimer(Action callback) : ITimer
    {
        // A browser takes any longer delay for none.
        private const double LongestMilliseconds = int.MaxValue;

        private TimeSpan _period;
        private int _id;
        private bool _isDisposed;

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            ClearTimeout(_id);
            _period = period;
            if (dueTime >= TimeSpan.Zero && !_isDisposed)
            {
                _id = SetTimeout(Fire, Math.Min(dueTime.TotalMilliseconds, LongestMilliseconds));
            }

            return !_isDisposed;
        }

        public void Dispose()
        {
            ClearTimeout(_id);
            _isDisposed = true;
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }

        private void Fire()
        {
            Change(_period > TimeSpan.Zero ? _period : Timeout.InfiniteTimeSpan, _period);
            callback();
        }
    }
}
