namespace Octavo.Server.Tests;

public sealed class AccountTests(Postgres postgres) : IDisposable
{
    private readonly ScratchFolder _data = new();

    [Theory]
    [InlineData("--data")]
    [InlineData("--database")]
    public async Task People_log_in_and_programs_send_a_token_until_the_password_changes(string option)
    {
        string[] database = [option, option == "--data" ? _data.Path : postgres.CreateDatabase()];
        var users = new Users(database);
        users.Add("Writer", "--admin");
        using var server = new Running(["serve", "--accounts", .. database]);
        var program = server.Client(users.TokenOf("writer"));

        (await server.Client().SendAsync("GET", "start")).Expect(401);
        (await server.Client(("Authorization", "Bearer octavo_0")).SendAsync("GET", "documents")).Expect(401);
        (await server.Client().LogInAsync("writer", "wrong")).Expect(401);
        var person = await server.LogInAsync("writer");

        Assert.Equal("mine", await person.TextOfAsync(await program.CreateAsync("mine")));
        Assert.Equal(
            """{"id":"writer","isAdministrator":true}""",
            (await person.GetAsync("me")).Json["user"]!.ToJsonString());
        users.Call("another password", "password", "writer").Succeed();
        (await program.SendAsync("GET", "documents")).Expect(401);
        (await person.SendAsync("GET", "documents")).Expect(401);
    }

    [Fact]
    public async Task Logging_out_ends_that_session_even_for_a_copy_of_its_cookie_and_no_other()
    {
        new Users("--data", _data.Path).Add("writer");
        using var server = new Running("serve", "--accounts", "--data", _data.Path);
        var atWork = await server.LogInAsync("writer");
        var atHome = await server.LogInAsync("writer");

        (await atWork.SendAsync("POST", "logout")).Expect(200);

        (await atWork.SendAsync("GET", "documents")).Expect(401);
        await atHome.GetAsync("documents");
    }

    [Fact]
    public async Task A_share_names_its_user_in_any_case_and_never_a_stranger()
    {
        var users = new Users("--data", _data.Path);
        users.Add("owner");
        users.Add("Editor");
        using var server = new Running("serve", "--accounts", "--data", _data.Path);
        var owner = await server.LogInAsync("owner");
        var editor = await server.LogInAsync("Editor");
        var document = await owner.CreateAsync("a");

        (await owner.SendAsync("PUT", $"{document}/shares/Editor", new { role = "editor" })).Expect(200);
        (await editor.SaveAsync(document, 1, "b")).Expect(200);
        (await owner.SendAsync("DELETE", $"{document}/shares/EDITOR")).Expect(200);
        (await editor.SendAsync("GET", document)).Expect(404);

        var refusal = await owner.SendAsync("PUT", $"{document}/shares/Edtior", new { role = "editor" });
        Assert.Contains("Edtior", refusal.Expect(404).Text);
        (await owner.SendAsync("DELETE", $"{document}/shares/Edtior")).Expect(404);
        Assert.Empty((await owner.GetAsync($"{document}/shares")).Json["items"]!.AsArray());
    }

    [Fact]
    public void A_name_that_is_taken_is_refused_in_one_line()
    {
        var users = new Users("--data", _data.Path);
        users.Add("writer");

        var result = users.Call("another password", "add", "Writer").Run();

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("that name is taken", Assert.Single(result.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public async Task Processes_that_first_start_together_all_run_and_honour_each_others_log_ins()
    {
        string[] database = ["--database", $"{postgres.CreateDatabase()}_absent"];
        await Task.WhenAll("abcd".Select(name => Task.Run(() => new Users(database).Add($"{name}"))));
        var servers = Enumerable.Range(0, 4).Select(_ => new Running(["serve", "--accounts", .. database])).ToList();
        try
        {
            var welcomes = await Task.WhenAll(servers.Select(server => server.Client().LogInAsync("a")));

            foreach (var welcome in welcomes)
            {
                var cookie = ("Cookie", welcome.Expect(204).Cookie);
                await Task.WhenAll(servers.Select(server => server.Client(cookie).GetAsync("documents")));
            }
        }
        finally
        {
            servers.ForEach(server => server.Dispose());
        }
    }

    public void Dispose() => _data.Dispose();
}
