using Npgsql;

namespace Octavo.Server.Tests;

public sealed class BackupTests(Postgres postgres) : IDisposable
{
    private readonly ScratchFolder _data = new();
    private readonly ScratchFolder _elsewhere = new();

    [Theory]
    [InlineData("--data")]
    [InlineData("--database")]
    public async Task A_backup_of_a_running_server_restores_its_users_versions_search_and_jobs(string option)
    {
        string[] database = [option, option == "--data" ? _data.Path : postgres.CreateDatabase()];
        var users = new Users(database);
        users.Add("writer");
        var token = users.TokenOf("writer");
        using var server = new Running(["serve", "--accounts", "--workers", "0", .. database]);
        var writer = server.Client(token);
        var document = await writer.CreateAsync("The first draft");
        (await writer.SaveAsync(document, 1, "The harpoon flew")).Expect(200);
        var job = await writer.SubmitAsync("export", new { format = "txt" }, document);

        new ProgramCall(Tool.Path, ["backup", _elsewhere.PathOf("backup"), .. database]).Succeed();

        using var restored = new Running("serve", "--accounts", option, Restore(option, _elsewhere.PathOf("backup")));
        writer = restored.Client(token);
        Assert.Equal("The first draft", await writer.TextOfAsync($"{document}/versions/1"));
        await writer.SearchAsync("harpoon", count: 1);
        await writer.JobAsync(job, "succeeded");
        (await writer.SaveAsync(document, 2, "The lance flew")).Expect(200);
        await writer.SearchAsync("lance", count: 1);
    }

    [Fact]
    public void A_folder_with_no_database_gives_an_error_and_no_empty_backup()
    {
        var result = new ProgramCall(Tool.Path, "backup", _elsewhere.PathOf("backup"), "--data", _data.Path).Run();

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("there is no database here", result.Error);
        Assert.Empty(Directory.GetFiles(_elsewhere.Path).Concat(Directory.GetFiles(_data.Path)));
    }

    public void Dispose()
    {
        _data.Dispose();
        _elsewhere.Dispose();
    }

    private string Restore(string option, string backup)
    {
        if (option == "--data")
        {
            File.Move(backup, _elsewhere.PathOf("octavo.db"));
            return _elsewhere.Path;
        }

        var connection = postgres.CreateDatabase();
        var settings = new NpgsqlConnectionStringBuilder(connection);
        var target = $"postgresql://{settings.Username}@{settings.Host}:{settings.Port}/{settings.Database}";
        new ProgramCall("pg_restore", "--no-owner", "--dbname", target, backup).Succeed();
        return connection;
    }
}
