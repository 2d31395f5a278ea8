using Microsoft.Data.Sqlite;

namespace Octavo.Server.Tests.Stored;

/// <summary>A database that the first release wrote. Later releases pass this unchanged.</summary>
public sealed class FirstReleaseTests : IDisposable
{
    // These open nothing but that file.
    private const string Token = "octavo_ee0139e54bec977462b6b6f06370eeca833da31098fdb95340d45cc0e11e05df";
    private const string Password = "correct horse";

    private const string Voyage = "documents/01a29679-7d25-71fd-b638-2a67917c8aed";
    private const string Template = "documents/01a29679-81bd-7e47-a113-82ac8325d1fb";
    private const string Job = "jobs/01a29679-82d9-7d65-9f6e-f243f5c0cdaa";

    private readonly ScratchFolder _data = new();

    [Fact]
    public async Task All_that_it_holds_is_served_and_can_be_worked_on()
    {
        CopyDatabase();
        using var server = new Running("serve", "--accounts", "--data", _data.Path);
        var writer = server.Client(("Authorization", $"Bearer {Token}"));
        async Task<IEnumerable<string>> ListAsync(string path, string field) =>
            (await writer.GetAsync(path)).Json["items"]!.AsArray().Select(item => $"{item![field]}");

        Assert.True((bool)(await writer.GetAsync("me")).Json["user"]!["isAdministrator"]!);
        Assert.Equal(["Every feature", "Voyage"], await ListAsync("documents", "title"));
        Assert.Equal(["Every feature"], await ListAsync("documents?templates=true", "title"));
        Assert.Equal(["Binned"], await ListAsync("documents?deleted=true", "title"));
        Assert.Equal(
            Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-1.json")),
            Document.Parse((await writer.GetAsync(Template)).Text));
        Assert.Equal(["writer", "writer"], await ListAsync($"{Voyage}/versions", "author"));
        Assert.Equal("The first draft", await writer.TextOfAsync($"{Voyage}/versions/1"));
        Assert.Contains("/Image", (await writer.GetAsync($"{Voyage}/export?format=pdf")).Text);
        Assert.Contains("PNG", (await writer.GetAsync($"{Voyage}/images/6c54d5b23a761aa92da26a45323650a8")).Text);
        Assert.Equal("succeeded", (string)(await writer.GetAsync(Job)).Json["state"]!);
        Assert.Equal("The harpoon flew", (await writer.GetAsync($"{Job}/output")).Text);
        Assert.Equal("Voyage", (string)(await writer.SearchAsync("harpoon", count: 1))[0]!["title"]!);

        var welcome = await server.Client().SendAsync("POST", "login", new { name = "reader", password = Password });
        var cookie = welcome.Expect(204).Message.Headers.GetValues("Set-Cookie").Single().Split(';')[0];
        var reader = server.Client(("Cookie", cookie));
        Assert.Equal("The harpoon flew", await reader.TextOfAsync(Voyage));
        (await reader.SaveAsync(Voyage, 2, "Not mine")).Expect(403);
        (await reader.SendAsync("GET", Template)).Expect(404);

        (await writer.SaveAsync(Voyage, 2, "The lance flew")).Expect(200);
        await writer.SearchAsync("lance", count: 1);
    }

    public void Dispose() => _data.Dispose();

    private void CopyDatabase()
    {
        var path = _data.PathOf("octavo.db");
        File.Copy(Repository.PathOf("tests/Octavo.Server.Tests/Stored/release-1.db"), path);

        // A job that finished over a week ago would be swept away at the start.
        using var database = new SqliteConnection($"Data Source={path};Pooling=False");
        using var update = new SqliteCommand("UPDATE octavo_jobs SET Finished = datetime('now')", database);
        database.Open();
        update.ExecuteNonQuery();
    }
}
