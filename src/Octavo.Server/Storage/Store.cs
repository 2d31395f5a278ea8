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
    public DbSet<DocumentRow> Documents => Set<DocumentRow>();

    public DbSet<VersionRow> Versions => Set<VersionRow>();

    public DbSet<ShareRow> Shares => Set<ShareRow>();

    public DbSet<FileRow> Files => Set<FileRow>();

    public DbSet<PassageRow> Passages => Set<PassageRow>();

    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<SecretRow> Secrets => Set<SecretRow>();

    public static void Configure(DbContextOptionsBuilder builder, OctavoOptions options)
    {
        const string History = "octavo_migrations";
        if (options.Postgres is { } connection)
        {
            builder.UseNpgsql(connection, postgres => postgres.MigrationsHistoryTable(History));
            return;
        }

        Directory.CreateDirectory(options.DataDirectory);
        var file = new SqliteConnectionStringBuilder { DataSource = Path.Join(options.DataDirectory, "octavo.db") };
        builder
            .UseSqlite(file.ToString(), sqlite => sqlite.MigrationsHistoryTable(History))
            .AddInterceptors(SqliteSettings.Instance);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UniversalTime>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<DocumentRow>().ToTable("octavo_documents");
        modelBuilder.Entity<VersionRow>().ToTable("octavo_versions").HasKey(row => new { row.DocumentId, row.Number });
        modelBuilder.Entity<ShareRow>().ToTable("octavo_shares").HasKey(row => new { row.DocumentId, row.User });
        modelBuilder.Entity<FileRow>().ToTable("octavo_files").HasKey(row => new { row.DocumentId, row.Name });
        modelBuilder.Entity<PassageRow>().ToTable("octavo_passages");
        modelBuilder.Entity<JobRow>().ToTable("octavo_jobs");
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
