using System.Text.RegularExpressions;

namespace Octavo.Server.Tests;

public sealed class ProxyTests : IDisposable
{
    private readonly ScratchFolder _data = new();
    private readonly Proxy _proxy = new();

    public ProxyTests() => new Users("--data", _data.Path).Add("writer");

    [Theory]
    [InlineData("nginx", "gzip")]
    [InlineData("caddy", "gzip")]
    [InlineData("caddy", "zstd")]
    public async Task Behind_a_proxy_that_compresses_a_writer_logs_in_opens_and_saves(string program, string encoding)
    {
        using var server = new Running("serve", "--proxy", "127.0.0.1", "--data", _data.Path);
        await _proxy.StartAsync(program, Proxy.InManual(program), server);
        var origin = ("Origin", _proxy.Address);

        var welcome = (await new Client(_proxy.Address, origin).LogInAsync("writer")).Expect(204);
        var writer = new Client(_proxy.Address, origin, ("Cookie", welcome.Cookie));
        var document = await writer.CreateAsync(new string('a', 2_000_000));
        var opened = (await writer.SendAsync("GET", document, null, ("Accept-Encoding", encoding))).Expect(200);
        var tag = ("If-Match", opened.Header("ETag")!);

        Assert.Contains("; secure", welcome.Header("Set-Cookie"));
        Assert.Equal([encoding], opened.Message.Content.Headers.ContentEncoding);
        Assert.Equal("1", opened.Header("Octavo-Version"));
        (await writer.SendAsync("PUT", document, Doc(P("b")), tag)).Expect(200);
        (await writer.SendAsync("PUT", document, Doc(P("c")), tag)).Expect(412);
    }

    [Fact]
    public async Task Behind_a_bare_proxy_pass_a_browser_logs_in_and_another_site_does_not()
    {
        using var server = new Running("serve", "--accounts", "--data", _data.Path);
        await _proxy.StartAsync("nginx", Regex.Replace(Proxy.InManual("nginx"), "proxy_set_header.*", ""), server);

        var own = new Client(_proxy.Address, ("Origin", _proxy.Address), ("Sec-Fetch-Site", "same-origin"));
        var other = new Client(_proxy.Address, ("Origin", "https://other.example"), ("Sec-Fetch-Site", "cross-site"));

        (await own.LogInAsync("writer")).Expect(204);
        (await other.LogInAsync("writer")).Expect(403);
    }

    [Fact]
    public async Task The_public_address_stands_in_for_what_a_proxy_does_not_say()
    {
        using var server = new Running("serve", "--public-url", "https://docs.example.com", "--data", _data.Path);

        var welcome = await server.Client(("Origin", "https://docs.example.com")).LogInAsync("writer");

        Assert.Contains("; secure", welcome.Expect(204).Header("Set-Cookie"));
    }

    [Theory]
    [InlineData("127.0.0.0/8", true)]
    [InlineData("192.0.2.1", false)]
    public async Task Forwarded_headers_are_believed_only_from_a_proxy_that_is_named(string proxy, bool isBelieved)
    {
        using var server = new Running("serve", "--proxy", proxy, "--data", _data.Path);
        Client From(string address) => server.Client(("X-Forwarded-For", address), ("X-Forwarded-Proto", "https"));
        var first = (await From("198.51.100.1").LogInAsync("writer")).Expect(204);

        var guesses = Enumerable.Range(0, 25).Select(_ => From("198.51.100.2").LogInAsync("nobody"));

        Assert.Contains(await Task.WhenAll(guesses), answer => answer.Status == 429);
        (await From("198.51.100.3").LogInAsync("nobody")).Expect(isBelieved ? 401 : 429);
        Assert.Equal(isBelieved, first.Header("Set-Cookie")!.Contains("; secure"));
    }

    public void Dispose()
    {
        _proxy.Dispose();
        _data.Dispose();
    }
}
