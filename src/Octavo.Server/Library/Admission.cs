namespace Octavo.Server.Library;

/// <summary>
/// The place that a request, or a job's step, has in a <see cref="Lane"/>. It has at most one, and gives that up before
/// it waits for another, so no two can wait for each other.
/// </summary>
internal sealed class Admission(Lanes lanes) : IDisposable
{
    /// <summary>A body, a document's JSON or a download of fewer bytes is light work.</summary>
    public const int Light = 256 * 1024;

    // The JSON, the nodes with their text in UTF-16, the pages and the output, with what growing buffers waste.
    private const int MemoryForEachByte = 10;

    private IDisposable? _place;

    /// <summary>Ends the waiting and the work: the client has gone, or the job is cancelled.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>Whether it waits however long the queue is, and is never refused.</summary>
    public bool IsPatient { get; set; }

    /// <summary>Waits for room to read and store a document of that size.</summary>
    public async Task ForUploadAsync(long size)
    {
        Leave();
        _place = size < Light ? null : await EnterAsync(lanes.Uploads, size * MemoryForEachByte);
    }

    /// <summary>Waits for room and a processor, to lay out or convert a document of that size.</summary>
    public async Task ForWorkAsync(long size)
    {
        Leave();
        _place = await EnterAsync(size < Light ? lanes.LightWork : lanes.HeavyWork, size * MemoryForEachByte);
    }

    /// <summary>
    /// Waits for room to hold a file while its client reads it. The file may be in memory already, so the earlier place
    /// is kept meanwhile; those in this lane wait for no other.
    /// </summary>
    public async Task ForDownloadAsync(long size)
    {
        var place = size < Light ? null : await EnterAsync(lanes.Downloads, size);
        Leave();
        _place = place;
    }

    /// <summary>Runs admitted work on a thread of its own: on the pool's few, it would hold up every request.</summary>
    public Task<T> RunAsync<T>(Func<T> work) => _place is null
        ? Task.FromResult(work())
        : Task.Factory.StartNew(work, Cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public void Leave()
    {
        _place?.Dispose();
        _place = null;
    }

    public void Dispose() => Leave();

    private Task<IDisposable> EnterAsync(Lane lane, long bytes) =>
        IsPatient ? lane.EnterPatientlyAsync(bytes, Cancellation) : lane.EnterAsync(bytes, Cancellation);
}
