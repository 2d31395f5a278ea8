using System.Text;

namespace Octavo.Server.Tests;

public sealed class ServeTests(Postgres postgres) : IDisposable
{
    private const string Password = "correct horse";

    private readonly ScratchFolder _data = new();

    [Fact]
    public async Task On_loopback_there_is_no_log_in_and_other_sites_are_refused()
    {
        using var server = new Running("serve", "--data", _data.Path);
        var client = server.Client();

        Assert.Contains(
            "frame-ancestors 'none'",
            (await client.GetAsync("/documents/any")).Message.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal("Healthy", (await client.GetAsync("/health")).Text);
        Assert.NotNull((await client.GetAsync("/openapi/v1.json")).Json["paths"]!["/api/documents/{id}/export"]);
        Assert.Contains(
            "receive",
            (await client.SendAsync("POST", "assist/spelling", new { text = "recieve" })).Expect(200).Text);
        (await client.SendAsync("GET", "documents", null, ("Host", "evil.example"))).Expect(400);
        (await client.SendAsync("POST", "documents", Client.Text("a"), ("Origin", "https://evil.example"))).Expect(403);
        (await client.SendAsync("POST", "documents", Client.Text("a"), ("Origin", "null"))).Expect(403);
    }

    [Fact]
    public void Any_other_address_is_refused_without_accounts()
    {
        // This address is reserved for examples, so nothing could listen there even if the refusal failed.
        var result = Octavo("", "serve", "--urls", "http://192.0.2.1:0", "--data", _data.Path).Run();

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("octavo user add", result.Error);
    }

    [Theory]
    [InlineData("--data")]
    [InlineData("--database")]
    public async Task With_accounts_people_log_in_and_programs_send_a_token(string option)
    {
        string[] database = [option, option == "--data" ? _data.Path : postgres.CreateDatabase()];
        Octavo(Password, ["user", "add", "Writer", "--admin", .. database]).Succeed();
        var token = Octavo("", ["user", "token", "writer", .. database]).Succeed().Output.Trim();
        using var server = new Running(["serve", "--accounts", .. database]);
        var (nobody, program) = (server.Client(), server.Client(("Authorization", $"Bearer {token}")));

        (await nobody.SendAsync("GET", "start")).Expect(401);
        (await server.Client(("Authorization", "Bearer octavo_0")).SendAsync("GET", "documents")).Expect(401);
        (await nobody.SendAsync("POST", "login", new { name = "writer", password = "wrong" })).Expect(401);
        var welcome = (await nobody.SendAsync("POST", "login", new { name = "writer", password = Password })).Expect(
            204);
        var person = server.Client(("Cookie", welcome.Message.Headers.GetValues("Set-Cookie").Single().Split(';')[0]));

        Assert.Equal("mine", await person.TextOfAsync(await program.CreateAsync("mine")));
        Assert.Equal(
            """{"id":"writer","isAdministrator":true}""",
            (await person.GetAsync("me")).Json["user"]!.ToJsonString());
        Octavo("another password", ["user", "password", "writer", .. database]).Succeed();
        (await program.SendAsync("GET", "documents")).Expect(401);
    }

    [Fact]
    public async Task Too_many_requests_are_told_when_to_come_back()
    {
        await using var service = await Service.StartAsync(options => options.RequestsPerMinute = 3);
        var user = service.NewUser();

        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => user.SendAsync("GET", "documents")));

        Assert.NotNull(answers.First(answer => answer.Status == 429).Message.Headers.RetryAfter);
        await service.NewUser().GetAsync("documents");
    }

    public void Dispose() => _data.Dispose();

    private static ProgramCall Octavo(string input, params string[] arguments) =>
        new(Tool.Path, arguments) { Input = Encoding.UTF8.GetBytes(input) };
}
