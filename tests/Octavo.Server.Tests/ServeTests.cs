using System.IO.Compression;

namespace Octavo.Server.Tests;

public sealed class ServeTests : IDisposable
{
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
    public async Task The_first_document_is_compressed_for_those_who_ask()
    {
        using var server = new Running("serve", "--data", _data.Path);
        var client = server.Client();

        var plain = await client.GetAsync("start");
        var compressed = await client.SendAsync("GET", "start", null, ("Accept-Encoding", "br"));

        Assert.Equal(["br"], compressed.Message.Content.Headers.ContentEncoding);
        using var text = new StreamReader(
            new BrotliStream(new MemoryStream(compressed.Bytes), CompressionMode.Decompress));
        Assert.Equal(plain.Text, await text.ReadToEndAsync());
    }

    [Fact]
    public void Any_other_address_is_refused_without_accounts()
    {
        // This address is reserved for examples, so nothing could listen there even if the refusal failed.
        var result = new ProgramCall(Tool.Path, "serve", "--urls", "http://192.0.2.1:0", "--data", _data.Path).Run();

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("octavo user add", result.Error);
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
}
