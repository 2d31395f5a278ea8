using System.Text.Json;

namespace Octavo.App.Service;

internal sealed record MergeOptions(string Format, byte[] File, string? Culture, bool BlankMissing);

internal sealed record MergeRequest(Guid[] Documents, MergeOptions Options)
{
    public string Kind { get; } = "merge";
}

/// <param name="Written">The number of files.</param>
/// <param name="Faults">One for each row that gave none, such as <c>row 3: there is no value for name</c>.</param>
/// <param name="Warnings">What was guessed of the data, or left out of the files.</param>
/// <param name="NeedsCulture">Whether a row failed for want of a culture.</param>
internal sealed record MergeResult(
    int Written, IReadOnlyList<string> Faults, IReadOnlyList<string>? Warnings, bool NeedsCulture);

internal sealed record TemplateResult(MergeResult? Result);

/// <summary>A merge. Its progress is from 0 to 1, and its output is the address of a file.</summary>
internal sealed record Job(
    Guid Id, string State, double Progress, string? Error, IReadOnlyList<TemplateResult>? Results, string? Output)
{
    public bool IsQueued => State == "queued";

    public bool IsAtWork => IsQueued || State == "running";

    public bool IsCancelled => State == "cancelled";

    public MergeResult? Result => Results is [var only] ? only.Result : null;
}

/// <summary>The service's jobs, of which the application starts only merges.</summary>
internal sealed class Jobs(Connection connection)
{
    /// <summary>A request with the key of an earlier one gets that one's job.</summary>
    public Task<Job> MergeAsync(Guid template, MergeOptions options, Guid key)
    {
        var request = Request.OfJson("POST", "jobs", new([template], options), Answers.Default.MergeRequest);
        request.Headers["Idempotency-Key"] = $"{key}";
        return SendAsync(request);
    }

    public Task<Job> GetAsync(Guid id) => SendAsync(new("GET", $"jobs/{id}"));

    public Task<Job> CancelAsync(Guid id) => SendAsync(new("POST", $"jobs/{id}/cancel"));

    private async Task<Job> SendAsync(Request request) =>
        JsonSerializer.Deserialize((await connection.SendAsync(request)).Body, Answers.Default.Job)!;
}
