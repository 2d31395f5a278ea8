using System.Threading.RateLimiting;

namespace Octavo.Server.Library;

/// <summary>A share of the memory, which one kind of work takes in the order that it came.</summary>
internal sealed class Lane : IDisposable
{
    private const int Unit = 64 * 1024;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    private readonly ConcurrencyLimiter _limiter;
    private readonly int _units;
    private readonly int _leastUnits;
    private readonly int _mostWaiting;
    private int _waiting;

    /// <param name="bytes">Its share. Work that needs more runs alone.</param>
    /// <param name="places">How many may run at once, however little they need.</param>
    /// <param name="mostWaiting">How many requests may wait.</param>
    public Lane(long bytes, int places, int mostWaiting)
    {
        _leastUnits = (int)Math.Clamp(bytes / Unit / places, 1, 1_000_000 / places);
        _units = _leastUnits * places;
        _mostWaiting = mostWaiting;
        _limiter = new(new() { PermitLimit = _units, QueueLimit = int.MaxValue / 2 });
    }

    public int Waiting => Volatile.Read(ref _waiting);

    /// <summary>Waits for as long as it takes, as a job can.</summary>
    public async Task<IDisposable> EnterPatientlyAsync(long bytes, CancellationToken cancellation) =>
        Granted(await _limiter.AcquireAsync(UnitsOf(bytes), cancellation));

    /// <exception cref="Refusal">503: too many are waiting, or the wait was too long.</exception>
    public async Task<IDisposable> EnterAsync(long bytes, CancellationToken cancellation)
    {
        if (_limiter.AttemptAcquire(UnitsOf(bytes)) is { IsAcquired: true } atOnce)
        {
            return atOnce;
        }

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(LongestWait);
        try
        {
            return Interlocked.Increment(ref _waiting) <= _mostWaiting
                ? await EnterPatientlyAsync(bytes, patience.Token)
                : throw Refusal.Busy();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Refusal.Busy();
        }
        finally
        {
            Interlocked.Decrement(ref _waiting);
        }
    }

    public void Dispose() => _limiter.Dispose();

    private static RateLimitLease Granted(RateLimitLease lease) => lease.IsAcquired ? lease : throw Refusal.Busy();

    private int UnitsOf(long bytes) => (int)Math.Clamp(bytes / Unit, _leastUnits, _units);
}

/// <summary>The lanes of this process. Saves have their own, so they never wait behind exports.</summary>
internal sealed class Lanes(OctavoOptions options) : IDisposable
{
    private static readonly int Processors = Environment.ProcessorCount;

    public Lane Uploads { get; } = Share(options, percent: 25, places: 2 * Processors);

    /// <summary>For short documents, which so do not wait behind long ones.</summary>
    public Lane LightWork { get; } = Share(options, percent: 5, places: Processors);

    public Lane HeavyWork { get; } = Share(options, percent: 40, places: Processors);

    public Lane Downloads { get; } = Share(options, percent: 10, places: 1000);

    public void Dispose() => Array.ForEach([Uploads, LightWork, HeavyWork, Downloads], lane => lane.Dispose());

    private static Lane Share(OctavoOptions options, int percent, int places) =>
        new(options.MemoryBytes / 100 * percent, places, options.MaxWaitingRequests);
}
