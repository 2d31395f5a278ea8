using System.Data.Common;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Octavo.Server.Storage;

namespace Octavo.Server.Tests;

public sealed class FullDiskTests(Postgres postgres)
{
    [Fact]
    public async Task On_SQLite()
    {
        var limit = new SizeLimit();
        await using var service = new Service
        {
            AddServices = services => services.ConfigureDbContext<Store>(store => store.AddInterceptors(limit)),
        };
        await service.InitializeAsync();

        await ExportsWorkAndSavesAndHealthTellAsync(service, isFull => limit.IsReached = isFull);
    }

    [Fact]
    public async Task On_PostgreSQL()
    {
        var database = postgres.CreateDatabase();
        await using var service = await Service.StartAsync(options => options.Postgres = database);
        const string Fill = """
            CREATE FUNCTION refuse() RETURNS trigger AS 'BEGIN RAISE disk_full; END' LANGUAGE plpgsql;
            CREATE TRIGGER refuse BEFORE INSERT ON octavo_versions EXECUTE FUNCTION refuse();
            CREATE TRIGGER refuse BEFORE INSERT ON octavo_files EXECUTE FUNCTION refuse();
            CREATE TRIGGER refuse BEFORE INSERT ON octavo_job_parts EXECUTE FUNCTION refuse();
            """;

        await ExportsWorkAndSavesAndHealthTellAsync(
            service,
            isFull => Postgres.Execute(database, isFull ? Fill : "DROP FUNCTION refuse CASCADE"));
    }

    private static async Task ExportsWorkAndSavesAndHealthTellAsync(Service service, Action<bool> setFull)
    {
        var health = service.Application.Services.GetRequiredService<HealthCheckService>();
        var user = service.NewUser();
        var text = RandomNumberGenerator.GetHexString(200_000);
        var document = await user.CreateAsync(text);
        await user.SearchAsync(text[..20], count: 1);

        setFull(true);
        Assert.Equal(text, (await user.GetAsync($"{document}/export?format=txt")).Text);
        Assert.Contains("disk is full", (await user.SaveAsync(document, 1, $"{text}!")).Expect(507).Text);
        Assert.Equal(HealthStatus.Unhealthy, (await health.CheckHealthAsync()).Status);
        Assert.Equal(text, await user.TextOfAsync(document));

        setFull(false);
        Assert.Equal(HealthStatus.Healthy, (await health.CheckHealthAsync()).Status);
        (await user.SaveAsync(document, 1, $"{text}!")).Expect(200);
    }

    /// <summary>At its limit of pages, which is never less than it has, SQLite fails as on a full disk.</summary>
    private sealed class SizeLimit : DbConnectionInterceptor
    {
        public bool IsReached { get; set; }

        public override async Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            await using var command = connection.CreateCommand();
            command.CommandText = $"PRAGMA max_page_count = {(IsReached ? 1 : int.MaxValue)}";
            await command.ExecuteNonQueryAsync(cancellationToken);
        }
    }
}
