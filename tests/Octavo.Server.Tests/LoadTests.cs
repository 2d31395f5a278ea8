using Microsoft.Extensions.DependencyInjection;
using Octavo.Formats;
using Octavo.Server.Library;

namespace Octavo.Server.Tests;

public sealed class LoadTests(Postgres postgres)
{
    private static readonly string Long = string.Join('\n', Enumerable.Repeat("Call me Ishmael.", 2000));

    [Fact]
    public async Task While_long_exports_wait_saves_and_short_ones_do_not_and_beyond_the_queue_they_are_refused()
    {
        await using var service = await Service.StartAsync(options => options.MaxWaitingRequests = 2);
        var user = service.NewUser();
        var book = await user.CreateAsync(Long);
        var note = await user.CreateAsync("a");
        var lane = service.Application.Services.GetRequiredService<Lanes>().HeavyWork;
        var all = await lane.EnterPatientlyAsync(long.MaxValue, default);

        Task<Answer>[] waiting =
            [user.GetAsync($"{book}/export?format=txt"), user.GetAsync($"{book}/export?format=md")];
        await Client.EventuallyAsync(() => Task.FromResult(lane.Waiting), count => count == 2);

        Assert.NotNull((await user.SendAsync("GET", $"{book}/export?format=pdf")).Expect(503).Header("Retry-After"));
        (await user.SaveAsync(note, 1, "b")).Expect(200);
        (await user.SaveAsync(book, 1, Long + " More.")).Expect(200);
        await user.GetAsync($"{note}/export?format=pdf");
        all.Dispose();
        Assert.All(await Task.WhenAll(waiting), answer => Assert.StartsWith("Call me Ishmael.", answer.Text));
    }

    [Fact]
    public async Task An_export_whose_client_has_gone_leaves_the_queue()
    {
        await using var service = await Service.StartAsync(_ => { });
        var user = service.NewUser();
        var book = await user.CreateAsync(Long);
        var lane = service.Application.Services.GetRequiredService<Lanes>().HeavyWork;
        using var all = await lane.EnterPatientlyAsync(long.MaxValue, default);
        using var patience = new CancellationTokenSource();
        user.Cancellation = patience.Token;
        var export = user.GetAsync($"{book}/export?format=pdf");
        await Client.EventuallyAsync(() => Task.FromResult(lane.Waiting), count => count == 1);

        await patience.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => export);
        await Client.EventuallyAsync(() => Task.FromResult(lane.Waiting), count => count == 0);
    }

    [Fact]
    public async Task Writing_stops_in_every_format_once_the_client_has_gone()
    {
        await using var service = await Service.StartAsync(_ => { });
        using var scope = service.Application.Services.CreateScope();
        var exports = scope.ServiceProvider.GetRequiredService<Exports>();
        scope.ServiceProvider.GetRequiredService<Admission>().Cancellation = new(canceled: true);

        Assert.All("pdf docx html md txt json lex4".Split(' '), name =>
            Assert.ThrowsAny<OperationCanceledException>(() => exports.Write(Doc(P("a")), Format.Named(name)!, null)));
    }

    [Fact]
    public async Task A_lane_admits_by_memory_and_runs_what_needs_more_than_all_alone()
    {
        const long Megabyte = 1024 * 1024;
        using var lane = new Lane(100 * Megabyte, places: 4, mostWaiting: 10);
        var first = await lane.EnterAsync(40 * Megabyte, default);
        var second = await lane.EnterAsync(40 * Megabyte, default);

        var huge = lane.EnterAsync(500 * Megabyte, default);
        first.Dispose();

        Assert.Equal(1, lane.Waiting);
        second.Dispose();
        (await huge).Dispose();
    }

    [Fact]
    public async Task Saves_wait_when_the_database_has_fewer_connections_than_the_servers_want()
    {
        var database = postgres.CreateDatabase();
        var role = $"role_{Guid.NewGuid():N}";
        Postgres.Execute(database, $"""
            CREATE ROLE {role} LOGIN CONNECTION LIMIT 30;
            GRANT ALL ON DATABASE {database.Split('=')[^1]} TO {role};
            GRANT ALL ON SCHEMA public TO {role};
            """);
        using var first = new Running("serve", "--database", $"{database};Username={role}");
        using var second = new Running("serve", "--database", $"{database};Username={role}");
        Client[] clients = [first.Client(), second.Client()];

        await Task.WhenAll(Enumerable.Range(0, 160).Select(async index =>
        {
            var client = clients[index % 2];
            (await client.SaveAsync(await client.CreateAsync("a"), 1, "b")).Expect(200);
        }));

        Assert.Equal(160, (int)(await clients[0].GetAsync("documents")).Json["total"]!);
    }
}
