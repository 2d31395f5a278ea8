using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Common;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <summary>
/// Hangfire, with a storage of Octavo's own and none of its global settings, which the host may be using.
/// </summary>
internal sealed class JobQueues(OctavoOptions options, IServiceScopeFactory scopes) : IDisposable
{
    // In the order of JobPriority, and of the alphabet, by which PostgreSQL's storage takes them.
    private static readonly string[] Names = ["1-high", "2-normal", "3-low"];

    // Retries are counted on the job's row, so Hangfire's own filter for them is left out.
    private static readonly JobFilterProviderCollection NoFilters = [];

    private readonly Lazy<JobStorage> _storage = new(() => Open(options, scopes));

    public JobStorage Storage => _storage.Value;

    public void Enqueue(Guid id, string kind, JobPriority priority) =>
        new BackgroundJobClient(Storage, NoFilters).Create<JobRunner>(
            runner => runner.RunAsync(id, kind, CancellationToken.None),
            new EnqueuedState(Names[(int)priority]));

    public BackgroundJobServer StartWorkers() => new(
        new BackgroundJobServerOptions
        {
            Queues = Names,
            WorkerCount = options.Workers,
            Activator = new AspNetCoreJobActivator(scopes),
            FilterProvider = NoFilters,
        },
        Storage);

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
        JobStorage storage = null!;
        Preparation.InTurn(
            scope.ServiceProvider.GetRequiredService<Store>(),
            () => storage = new PostgreSqlStorage(new NpgsqlConnectionFactory(options.Postgres, settings), settings));
        return storage;
    }
}
