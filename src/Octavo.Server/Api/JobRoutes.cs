using System.Text.Json;
using Hangfire;
using Hangfire.Dashboard;
using Octavo.Formats;
using Octavo.Server.Jobs;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

/// <param name="Kind">What to do.</param>
/// <param name="Documents">What to do it to.</param>
/// <param name="All">Instead of a list, every document that the user has the role for.</param>
/// <param name="Priority">By default high for one document, and low for many.</param>
/// <param name="Options">What the kind needs.</param>
internal sealed record JobRequest(
    string? Kind,
    Guid[]? Documents,
    bool All,
    JobPriority? Priority,
    JobOptions? Options);

internal sealed record JobInfo(
    Guid Id,
    string Kind,
    JobPriority Priority,
    JobState State,
    double Progress,
    int Attempts,
    DateTime Created,
    DateTime? Finished)
{
    public string? Error { get; init; }

    public JsonElement? Results { get; init; }

    /// <summary>The address of the file that the job made.</summary>
    public string? Output { get; init; }
}

internal sealed record JobList(IReadOnlyList<JobInfo> Items);

/// <summary>Asking for jobs, and following them.</summary>
internal static class JobRoutes
{
    private const int MostDocuments = 10_000;
    private const int MostListed = 100;

    public static void Map(RouteGroupBuilder api)
    {
        api.MapPost("jobs", SubmitAsync).Produces<JobInfo>(StatusCodes.Status202Accepted).WithSummary("Queues a job");
        api.MapGet("jobs", ListAsync).WithSummary("Lists the newest jobs, without their results");
        api.MapGet("jobs/{id:guid}", InfoAsync).WithSummary("Gives a job's state, progress and results");
        api.MapPost("jobs/{id:guid}/cancel", CancelAsync).WithSummary("Stops a job; what it has saved stays");
        api.MapGet("jobs/{id:guid}/output", OutputAsync).WithSummary("Gives the file or archive that a job made");
        api.Map("hangfire/{**path}", DashboardAsync).ExcludeFromDescription();
    }

    private static async Task<IResult> SubmitAsync(
        JobRequest request, HttpContext context, Access access, Store store, JobSignal signal)
    {
        Task<JobInfo?> FindAsync(Guid id) => Summaries(store.Jobs.Where(job => job.Id == id)).FirstOrDefaultAsync();
        async Task<JobInfo> QueueAsync(Guid id)
        {
            store.Add(await JobForAsync(id, request, context, access));
            await store.SaveChangesAsync();
            signal.Set();
            return await InfoAsync(id, context, access, store);
        }

        var queued = await Idempotency.OnceAsync(context, FindAsync, QueueAsync);
        return Results.Accepted(context.AddressOf($"jobs/{queued.Id}"), queued);
    }

    private static async Task<JobRow> JobForAsync(Guid id, JobRequest request, HttpContext context, Access access)
    {
        var kind = JobKind.Named(request.Kind);
        var options = request.Options ?? new();
        var named = request.Documents?.Distinct().Take(MostDocuments + 1).ToList() ?? [];
        var rows = await access.Readable.Where(row => row.Deleted == null && (request.All || named.Contains(row.Id)))
            .OrderBy(row => row.Id).Take(MostDocuments + 1).ToListAsync();
        var allowed = rows.Zip(await access.RolesAsync(rows))
            .Where(each => each.Second >= kind.Needs)
            .Select(each => each.First.Id)
            .ToList();
        foreach (var refused in named.Except(allowed))
        {
            await access.RequireAsync(refused, kind.Needs);
        }

        if (options.Template is { } template)
        {
            await access.RequireAsync(template, Role.Viewer);
        }

        kind.Check?.Invoke(options, context.RequestServices);
        var ids = request.All ? allowed : named;
        var now = context.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow().UtcDateTime;
        return new JobRow
        {
            Id = id,
            Kind = kind.Name,
            Priority = request.Priority ?? (ids.Count == 1 ? JobPriority.High : JobPriority.Low),
            Owner = access.User.Id,
            OwnerIsAdministrator = access.User.IsAdministrator,
            Documents =
                ids.Count > 0 && rows.Count <= MostDocuments
                    ? [.. ids]
                    : throw Refusal.BadRequest(
                        $"A job takes from 1 to {MostDocuments} 'documents', or 'all' of no more than that."),
            Options = JsonSerializer.Serialize(options, JsonSerializerOptions.Web),
            Created = now,
            Due = now,
        };
    }

