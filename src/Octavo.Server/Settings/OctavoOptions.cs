using System.Security.Claims;

namespace Octavo.Server;

/// <summary>Whoever makes a request. An administrator has every right on every document.</summary>
public sealed record OctavoUser(string Id, bool IsAdministrator = false);

/// <summary>A job that has failed for good, or is taking long.</summary>
/// <param name="Id">The job's.</param>
/// <param name="Kind">As the API names it.</param>
/// <param name="Error">Why it failed; null for one that is only slow.</param>
public sealed record JobNotice(Guid Id, string Kind, string? Error);

/// <summary>The settings of the document service. The defaults need no set-up.</summary>
public sealed class OctavoOptions
{
    /// <summary>The role that <see cref="Identify"/> takes for an administrator, unless it is replaced.</summary>
    public const string AdministratorRole = "octavo-admin";

    /// <summary>The folder of the SQLite database. By default, one in the user's data folder.</summary>
    public string DataDirectory { get; set; } =
        Path.Join(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify),
            "Octavo");

    /// <summary>
    /// A connection string for PostgreSQL, which any number of processes may share, instead of SQLite.
    /// </summary>
    public string? Postgres { get; set; }

    /// <summary>
    /// Says who makes a request; null gives 401. By default, the user that the host has authenticated.
    /// </summary>
    public Func<HttpContext, OctavoUser?> Identify { get; set; } =
        context =>
            context.User is { Identity.IsAuthenticated: true } user
            && (user.FindFirstValue(ClaimTypes.NameIdentifier) ?? user.FindFirstValue("sub") ?? user.Identity.Name)
                is { } id
                ? new OctavoUser(id, user.IsInRole(AdministratorRole))
                : null;

    /// <summary>
    /// Gives the id of the user that someone names in order to share with them; null, for no such user, gives 404. By
    /// default the name is taken for the id.
    /// </summary>
    public Func<HttpContext, string, Task<string?>> FindUser { get; set; } =
        (_, name) => Task.FromResult<string?>(name);

    /// <summary>
    /// The memory that uploads, exports and jobs may plan on together. By default, all that the process may have.
    /// </summary>
    public long MemoryBytes { get; set; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>How many requests may wait for their turn at one kind of heavy work. More get 503.</summary>
    public int MaxWaitingRequests { get; set; } = 100;

    /// <summary>A larger body is refused with 413: 64 MB by default.</summary>
    public long MaxRequestBytes { get; set; } = 64 * 1024 * 1024;

    /// <summary>For each user, in each process. Null is no limit.</summary>
    public int? RequestsPerMinute { get; set; } = 1200;

    /// <summary>The node types, and the limits for what is uploaded.</summary>
    public LoadOptions Loading { get; set; } = new();

    /// <summary>Fonts and page settings for exports.</summary>
    public PrintOptions Printing { get; set; } = new();

    /// <summary>
    /// How many jobs of any priority this process runs at once; one more place is kept for high priority, and one for
    /// indexing. With none, it leaves all jobs to other processes.
    /// </summary>
    public int Workers { get; set; } = Environment.ProcessorCount;

    /// <summary>How long a job's worker may be silent before another takes the job over.</summary>
    public TimeSpan JobLease { get; set; } = TimeSpan.FromSeconds(15);

    /// <summary>The wait before a job that met a passing fault is tried again. It doubles each time.</summary>
    public TimeSpan RetryDelay { get; set; } = TimeSpan.FromSeconds(5);

    /// <summary><see cref="OnJobNotice"/> hears of a job that runs for longer than this: a minute by default.</summary>
    public TimeSpan SlowJob { get; set; } = TimeSpan.FromMinutes(1);

    /// <summary>Hears of each job that fails, or runs for longer than <see cref="SlowJob"/>.</summary>
    public Func<JobNotice, Task>? OnJobNotice { get; set; }
}
