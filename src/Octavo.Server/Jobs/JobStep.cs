using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <summary>A job's work on one of its documents.</summary>
internal sealed record JobStep(Guid JobId, JobOptions Options, DocumentRow Document, IServiceProvider Services)
{
    public required JobOutput Output { get; init; }

    /// <summary>Hears how much of this step is done, from 0 to 1.</summary>
    public required Action<double> Report { get; init; }

    public required CancellationToken Cancellation { get; init; }

    public T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();

    /// <summary>Waits for room, and works on the newest version.</summary>
    public async Task<T> ReadAsync<T>(Func<Document, T> work)
    {
        var (content, _) = await Get<Versions>().LoadAsync(Document);
        return await Get<Admission>().RunAsync(() => work(content));
    }
}

/// <summary>What a step gives when it has done part of its work and failed at the rest.</summary>
internal sealed record PartlyDone(object Result, string Error);
