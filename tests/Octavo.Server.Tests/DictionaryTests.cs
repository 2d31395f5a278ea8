namespace Octavo.Server.Tests;

public sealed class DictionaryTests(Postgres postgres) : IDisposable
{
    private readonly ScratchFolder _data = new();

    [Theory]
    [InlineData("--data")]
    [InlineData("--database")]
    public async Task Each_user_has_a_dictionary_of_their_own(string option)
    {
        string[] database = [option, option == "--data" ? _data.Path : postgres.CreateDatabase()];
        var users = new Users(database);
        users.Add("writer");
        users.Add("other");
        async Task<int> CountMarksAsync(Client user) =>
            (await user.SendAsync("POST", "assist/spelling", new { text = "It is Zoërb’s." })).Json.AsArray().Count;

        using var server = new Running(["serve", "--accounts", .. database]);
        var writer = server.Client(users.TokenOf("writer"));
        var other = server.Client(users.TokenOf("other"));

        (await writer.SendAsync("PUT", "assist/words/Zoërb")).Expect(204);
        (await writer.SendAsync("PUT", "assist/words/Zoërb")).Expect(204);
        (await writer.SendAsync("PUT", "assist/words/two words")).Expect(400);
        (await other.SendAsync("DELETE", "assist/words/Zoërb")).Expect(404);
        (await server.Client().SendAsync("GET", "assist/words")).Expect(401);
        Assert.Equal("Zoërb", (string?)Assert.Single((await writer.GetAsync("assist/words")).Json["items"]!.AsArray()));
        Assert.Equal((0, 1), (await CountMarksAsync(writer), await CountMarksAsync(other)));

        (await writer.SendAsync("DELETE", "assist/words/Zoërb")).Expect(204);
        Assert.Equal(1, await CountMarksAsync(writer));
    }

    [Fact]
    public void A_folder_without_dictionaries_is_refused()
    {
        var result = new ProgramCall(Tool.Path, "serve", "--data", _data.Path, "--dictionaries", _data.Path).Run();

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("has no pair of files such as de_DE.dic and de_DE.aff", result.Error);
    }

    public void Dispose() => _data.Dispose();
}
