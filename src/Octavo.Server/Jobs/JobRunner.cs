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
    Telemetry telemetry,
    ILogger<JobRunner> logger)
{
    private const int MostAttempts = 5;

    private DateTime Now => time.GetUtcNow().UtcDateTime;

    [DisplayName("{1} {0}")]
    public async Task RunAsync(Guid id, string kind, CancellationToken stopping)
    {
        var (now, until) = (Now, Now + options.JobLease);
        var taken = await store.Jobs
            .Where(row => row.Id == id && row.State == JobState.Queued && (row.IsDispatched || row.Due <= now))
            .ExecuteUpdateAsync(
                set => set.SetProperty(row => row.State, JobState.Running)
                    .SetProperty(row => row.Attempts, row => row.Attempts + 1)
                    .SetProperty(row => row.IsDispatched, false)
                    .SetProperty(row => row.Due, until),
                stopping);
        if (taken > 0)
        {
            using var activity = telemetry.Traces.StartActivity("job")?.SetTag("kind", kind);
            var start = Stopwatch.GetTimestamp();
            await AttemptAsync(await store.Jobs.AsNoTracking().FirstAsync(row => row.Id == id, stopping), stopping);
            telemetry.JobSeconds.Record(
                Stopwatch.GetElapsedTime(start).TotalSeconds,
                new KeyValuePair<string, object?>("kind", kind));
            signal.Set();
        }
    }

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
                // On a thread of its own: work that filled the pool would keep leases from being renewed.
                var running = Task.Factory.StartNew(
                    () => work.RunAsync(lease.Token),
                    lease.Token,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default);
                await WatchAsync(job, work, running.Unwrap(), lease);
            }

            await FinishAsync(
                job,
                work,
                job.Attempts > MostAttempts ? "The job's worker stopped every time that it was tried." : work.Error);
        }
        catch (Exception error)
            when (stopping.IsCancellationRequested || (JobWork.IsPassing(error) && job.Attempts < MostAttempts))
        {
            var due = stopping.IsCancellationRequested
                ? Now
                : Now + (options.RetryDelay * Math.Pow(2, job.Attempts - 1));
            var reason = Content.Plain(error.Message);
            await Held(job)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(row => row.State, JobState.Queued)
                            .SetProperty(row => row.Due, due)
                            .SetProperty(row => row.Error, reason),
                    CancellationToken.None);
        }
        catch (Exception error)
        {
            LogFailure(error, job.Id);
            await FinishAsync(job, work, error.Message);
        }
    }

    private async Task WatchAsync(JobRow job, JobWork work, Task running, CancellationTokenSource lease)
    {
        var (start, isSlow) = (Stopwatch.GetTimestamp(), false);
        var beat = TimeSpan.FromSeconds(Math.Min(0.5, options.JobLease.TotalSeconds / 4));
        try
        {
            while (await Task.WhenAny(running, Task.Delay(beat, CancellationToken.None)) != running)
            {
                var (until, progress) = (Now + options.JobLease, work.Progress);
                if (await Held(job)
                        .ExecuteUpdateAsync(set =>
                            set.SetProperty(row => row.Due, until).SetProperty(row => row.Progress, progress)) == 0)
                {
                    await lease.CancelAsync();
                }
                else if (!isSlow && (isSlow = Stopwatch.GetElapsedTime(start) > options.SlowJob))
                {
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

    private async Task FinishAsync(JobRow job, JobWork work, string? error)
    {
        var ((name, output), now, results) = (work.Output.Finish(), Now, work.Results);
        var (state, reason) = error is null ? (JobState.Succeeded, null) : (JobState.Failed, Content.Plain(error));
        var ended = job.AutomaticFor is not null && error is null
            ? await Held(job).ExecuteDeleteAsync()
            : await Held(job).ExecuteUpdateAsync(set => set.SetProperty(row => row.State, state)
                .SetProperty(row => row.Progress, work.Progress)
                .SetProperty(row => row.Finished, now)
                .SetProperty(row => row.Error, reason)
                .SetProperty(row => row.Results, results)
                .SetProperty(row => row.OutputName, name)
                .SetProperty(row => row.Output, output));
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
