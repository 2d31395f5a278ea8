using Microsoft.Data.Sqlite;

namespace Octavo.Server.Tests.Stored;

/// <summary>Databases that the first release wrote. Later releases pass this unchanged.</summary>
public sealed class FirstReleaseTests(Postgres postgres) : IDisposable
{
    // These open nothing but those files.
    private const string SqliteToken = "octavo_ee0139e54bec977462b6b6f06370eeca833da31098fdb95340d45cc0e11e05df";
    private const string PostgresToken = "octavo_60f764c8fc1e1d13d5d5330e3ca0714594f0ecbf299d5e2e6e82ecdcbb2b2850";

    private readonly ScratchFolder _data = new();

    [Theory]
    [InlineData("--data", SqliteToken)]
    [InlineData("--database", PostgresToken)]
    public async Task All_that_it_holds_is_served_and_can_be_worked_on(string option, string token)
    {
        using var server = new Running("serve", "--accounts", option, option == "--data" ? CopyFile() : LoadDump());
        var writer = server.Client(("Authorization", $"Bearer {token}"));
        async Task<IEnumerable<string>> ListAsync(string path, string field) =>
            (await writer.GetAsync(path)).Json["items"]!.AsArray().Select(item => $"{item![field]}");

        var documents = (await ListAsync("documents", "id")).Select(id => $"documents/{id}").ToList();
        var template = documents[0];
        var voyage = documents[1];
        var job = $"jobs/{(await ListAsync("jobs", "id")).Single()}";

        Assert.True((bool)(await writer.GetAsync("me")).Json["user"]!["isAdministrator"]!);
        Assert.Equal(["Every feature", "Voyage"], await ListAsync("documents", "title"));
        Assert.Equal(["Every feature"], await ListAsync("documents?templates=true", "title"));
        Assert.Equal(["Binned"], await ListAsync("documents?deleted=true", "title"));
        Assert.Equal(
            Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-1.json")),
            Document.Parse((await writer.GetAsync(template)).Text));
        Assert.Equal(["writer", "writer"], await ListAsync($"{voyage}/versions", "author"));
        Assert.Equal("The first draft", await writer.TextOfAsync($"{voyage}/versions/1"));
        Assert.Contains("/Image", (await writer.GetAsync($"{voyage}/export?format=pdf")).Text);
        Assert.Contains("PNG", (await writer.GetAsync($"{voyage}/images/6c54d5b23a761aa92da26a45323650a8")).Text);
        Assert.Equal("succeeded", (string)(await writer.GetAsync(job)).Json["state"]!);
        Assert.Equal("The harpoon flew", (await writer.GetAsync($"{job}/output")).Text);
        Assert.Equal("Voyage", (string)(await writer.SearchAsync("harpoon", count: 1))[0]!["title"]!);

        var reader = await server.LogInAsync("reader");
        Assert.Equal("The harpoon flew", await reader.TextOfAsync(voyage));
        (await reader.SaveAsync(voyage, 2, "Not mine")).Expect(403);
        (await reader.SendAsync("GET", template)).Expect(404);

        (await writer.SaveAsync(voyage, 2, "The lance flew")).Expect(200);
        await writer.SearchAsync("lance", count: 1);
    }

    [Fact]
    public async Task A_share_that_was_stored_in_another_case_can_be_granted_and_revoked()
    {
        using var server = new Running("serve", "--accounts", "--database", LoadDump());
        var writer = server.Client(("Authorization", $"Bearer {PostgresToken}"));
        var template = $"documents/{(await writer.GetAsync("documents?templates=true")).Json["items"]![0]!["id"]}";
        Assert.Contains("Reader", (await writer.GetAsync($"{template}/shares")).Text);

        var granted = await writer.SendAsync("PUT", $"{template}/shares/Reader", new { role = "editor" });
        var revoked = await writer.SendAsync("DELETE", $"{template}/shares/Reader");

        Assert.Equal("""{"items":[{"user":"reader","role":"editor"}]}""", granted.Text);
        Assert.Equal("""{"items":[]}""", revoked.Text);
    }

    public void Dispose() => _data.Dispose();

    private static string PathOf(string name) => Repository.PathOf($"tests/Octavo.Server.Tests/Stored/{name}");

    private string CopyFile()
    {
        var path = _data.PathOf("octavo.db");
        File.Copy(PathOf("release-1.db"), path);

        // A job that finished over a week ago would be swept away at the start.
        using var database = new SqliteConnection($"Data Source={path};Pooling=False");
        using var update = new SqliteCommand("UPDATE octavo_jobs SET Finished = datetime('now')", database);
        database.Open();
        update.ExecuteNonQuery();
        return _data.Path;
    }

    private string LoadDump()
    {
        var database = postgres.CreateDatabase();
        Postgres.Execute(database, File.ReadAllText(PathOf("release-1.sql")));
        Postgres.Execute(database, """UPDATE octavo_jobs SET "Finished" = now()""");
        return database;
    }
}