    private static async Task<JobList> ListAsync(Access access, Store store) =>
        new(
            await Summaries(
                    Own(access, store)
                        .Where(job => job.AutomaticFor == null || job.State == JobState.Failed)
                        .OrderByDescending(job => job.Created)
                        .Take(MostListed))
                .ToListAsync());

    private static async Task<JobInfo> InfoAsync(Guid id, HttpContext context, Access access, Store store)
    {
        var job = await RequireAsync(id, access, store);
        var info = await Summaries(job).FirstAsync();
        var more = await job.Select(row => new { row.Error, row.Results, row.OutputName }).FirstAsync();
        return info with
        {
            Error = more.Error,
            Results = more.Results is null ? null : JsonElement.Parse(more.Results),
            Output = more.OutputName is null ? null : context.AddressOf($"jobs/{id}/output"),
        };
    }

    private static async Task<JobInfo> CancelAsync(
        Guid id,
        HttpContext context,
        Access access,
        Store store,
        TimeProvider time)
    {
        var now = time.GetUtcNow().UtcDateTime;
        await Own(access, store)
            .Where(job => job.Id == id && job.Finished == null)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(job => job.State, JobState.Cancelled).SetProperty(job => job.Finished, now));
        return await InfoAsync(id, context, access, store);
    }

    private static async Task<IResult> OutputAsync(Guid id, HttpContext context, Access access, Store store)
    {
        var job = await RequireAsync(id, access, store);
        var output = await job.Select(row => new { row.OutputName, row.Attempts }).FirstAsync();
        var name = output.OutputName ?? throw Refusal.NotFound("output");
        var parts = store.JobParts.Where(part => part.JobId == id && part.Attempt == output.Attempts);
        var lengths = await parts.Select(part => (long)part.Content.Length).ToListAsync();

        // Each part is a query of its own, so a slow client holds no connection to the database.
        async Task WriteAsync(Stream body)
        {
            foreach (var number in Enumerable.Range(0, lengths.Count))
            {
                var content = parts.Where(part => part.Number == number).Select(part => part.Content);
                await body.WriteAsync(await content.FirstAsync(), context.RequestAborted);
            }
        }

        context.Sandbox();
        context.Response.ContentLength = lengths.Sum();
        return Results.Stream(WriteAsync, Format.Named(Path.GetExtension(name))?.MediaType ?? "application/zip", name);
    }

    private static IQueryable<JobRow> Own(Access access, Store store) =>
        store.Jobs.Where(job => access.User.IsAdministrator || job.Owner == access.User.Id);

    private static IQueryable<JobInfo> Summaries(IQueryable<JobRow> jobs) => jobs.Select(job =>
        new JobInfo(job.Id, job.Kind, job.Priority, job.State, job.Progress, job.Attempts, job.Created, job.Finished));

    /// <summary>A job's results quote its documents, so they go with the right to read those.</summary>
    private static async Task<IQueryable<JobRow>> RequireAsync(Guid id, Access access, Store store)
    {
        var job = Own(access, store).Where(row => row.Id == id);
        var documents = (await job.Select(row => row.Documents).FirstOrDefaultAsync())?.ToList()
            ?? throw Refusal.NotFound("job");
        return await access.Readable.CountAsync(row => documents.Contains(row.Id)) == documents.Count
            ? job
            : throw new Refusal(
                StatusCodes.Status403Forbidden,
                "The job has a document that is erased or no longer shared.");
    }

    private static async Task DashboardAsync(HttpContext context, Access access, JobQueues queues)
    {
        if (!access.User.IsAdministrator)
        {
            throw new Refusal(StatusCodes.Status403Forbidden, "The dashboard is for administrators.");
        }

        // It only shows: the jobs' own rows say what is to be done.
        var settings = new DashboardOptions
        {
            Authorization = [],
            IsReadOnlyFunc = _ => true,
            DisplayStorageConnectionString = false,
        };
        context.Request.PathBase = context.AddressOf("hangfire");
        context.Request.Path = $"/{context.GetRouteValue("path")}";
        await new AspNetCoreDashboardMiddleware(
            _ => throw Refusal.NotFound("page"),
            queues.Storage,
            settings,
            DashboardRoutes.Routes).Invoke(context);
    }
}
