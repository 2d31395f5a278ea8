using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Upkeep;

/// <summary>Thins versions and removes old jobs, apart from any request. Every process runs one.</summary>
internal sealed partial class Housekeeping(IServiceScopeFactory scopes, TimeProvider time, ILogger<Housekeeping> logger)
    : BackgroundService
{
    private const int MostDocumentsAtOnce = 100;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan JobRetention = TimeSpan.FromDays(7);

    public async Task TidyAsync(DateTime now, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var store = scope.ServiceProvider.GetRequiredService<Store>();
        await RemoveOldJobsAsync(store, now);
        var due = store.Documents.AsNoTracking().Where(row => row.ThinAfter <= now).OrderBy(row => row.ThinAfter);
        foreach (var document in await due.Take(MostDocumentsAtOnce).ToListAsync(cancellation))
        {
            await ThinAsync(document, now, cancellation);
        }

        if (store.Database.IsSqlite())
        {
            // Left to itself, SQLite may keep weeks of light use in its log alone, which a copy of the file would lack.
            await store.Database.ExecuteSqlAsync($"PRAGMA wal_checkpoint(PASSIVE)", cancellation);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await TidyAsync(time.GetUtcNow().UtcDateTime, stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                LogFailure(error);
            }

            await Task.Delay(Interval, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task RemoveOldJobsAsync(Store store, DateTime now)
    {
        var oldest = now - JobRetention;
        await store.Jobs.Where(job => job.Finished < oldest).ExecuteDeleteAsync();
        await store.JobParts
            .Where(part => !store.Jobs.Any(job =>
                job.Id == part.JobId
                && job.Attempts == part.Attempt
                && (job.State == JobState.Running || job.OutputName != null)))
            .ExecuteDeleteAsync();
    }

    private async Task ThinAsync(DocumentRow document, DateTime now, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var admission = scope.ServiceProvider.GetRequiredService<Admission>();
        admission.IsPatient = true;
        admission.Cancellation = cancellation;
        await scope.ServiceProvider.GetRequiredService<VersionThinner>().ThinAsync(document, now);
    }

    [LoggerMessage(LogLevel.Warning, "Old versions and jobs could not be removed, and will be tried again.")]
    private partial void LogFailure(Exception error);
}
