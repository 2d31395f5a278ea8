namespace Octavo.Server.Tests;

public sealed class WorkerTests(Postgres postgres) : IDisposable
{
    private readonly ScratchFolder _data = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Long_jobs_on_every_worker_hold_up_neither_indexing_nor_high_priority(bool onPostgres)
    {
        await using var service = await Service.StartAsync(options =>
        {
            options.Workers = 2;
            options.Postgres = onPostgres ? postgres.CreateDatabase() : null;
        });
        var user = service.NewUser();
        using var started = new SemaphoreSlim(0);
        service.Model["long"] = cancellation => ThinkForEverAsync(started, cancellation);
        var request = new { kind = "summary", all = true, priority = "low", options = new { useModel = true } };
        await user.CreateAsync("long");
        for (var worker = 0; worker < 2; worker++)
        {
            (await user.SendAsync("POST", "jobs", request)).Expect(202);
            await started.WaitAsync();
        }

        var document = await user.CreateAsync("harpoon");

        await user.SearchAsync("harpoon", count: 1);
        Assert.Equal("succeeded", (string)(await user.RunAsync("metadata", null, document))["state"]!);
    }

    [Fact]
    public async Task A_clean_restart_is_not_counted_against_the_job_that_it_interrupts()
    {
        using var started = new SemaphoreSlim(0);
        async Task<Service> StartAsync(Func<CancellationToken, Task<string>> model)
        {
            var service = new Service { Configure = options => options.DataDirectory = _data.Path };
            service.Model["long"] = model;
            await service.InitializeAsync();
            return service;
        }

        string? job = null;
        for (var restart = 0; restart < 6; restart++)
        {
            await using var service = await StartAsync(cancellation => ThinkForEverAsync(started, cancellation));
            var user = service.As("writer");
            job ??= await user.SubmitAsync("summary", new { useModel = true }, await user.CreateAsync("long"));
            await Client.EventuallyAsync(() => started.WaitAsync(0), hasStarted => hasStarted);
        }

        await using var last = await StartAsync(_ => Task.FromResult("Short."));
        var finished = await last.As("writer").JobAsync(job!, "succeeded", "failed");
        Assert.Equal(("succeeded", 1), ((string)finished["state"]!, (int)finished["attempts"]!));
    }

    [Fact]
    public async Task On_SQLite_a_worker_does_the_jobs_of_a_server_that_has_none()
    {
        using var server = new Running("serve", "--workers", "0", "--data", _data.Path);
        using var worker = new Running("worker", "--data", _data.Path);
        var client = server.Client();

        var job = await client.RunAsync("metadata", null, await client.CreateAsync("harpoon"));

        Assert.Equal("succeeded", (string)job["state"]!);
        await client.SearchAsync("harpoon", count: 1);
    }

    public void Dispose() => _data.Dispose();

    private static async Task<string> ThinkForEverAsync(SemaphoreSlim started, CancellationToken cancellation)
    {
        started.Release();
        await Task.Delay(Timeout.Infinite, cancellation);
        return "";
    }
}
