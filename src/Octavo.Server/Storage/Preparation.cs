using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.Hosting;

namespace Octavo.Server.Storage;

/// <summary>Brings the database up to date before anything else starts.</summary>
internal sealed class Preparation(IServiceScopeFactory scopes) : IHostedLifecycleService
{
    // Any number that no other program on the database is likely to lock.
    private const long PostgresLock = 0x0C7A70;

    /// <summary>Runs work that processes which start together must do one at a time.</summary>
    public static void InTurn(Store store, Action work)
    {
        if (store.Database.IsSqlite())
        {
            // EF Core's own lock is a row, which a process that is killed while it holds it leaves behind for ever.
            using var turn = LockFile($"{store.Database.GetDbConnection().DataSource}.lock");
            store.Database.ExecuteSql($"PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock");
            work();
            return;
        }

        store.Database.OpenConnection();
        store.Database.ExecuteSql($"SELECT pg_advisory_lock({PostgresLock})");
        try
        {
            work();
        }
        finally
        {
            store.Database.ExecuteSql($"SELECT pg_advisory_unlock({PostgresLock})");
        }
    }

    /// <exception cref="InvalidOperationException">A later release has written to the database.</exception>
    public static void Migrate(Store store)
    {
        if (store.Database.IsNpgsql())
        {
            CreateDatabase(store.GetService<IRelationalDatabaseCreator>());
        }

        InTurn(store, () =>
        {
            store.GetService<IHistoryRepository>().CreateIfNotExists();
            if (store.Database.GetAppliedMigrations().Except(store.Database.GetMigrations()).Any())
            {
                throw new InvalidOperationException("The database is from a later release of Octavo.");
            }

            if (store.Database.GetPendingMigrations().Any())
            {
                store.Database.Migrate();
            }

            new FullTextIndex(store).CatchUp();
        });
    }

    public Task StartingAsync(CancellationToken cancellationToken)
    {
        using var scope = scopes.CreateScope();
        Migrate(scope.ServiceProvider.GetRequiredService<Store>());
        return Task.CompletedTask;
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static void CreateDatabase(IRelationalDatabaseCreator creator)
    {
        try
        {
            if (!creator.Exists())
            {
                creator.Create();
            }
        }
        catch (Exception error) when (Faults.IsDuplicate(error))
        {
            // Another process was first. No lock could have been taken in a database that was not there.
        }
    }

    private static FileStream LockFile(string path)
    {
        for (var attempts = 600; ; attempts--)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempts > 0 && File.Exists(path))
            {
                Thread.Sleep(100);
            }
        }
    }
}
