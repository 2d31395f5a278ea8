using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <summary>
/// Hands the jobs that are due to Hangfire, again if they have not been heard of. Every process runs one.
/// </summary>
internal sealed partial class Dispatcher(
    IServiceScopeFactory scopes,
    JobQueues queues,
    JobSignal signal,
    OctavoOptions options,
    TimeProvider time,
    ILogger<Dispatcher> logger) : BackgroundService
{
    // Only so many of each priority wait in Hangfire, or a long backlog would be handed over again and again.
    private const int MostWaiting = 32;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Retention = TimeSpan.FromDays(7);

    private DateTime _nextSweep;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        // Opened here, so that a fault stops the start.
        _ = queues.Storage;
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var workers = options.Workers > 0 ? queues.StartWorkers() : null;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await DispatchAsync(
                    scope.ServiceProvider.GetRequiredService<Store>().Jobs,
                    time.GetUtcNow().UtcDateTime);
            }
            catch (Exception error)
            {
                LogFailure(error);
            }

            await signal.WaitAsync(Interval, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task DispatchAsync(IQueryable<JobRow> jobs, DateTime now)
    {
        if (now > _nextSweep)
        {
            var oldest = now - Retention;
            await jobs.Where(job => job.Finished < oldest).ExecuteDeleteAsync();
            _nextSweep = now.AddHours(1);
        }

        var lost = jobs.Where(job =>
            job.Due <= now && (job.State == JobState.Running || (job.State == JobState.Queued && job.IsDispatched)));
        if (await lost.AnyAsync())
        {
            await lost.ExecuteUpdateAsync(set =>
                set.SetProperty(job => job.State, JobState.Queued).SetProperty(job => job.IsDispatched, false));
        }

        foreach (var priority in Enum.GetValues<JobPriority>())
        {
            var queued = jobs.Where(job => job.State == JobState.Queued && job.Priority == priority);
            var room = MostWaiting - await queued.CountAsync(job => job.IsDispatched == true);
            var due = queued.Where(job => job.IsDispatched == false && job.Due <= now);
            var next =
                room < MostWaiting / 2
                    ? []
                    : await due.OrderBy(job => job.Due)
                        .Take(room)
                        .Select(job => new { job.Id, job.Kind })
                        .ToListAsync();
            var (ids, until) = (next.ConvertAll(job => job.Id), now + options.JobLease);
            if (ids.Count > 0
                && await due.Where(job => ids.Contains(job.Id))
                    .ExecuteUpdateAsync(set =>
                        set.SetProperty(job => job.IsDispatched, true).SetProperty(job => job.Due, until)) > 0)
            {
                next.ForEach(job => queues.Enqueue(job.Id, job.Kind, priority));
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Jobs could not be handed out, and will be tried again.")]
    private partial void LogFailure(Exception error);
}
