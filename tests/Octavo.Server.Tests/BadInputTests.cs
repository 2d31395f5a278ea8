using System.IO.Compression;
using System.Text.Json;

namespace Octavo.Server.Tests;

public class BadInputTests(Service service) : IClassFixture<Service>
{
    private readonly Client _user = service.NewUser();

    [Fact]
    public Task A_file_over_a_limit_is_refused_by_its_name() => Assert.AllAsync(OverLimit.Files, async file =>
        Assert.Contains(
            file.Limit, await RefusalAsync($"documents?from={file.Format}", new ByteArrayContent(file.Bytes))));

    [Fact]
    public async Task So_are_a_huge_picture_and_deep_data()
    {
        var document = await _user.CreateAsync("{{a}}");
        var data = OverLimit.Nested("""{"a":""", "1", "}", 20_000);

        Assert.Contains(
            "MaxImagePixels", await RefusalAsync($"{document}/images", new ByteArrayContent(OverLimit.HugePicture())));
        Assert.Contains("MaxDepth", await RefusalAsync($"{document}/fill", Client.Text(data, "application/json")));
        Assert.Contains("MaxDepth", $"{await _user.RunAsync("merge", new { format = "txt", data }, document)}");
    }

    [Fact]
    public async Task So_is_a_large_file_in_a_request_that_is_not() =>
        Assert.Contains("MaxFileBytes", await RefusalAsync("documents", Client.Text(new string('a', 950_001))));

    [Theory]
    [InlineData("MaxPages", "pdf")]
    [InlineData("MaxImagePixels", "pdf")]
    [InlineData("MaxImagePixels", "docx")]
    public async Task An_export_over_a_limit_is_refused_by_its_name(string limit, string format)
    {
        var content = Document.Parse(limit == "MaxPages" ? OverLimit.WithPageBreaks(201) : OverLimit.WithHugePicture());
        var document = await _user.CreateAsync(content);

        var converted = await _user.SendAsync("POST", $"convert?to={format}", content);
        var exported = await _user.SendAsync("GET", $"{document}/export?format={format}");

        Assert.All([converted, exported], answer => Assert.Contains(limit, answer.Expect(422).Text));
        Assert.Contains(limit, $"{await _user.RunAsync("export", new { format }, document)}");
    }

    [Fact]
    public async Task Text_cannot_become_SQL_or_a_query()
    {
        const string Text = "x'); DROP TABLE octavo_documents; --";
        var document = await _user.CreateAsync(Text);
        await _user.CreateAsync("other");

        (await _user.SendAsync("PUT", $"{document}/shares/{Uri.EscapeDataString(Text)}", new { role = "viewer" }))
            .Message.EnsureSuccessStatusCode();

        Assert.Equal(Text, (string)(await _user.SearchAsync(Text, count: 1))[0]!["title"]!);
        Assert.Equal(Text, await service.As(Text).TextOfAsync(document));
        await _user.SearchAsync("other", count: 1);
        string[] queries = ["drop OR other", "drop NOT other", "' OR 1=1 --", "NEAR(drop table)", "%"];
        await Assert.AllAsync(queries, async query =>
            Assert.Empty((await _user.GetAsync($"search?q={Uri.EscapeDataString(query)}")).Json["items"]!.AsArray()));
    }

    [Fact]
    public async Task Text_cannot_become_a_header_or_a_path()
    {
        const string Text = "../é\"\r\nSet-Cookie: a=b";
        var json = $$$"""{"root":{"children":[]},{{{JsonSerializer.Serialize(Text)}}}:{}}""";

        var created = await _user.SendAsync(
            "POST", $"documents?title={Uri.EscapeDataString(Text)}", Client.Text(json, "application/json"));
        var export = await _user.GetAsync($"{created.Expect(201).Location}/export?format=txt");
        var dots = await _user.CreateAsync("..");
        var job = await _user.RunAsync("export", new { format = "txt" }, created.Location, dots);

        Assert.Contains(
            Text, JsonSerializer.Deserialize<string>(created.Message.Headers.GetValues("Octavo-Warning").Single()));
        Assert.All([created, export], answer => Assert.False(answer.Message.Headers.Contains("Set-Cookie")));
        Assert.Equal("_é_  Set-Cookie_ a=b.txt", export.Message.Content.Headers.ContentDisposition!.FileNameStar);
        using var zip = new ZipArchive(new MemoryStream((await _user.GetAsync((string)job["output"]!)).Bytes));
        Assert.Equal(
            ["_é_  Set-Cookie_ a=b.txt", "document.txt"],
            zip.Entries.Select(entry => entry.FullName).Order(StringComparer.Ordinal));
    }

    private async Task<string> RefusalAsync(string path, HttpContent body) =>
        (string)(await _user.SendAsync("POST", path, body)).Expect(400).Json["detail"]!;
}
