namespace Octavo.Server.Tests;

public sealed class CrashTests(Postgres postgres) : IDisposable
{
    private readonly ScratchFolder _data = new();

    [Theory]
    [InlineData("--data")]
    [InlineData("--database")]
    public async Task Killing_the_server_loses_no_acknowledged_save_and_no_queued_job(string option)
    {
        string[] serve = ["serve", option, option == "--data" ? _data.Path : postgres.CreateDatabase()];
        using var doomed = new Running([.. serve, "--workers", "0"]);
        var client = doomed.Client();
        var job = await client.SubmitAsync("export", new { format = "txt" }, await client.CreateAsync("queued"));
        var (document, acknowledged) = (await client.CreateAsync("save1"), 1);
        var saving = Assert.ThrowsAsync<HttpRequestException>(async () =>
        {
            while (true)
            {
                (await client.SaveAsync(document, acknowledged, $"save{acknowledged + 1}")).Expect(200);
                acknowledged++;
            }
        });
        await Client.EventuallyAsync(() => Task.FromResult(acknowledged), count => count > 25);

        doomed.Kill();
        await saving;

        // The save that was on its way may have been stored too.
        using var restarted = new Running(serve);
        client = restarted.Client();
        var text = await client.TextOfAsync(document);
        Assert.Contains(text, new[] { $"save{acknowledged}", $"save{acknowledged + 1}" });
        Assert.Equal(
            "queued",
            (await client.GetAsync((string)(await client.JobAsync(job, "succeeded"))["output"]!)).Text);
        await client.SearchAsync(text, count: 1);
    }

    [Fact]
    public async Task With_two_servers_and_two_workers_a_killed_workers_job_is_finished_and_does_nothing_twice()
    {
        string[] database = ["--database", postgres.CreateDatabase()];
        using var doomed = new Running(["worker", .. database]);
        using var first = new Running(["serve", .. database, "--workers", "0"]);
        using var second = new Running(["serve", .. database, "--workers", "0"]);
        var (one, other) = (first.Client(), second.Client());
        var documents = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => one.CreateAsync("a")));

        // The job comes to a halt at its fifth document, for as long as this test holds that row.
        await using var source = Npgsql.NpgsqlDataSource.Create(database[1]);
        await using var holder = await source.OpenConnectionAsync();
        await one.SearchAsync("a", documents.Length);
        await new Npgsql.NpgsqlCommand(
            $"""BEGIN; SELECT 1 FROM octavo_documents WHERE "Id" = '{Path.GetFileName(documents[4])}' FOR UPDATE""",
            holder).ExecuteNonQueryAsync();
        var job = await one.SubmitAsync("replace-text", new { find = "a", replace = "aa" }, documents);
        await Client.EventuallyAsync(() => other.TextOfAsync(documents[3]), text => text == "aa");
        using var survivor = new Running(["worker", .. database]);
        doomed.Kill();
        await holder.CloseAsync();

        var finished = await other.JobAsync(job, "succeeded", "failed");

        Assert.Equal("succeeded", (string)finished["state"]!);
        Assert.True((int)finished["attempts"]! > 1);
        Assert.All(await Task.WhenAll(documents.Select(other.TextOfAsync)), text => Assert.Equal("aa", text));
    }

    public void Dispose() => _data.Dispose();
}
