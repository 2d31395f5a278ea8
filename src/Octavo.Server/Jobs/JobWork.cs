using System.Data.Common;
using System.Text.Json;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <summary>One attempt at a job. A document that is at fault is recorded, and stops no other.</summary>
internal sealed class JobWork(JobRow job, IServiceScopeFactory scopes)
{
    private readonly List<DocumentResult> _results = [];
    private double _ofCurrent;

    /// <summary>The name of the file that it made, once that is stored whole.</summary>
    public string? OutputName { get; private set; }

    public double Progress => Math.Min(1, (_results.Count + _ofCurrent) / job.Documents.Length);

    public string Results => JsonSerializer.Serialize(_results, JsonSerializerOptions.Web);

    public string? Error =>
        _results.FindAll(result => result.Error is not null) switch
        {
            [] => null,
            [var only] when job.Documents.Length == 1 => only.Error,
            var failed => FormattableString.Invariant(
                $"{failed.Count} of {job.Documents.Length} documents failed. The first: {failed[0].Error}"),
        };

    /// <summary>Whether trying again may help: the database, the disk or the network was at fault.</summary>
    public static bool IsPassing(Exception? error) =>
        error is not null
        && (
            error
                is DbException
                    or IOException
                    or HttpRequestException
                    or TimeoutException
                    or OperationCanceledException
            || IsPassing(error.InnerException));

    public async Task RunAsync(CancellationToken cancellation)
    {
        var kind = JobKind.Named(job.Kind);
        var options = JsonSerializer.Deserialize<JobOptions>(job.Options, JsonSerializerOptions.Web)!;
        await using var parts = new PartStream(job, scopes, cancellation);
        var output = new JobOutput(parts);
        foreach (var id in job.Documents)
        {
            cancellation.ThrowIfCancellationRequested();
            await using var scope = scopes.CreateAsyncScope();
            var access = scope.ServiceProvider.GetRequiredService<Access>();
            access.User = new OctavoUser(job.Owner, job.OwnerIsAdministrator);
            var admission = scope.ServiceProvider.GetRequiredService<Admission>();
            admission.IsPatient = true;
            admission.Cancellation = cancellation;
            try
            {
                var document = await access.RequireAsync(id, kind.Needs, evenIfDeleted: job.AutomaticFor is not null);
                var result = await kind.RunAsync(new JobStep(job.Id, options, document, scope.ServiceProvider)
                {
                    Output = output,
                    Report = share => _ofCurrent = share,
                    Cancellation = cancellation,
                });
                _results.Add(
                    result is PartlyDone partly ? new(id, partly.Result, partly.Error) : new(id, result, null));
            }
            catch (Exception error) when (Requested.StatusOf(error) is not null)
            {
                _results.Add(new(id, null, error.Message));
            }

            _ofCurrent = 0;
        }

        OutputName = output.Finish();
    }

    private sealed record DocumentResult(Guid Document, object? Result, string? Error);
}
