using System.Text.Json.Serialization;

namespace Octavo.Server.Storage;

[JsonConverter(typeof(CamelCase<JobState>))]
internal enum JobState
{
    Queued,
    Running,
    Succeeded,
    Failed,
    Cancelled,
}

[JsonConverter(typeof(CamelCase<JobPriority>))]
internal enum JobPriority
{
    High,
    Normal,
    Low,
}

/// <summary>A job. This row is the truth; Hangfire only carries its id to a worker.</summary>
internal sealed class JobRow
{
    public const string IndexKind = "index";

    public Guid Id { get; init; }

    public required string Kind { get; init; }

    public JobPriority Priority { get; init; }

    public JobState State { get; set; }

    public required string Owner { get; init; }

    public bool OwnerIsAdministrator { get; init; }

    /// <summary>The document whose save asked for the job; null for one that a user asked for.</summary>
    public Guid? AutomaticFor { get; init; }

    public required Guid[] Documents { get; init; }

    /// <summary>In JSON.</summary>
    public string Options { get; init; } = "{}";

    public double Progress { get; set; }

    public int Attempts { get; set; }

    public DateTime Created { get; init; }

    /// <summary>
    /// When it is to be handed to a worker, again if need be. A running job's worker keeps putting it off.
    /// </summary>
    public DateTime Due { get; set; }

    /// <summary>Whether it has been handed over and is waiting for a worker.</summary>
    public bool IsDispatched { get; set; }

    public DateTime? Finished { get; set; }

    public string? Error { get; set; }

    /// <summary>In JSON, an entry for each document.</summary>
    public string? Results { get; set; }

    /// <summary>The name of the file that the parts of the last attempt make up; null if there is none.</summary>
    public string? OutputName { get; set; }
}

/// <summary>A piece of a job's output, which is neither written nor read all at once.</summary>
internal sealed class JobPartRow
{
    public Guid JobId { get; init; }

    /// <summary>Keeps apart what is written by a worker that has lost its lease.</summary>
    public int Attempt { get; init; }

    public int Number { get; init; }

    public required byte[] Content { get; init; }
}
