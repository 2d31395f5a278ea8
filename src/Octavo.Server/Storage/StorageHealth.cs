using System.Security.Cryptography;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Octavo.Server.Storage;

/// <summary>Tells whether the database answers, and has room for a save.</summary>
internal sealed class StorageHealth(IServiceScopeFactory scopes, OctavoOptions options) : IHealthCheck
{
    private const int LeastFreeBytes = 1024 * 1024;

    private volatile bool _wasFull;

    /// <summary>If the error is about a full disk, the check fails from now until a trial write succeeds.</summary>
    public void Note(Exception error)
    {
        if (Faults.IsFullDisk(error))
        {
            _wasFull = true;
        }
    }

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default)
    {
        await using var scope = scopes.CreateAsyncScope();
        var store = scope.ServiceProvider.GetRequiredService<Store>();
        await store.Documents.AnyAsync(cancellationToken);
        if (_wasFull)
        {
            _wasFull = !await CanWriteAsync(store);
        }

        return _wasFull || IsFolderFull()
            ? HealthCheckResult.Unhealthy("The database's disk is full.")
            : HealthCheckResult.Healthy();
    }

    private static async Task<bool> CanWriteAsync(Store store)
    {
        // A part of no job, which housekeeping would remove if this could not. Random bytes cannot be compressed.
        var trial = new JobPartRow { JobId = Guid.NewGuid(), Content = RandomNumberGenerator.GetBytes(LeastFreeBytes) };
        try
        {
            store.Add(trial);
            await store.SaveChangesAsync();
            await store.JobParts.Where(row => row.JobId == trial.JobId).ExecuteDeleteAsync();
            return true;
        }
        catch (Exception error) when (Faults.IsFullDisk(error))
        {
            return false;
        }
    }

    private bool IsFolderFull()
    {
        // Windows tells the room of drives only, and not of network shares.
        var folder = Path.GetFullPath(options.DataDirectory);
        return options.Postgres is null
            && !folder.StartsWith(@"\\", StringComparison.Ordinal)
            && new DriveInfo(folder).AvailableFreeSpace < LeastFreeBytes;
    }
}
