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
    // Only so many of each queue wait in Hangfire, or a long backlog would be handed over again and again.
    private const int MostWaiting = 32;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        // Opened here, so that a fault stops the start.
        _ = queues.Storage;
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var workers = queues.StartWorkers();
        while (queues.AreRead && !stoppingToken.IsCancellationRequested)
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                var jobs = scope.ServiceProvider.GetRequiredService<Store>().Jobs;
                var now = time.GetUtcNow().UtcDateTime;
                await ReclaimAsync(jobs, now);
                foreach (var queue in JobQueue.All)
                {
                    await DispatchAsync(jobs, queue, now);
                }
            }
            catch (Exception error)
            {
                LogFailure(error);
            }

            await signal.WaitAsync(Interval, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        workers.ForEach(worker => worker.SendStop());
        workers.ForEach(worker => worker.Dispose());
    }

    private static async Task ReclaimAsync(IQueryable<JobRow> jobs, DateTime now)
    {
        var lost = jobs.Where(job =>
            job.Due <= now && (job.State == JobState.Running || (job.State == JobState.Queued && job.IsDispatched)));
        if (await lost.AnyAsync())
        {
            await lost.ExecuteUpdateAsync(set =>
                set.SetProperty(job => job.State, JobState.Queued).SetProperty(job => job.IsDispatched, false));
        }
    }

    private async Task DispatchAsync(IQueryable<JobRow> jobs, JobQueue queue, DateTime now)
    {
        var queued = jobs.Where(job =>
            job.State == JobState.Queued
            && job.Priority == queue.Priority
            && job.AutomaticFor != null == queue.IsAutomatic);
        var room = MostWaiting - await queued.CountAsync(job => job.IsDispatched == true);
        if (room < MostWaiting / 2)
        {
            return;
        }

        var due = queued.Where(job => job.IsDispatched == false && job.Due <= now);
        var next = await due.OrderBy(job => job.Due).Take(room).Select(job => new { job.Id, job.Kind }).ToListAsync();
        var ids = next.ConvertAll(job => job.Id);
        var until = now + options.JobLease;
        if (ids.Count > 0
            && await due.Where(job => ids.Contains(job.Id)).ExecuteUpdateAsync(set =>
                set.SetProperty(job => job.IsDispatched, true).SetProperty(job => job.Due, until)) > 0)
        {
            next.ForEach(job => queues.Enqueue(job.Id, job.Kind, queue));
        }
    }

    [LoggerMessage(LogLevel.Warning, "Jobs could not be handed out, and will be tried again.")]
    private partial void LogFailure(Exception error);
}
