using System.ComponentModel;
using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <summary>
/// What Hangfire calls. It takes a lease on the job's row and renews it while it works, so a job that is delivered
/// twice runs once, and one whose worker dies is handed out again.
/// </summary>
internal sealed partial class JobRunner(
    Store store,
    IServiceScopeFactory scopes,
    OctavoOptions options,
    TimeProvider time,
    JobSignal signal,
    StorageHealth health,
    Telemetry telemetry,
    ILogger<JobRunner> logger)
{
    private const int MostAttempts = 5;

    private DateTime Now => time.GetUtcNow().UtcDateTime;

    [DisplayName("{1} {0}")]
    public async Task RunAsync(Guid id, string kind, CancellationToken stopping)
    {
        var now = Now;
        var until = now + options.JobLease;
        var taken = await store.Jobs
            .Where(row => row.Id == id && row.State == JobState.Queued && (row.IsDispatched || row.Due <= now))
            .ExecuteUpdateAsync(
                set => set.SetProperty(row => row.State, JobState.Running)
                    .SetProperty(row => row.Attempts, row => row.Attempts + 1)
                    .SetProperty(row => row.IsDispatched, false)
                    .SetProperty(row => row.Due, until),
                CancellationToken.None);
        if (taken > 0)
        {
            using var activity = telemetry.Traces.StartActivity("job")?.SetTag("kind", kind);
            var start = Stopwatch.GetTimestamp();
            var job = await store.Jobs.AsNoTracking().FirstAsync(row => row.Id == id, CancellationToken.None);
            await AttemptAsync(job, stopping);
            telemetry.JobSeconds.Record(
                Stopwatch.GetElapsedTime(start).TotalSeconds,
                new KeyValuePair<string, object?>("kind", kind));
            signal.Set();
        }
    }

    private static string ReasonOf(Exception error) => Content.Plain((Refusal.ForShortage(error) ?? error).Message);

    /// <summary>The job's row, for as long as it has been neither cancelled nor taken over.</summary>
    private IQueryable<JobRow> Held(JobRow job) =>
        store.Jobs.Where(row => row.Id == job.Id && row.State == JobState.Running && row.Attempts == job.Attempts);

    private async Task AttemptAsync(JobRow job, CancellationToken stopping)
    {
        var work = new JobWork(job, scopes);
        using var lease = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        try
        {
            if (job.Attempts <= MostAttempts)
            {
                await store.JobParts.Where(part => part.JobId == job.Id).ExecuteDeleteAsync(stopping);

                // On a thread of its own: work that filled the pool would keep leases from being renewed.
                var running = Task.Factory.StartNew(
                    () => work.RunAsync(lease.Token),
                    lease.Token,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default);
                await WatchAsync(job, work, running.Unwrap(), lease, stopping);
            }

            await FinishAsync(
                job,
                work,
                job.Attempts > MostAttempts ? "The job's worker stopped every time that it was tried." : work.Error);
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            // A stop that was asked for is no fault of the job's.
            await RequeueAsync(job, Now, job.Attempts - 1, job.Error);
        }
        catch (Exception error) when (JobWork.IsPassing(error) && job.Attempts < MostAttempts)
        {
            health.Note(error);
            var due = Now + (options.RetryDelay * Math.Pow(2, job.Attempts - 1));
            await RequeueAsync(job, due, job.Attempts, ReasonOf(error));
        }
        catch (Exception error)
        {
            LogFailure(error, job.Id);
            await FinishAsync(job, work, ReasonOf(error));
        }
    }

    private async Task WatchAsync(
        JobRow job, JobWork work, Task running, CancellationTokenSource lease, CancellationToken stopping)
    {
        var start = Stopwatch.GetTimestamp();
        var isSlow = false;
        var beat = TimeSpan.FromSeconds(Math.Min(0.5, options.JobLease.TotalSeconds / 4));
        try
        {
            while (await Task.WhenAny(running, Task.Delay(beat, stopping)) != running)
            {
                // The process will not wait for work that is slow to notice.
                stopping.ThrowIfCancellationRequested();
                if (!await RenewAsync(job, work.Progress))
                {
                    await lease.CancelAsync();
                }
                else if (!isSlow && Stopwatch.GetElapsedTime(start) > options.SlowJob)
                {
                    isSlow = true;
                    _ = NotifyAsync(new JobNotice(job.Id, job.Kind, Error: null));
                }
            }
        }
        finally
        {
            await lease.CancelAsync();
        }

        await running;
    }

    private async Task<bool> RenewAsync(JobRow job, double progress)
    {
        var until = Now + options.JobLease;
        return await Held(job).ExecuteUpdateAsync(set =>
            set.SetProperty(row => row.Due, until).SetProperty(row => row.Progress, progress)) > 0;
    }

    private Task<int> RequeueAsync(JobRow job, DateTime due, int attempts, string? error) =>
        Held(job).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.State, JobState.Queued)
            .SetProperty(row => row.Due, due)
            .SetProperty(row => row.Attempts, attempts)
            .SetProperty(row => row.Error, error));

    private async Task FinishAsync(JobRow job, JobWork work, string? error)
    {
        var now = Now;
        var results = work.Results;
        var state = error is null ? JobState.Succeeded : JobState.Failed;
        var reason = error is null ? null : Content.Plain(error);
        var ended = job.AutomaticFor is not null && error is null
            ? await Held(job).ExecuteDeleteAsync()
            : await Held(job).ExecuteUpdateAsync(set => set.SetProperty(row => row.State, state)
                .SetProperty(row => row.Progress, work.Progress)
                .SetProperty(row => row.Finished, now)
                .SetProperty(row => row.Error, reason)
                .SetProperty(row => row.Results, results)
                .SetProperty(row => row.OutputName, work.OutputName));
        if (ended > 0 && error is not null)
        {
            await NotifyAsync(new JobNotice(job.Id, job.Kind, error));
        }
    }

    private async Task NotifyAsync(JobNotice notice)
    {
        try
        {
            await (options.OnJobNotice?.Invoke(notice) ?? Task.CompletedTask);
        }
        catch (Exception error)
        {
            LogNoticeFailure(error, notice.Id);
        }
    }

    [LoggerMessage(LogLevel.Error, "Job {Id} failed.")]
    private partial void LogFailure(Exception error, Guid id);

    [LoggerMessage(LogLevel.Error, "The notice of job {Id} could not be given.")]
    private partial void LogNoticeFailure(Exception error, Guid id);
}
