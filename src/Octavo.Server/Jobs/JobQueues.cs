using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Common;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <param name="Name">Hangfire's. PostgreSQL's storage takes queues in the order of the alphabet.</param>
/// <param name="Priority">That of its jobs.</param>
/// <param name="IsAutomatic">Whether it has the jobs that saves ask for.</param>
/// <param name="HasOwnWorker">Whether a worker takes nothing else, so that long jobs cannot hold it up.</param>
internal sealed record JobQueue(string Name, JobPriority Priority, bool IsAutomatic = false, bool HasOwnWorker = false)
{
    public static IReadOnlyList<JobQueue> All { get; } =
    [
        new("1-high", JobPriority.High, HasOwnWorker: true),
        new("2-index", JobPriority.Normal, IsAutomatic: true, HasOwnWorker: true),
        new("2-normal", JobPriority.Normal),
        new("3-low", JobPriority.Low),
    ];
}

/// <summary>
/// Hangfire, with a storage of Octavo's own and none of its global settings, which the host may be using.
/// </summary>
internal sealed class JobQueues(OctavoOptions options, IServiceScopeFactory scopes) : IDisposable
{
    private const int PoolSize = 6;

    // Retries are counted on the job's row, so Hangfire's own filter for them is left out.
    private static readonly JobFilterProviderCollection NoFilters = [];

    private readonly Lazy<JobStorage> _storage = new(() => Open(options, scopes));

    public JobStorage Storage => _storage.Value;

    /// <summary>Whether any worker reads these queues. Beside SQLite they are in this process's memory.</summary>
    public bool AreRead => options.Postgres is not null || options.Workers > 0;

    public void Enqueue(Guid id, string kind, JobQueue queue) =>
        new BackgroundJobClient(Storage, NoFilters).Create<JobRunner>(
            runner => runner.RunAsync(id, kind, CancellationToken.None),
            new EnqueuedState(queue.Name));

    public List<BackgroundJobServer> StartWorkers() => options.Workers == 0 ? [] :
    [
        Start(options.Workers, JobQueue.All),
        .. JobQueue.All.Where(queue => queue.HasOwnWorker).Select(queue => Start(1, [queue])),
    ];

    public void Dispose() => ((_storage.IsValueCreated ? _storage.Value : null) as IDisposable)?.Dispose();

    private static JobStorage Open(OctavoOptions options, IServiceScopeFactory scopes)
    {
        if (options.Postgres is null)
        {
            return new InMemoryStorage(new InMemoryStorageOptions { MaxExpirationTime = TimeSpan.FromMinutes(30) });
        }

        using var scope = scopes.CreateScope();
        var settings = new PostgreSqlStorageOptions
        {
            SchemaName = "octavo_hangfire",
            QueuePollInterval = TimeSpan.FromMilliseconds(500),
        };
        var pool = PostgresConnections.WithPool(options.Postgres, PoolSize);
        var connections = new NpgsqlConnectionFactory(pool, settings);
        JobStorage storage = null!;
        Preparation.InTurn(
            scope.ServiceProvider.GetRequiredService<Store>(),
            () => storage = new PostgreSqlStorage(connections, settings));
        return storage;
    }

    private BackgroundJobServer Start(int workers, IEnumerable<JobQueue> queues) => new(
        new BackgroundJobServerOptions
        {
            Queues = [.. queues.Select(queue => queue.Name)],
            WorkerCount = workers,
            Activator = new AspNetCoreJobActivator(scopes),
            FilterProvider = NoFilters,
        },
        Storage);
}
