using System.Data.Common;
using Microsoft.AspNetCore.Identity;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Octavo.Server.Storage;

/// <summary>
/// The service's tables, which all begin with <c>octavo_</c>, so that they can share a host's database.
/// </summary>
internal sealed class Store(DbContextOptions<Store> options) : DbContext(options)
{
    // Four processes fit in PostgreSQL's default of 100 connections, with those of their job queues.
    private const int PoolSize = 16;

    public DbSet<DocumentRow> Documents => Set<DocumentRow>();

    public DbSet<VersionRow> Versions => Set<VersionRow>();

    public DbSet<KeptVersionRow> KeptVersions => Set<KeptVersionRow>();

    public DbSet<PictureRow> Pictures => Set<PictureRow>();

    public DbSet<ShareRow> Shares => Set<ShareRow>();

    public DbSet<FileRow> Files => Set<FileRow>();

    public DbSet<PassageRow> Passages => Set<PassageRow>();

    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<JobPartRow> JobParts => Set<JobPartRow>();

    public DbSet<SecretRow> Secrets => Set<SecretRow>();

    public DbSet<WordRow> Words => Set<WordRow>();

    public static string FileIn(string folder) => Path.Join(folder, "octavo.db");

    public static void Configure(DbContextOptionsBuilder builder, OctavoOptions options)
    {
        const string History = "octavo_migrations";
        if (options.Postgres is { } connection)
        {
            var pooled = PostgresConnections.WithPool(connection, PoolSize);
            builder
                .UseNpgsql(pooled, postgres => postgres.MigrationsHistoryTable(History))
                .AddInterceptors(PostgresConnections.Instance);
            return;
        }

        Directory.CreateDirectory(options.DataDirectory);
        var file = new SqliteConnectionStringBuilder { DataSource = FileIn(options.DataDirectory) };
        builder
            .UseSqlite(file.ToString(), sqlite => sqlite.MigrationsHistoryTable(History))
            .AddInterceptors(SqliteSettings.Instance);
    }

    /// <summary>Makes saves of a document, and whatever else locks it, wait until this transaction has ended.</summary>
    public Task LockAsync(Guid document) => Documents.Where(row => row.Id == document)
        .ExecuteUpdateAsync(set => set.SetProperty(row => row.Version, row => row.Version));

    /// <summary>Whoever else has stored a file of that name has stored the same.</summary>
    public Task AddFileAsync(FileRow file) => Database.ExecuteSqlAsync($"""
        INSERT INTO octavo_files ("DocumentId", "Name", "Version", "MediaType", "Warnings", "Content")
        VALUES ({file.DocumentId}, {file.Name}, {file.Version}, {file.MediaType}, {file.Warnings}, {file.Content})
        ON CONFLICT DO NOTHING
        """);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UniversalTime>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<DocumentRow>().ToTable("octavo_documents");
        modelBuilder.Entity<VersionRow>().ToTable("octavo_versions").HasKey(row => new { row.DocumentId, row.Number });
        modelBuilder.Entity<KeptVersionRow>().ToTable("octavo_kept_versions")
            .HasKey(row => new { row.DocumentId, row.Number });
        modelBuilder.Entity<PictureRow>().ToTable("octavo_pictures").HasKey(row => new { row.DocumentId, row.Hash });
        modelBuilder.Entity<ShareRow>().ToTable("octavo_shares").HasKey(row => new { row.DocumentId, row.User });
        modelBuilder.Entity<FileRow>().ToTable("octavo_files").HasKey(row => new { row.DocumentId, row.Name });
        modelBuilder.Entity<PassageRow>().ToTable("octavo_passages");
        modelBuilder.Entity<JobRow>().ToTable("octavo_jobs");
        modelBuilder.Entity<JobPartRow>().ToTable("octavo_job_parts")
            .HasKey(row => new { row.JobId, row.Attempt, row.Number });
        modelBuilder.Entity<WordRow>().ToTable("octavo_words").HasKey(row => new { row.User, row.Word });
        modelBuilder.Entity<SecretRow>().ToTable("octavo_secrets").HasKey(row => row.Name);
        modelBuilder
            .Entity<IdentityUser>()
            .ToTable("octavo_users")
            .Property(row => row.ConcurrencyStamp)
            .IsConcurrencyToken();
        modelBuilder.Entity<IdentityUserClaim<string>>().ToTable("octavo_user_claims");
        modelBuilder.Entity<IdentityUserToken<string>>().ToTable("octavo_user_tokens")
            .HasKey(row => new { row.UserId, row.LoginProvider, row.Name });
    }

    // SQLite forgets that a time is universal.
    private sealed class UniversalTime()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));

    /// <summary>A commit is on disk before it is acknowledged, and a writer waits in SQLite for its turn.</summary>
    private sealed class SqliteSettings : DbConnectionInterceptor
    {
        public static SqliteSettings Instance { get; } = new();

        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
        {
            using var command = connection.CreateCommand();
            command.CommandText = "PRAGMA busy_timeout = 30000; PRAGMA synchronous = FULL";
            command.ExecuteNonQuery();
        }

        public override Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }
}
