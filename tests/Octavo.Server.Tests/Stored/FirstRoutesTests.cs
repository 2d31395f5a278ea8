using System.Text.Json.Nodes;

namespace Octavo.Server.Tests.Stored;

/// <summary>What a program written for the first release asks, and reads. That release passes these too.</summary>
public sealed class FirstRoutesTests : IDisposable
{
    private readonly ScratchFolder _data = new();
    private readonly Running _server;
    private readonly Client _writer;

    public FirstRoutesTests()
    {
        var users = new Users("--data", _data.Path);
        users.Add("writer");
        users.Add("reader");
        _server = new("serve", "--accounts", "--data", _data.Path);
        _writer = _server.Client(users.TokenOf("writer"));
    }

    [Fact]
    public async Task Every_route_has_its_parameters_and_needs_no_others()
    {
        var paths = (await _writer.GetAsync("/openapi/v1.json")).Json["paths"]!;

        // A line is a method, a path, and the query's parameters, with "!" after one that is required.
        var routes = File.ReadAllLines(Repository.PathOf("tests/Octavo.Server.Tests/Stored/release-1-routes.txt"));
        Assert.All(routes, line =>
        {
            var words = line.Split(' ');
            var route = paths[words[1]]?[words[0]];
            Assert.NotNull(route);
            var parameters = (route["parameters"]?.AsArray() ?? [])
                .Where(parameter => (string?)parameter!["in"] == "query")
                .Select(parameter => $"{parameter!["name"]}{((bool?)parameter["required"] == true ? "!" : "")}")
                .ToList();
            Assert.Empty(words[2..].Except(parameters));
            Assert.DoesNotContain(parameters.Except(words), parameter => parameter.EndsWith('!'));
        });
    }

    [Fact]
    public async Task Documents_versions_shares_and_the_bin_answer_as_they_did()
    {
        const string Summary = """
            {"id": "*", "title": "Voyage", "version": 1, "isTemplate": false, "owner": "writer", "role": "owner",
             "created": "*", "updated": "*", "deleted": null}
            """;
        var created = await ExpectAsync("POST documents?title=Voyage&from=md", Client.Text("*a*"), 201, Summary);
        var document = created.Location;
        Assert.Equal("\"1\"", (await _writer.GetAsync(document)).Tag);
        await ExpectAsync($"GET {document}/info", null, 200, Summary);
        await ExpectAsync("GET documents", null, 200, $$"""{"items": [{{Summary}}], "total": 1, "page": 1}""");
        await ExpectAsync($"PUT {document}", Doc(P("b")), 428, """{"status": 428, "detail": "*"}""");
        Assert.Equal("\"2\"", (await _writer.SaveAsync(document, 1, "harpoon")).Expect(200).Tag);
        Assert.Equal(2, (int)(await _writer.SaveAsync(document, 1, "late")).Expect(412).Json["currentVersion"]!);
        await ExpectAsync($"GET {document}/versions", null, 200, """
            {"items": [{"number": 2, "author": "writer", "created": "*", "note": null}, {"number": 1}]}
            """);
        Assert.Equal("a", await _writer.TextOfAsync($"{document}/versions/1"));
        await _writer.SearchAsync("harp", count: 1);
        await ExpectAsync("GET search?q=harpoon", null, 200, """{"items": [{"id": "*", "title": "Voyage"}]}""");
        await ExpectAsync($"POST {document}/versions/1/restore", null, 200, """{"version": 3}""");
        await ExpectAsync($"PATCH {document}", new { isTemplate = true }, 200, """{"isTemplate": true}""");
        await ExpectAsync("GET documents?templates=false", null, 200, """{"items": [], "pageSize": 50}""");

        const string Shares = """{"items": [{"user": "reader", "role": "viewer"}]}""";
        await ExpectAsync($"PUT {document}/shares/reader", new { role = "viewer" }, 200, Shares);
        await ExpectAsync($"GET {document}/shares", null, 200, Shares);
        await ExpectAsync($"DELETE {document}/shares/reader", null, 200, """{"items": []}""");

        await ExpectAsync($"DELETE {document}?permanent=true", null, 409);
        await ExpectAsync($"DELETE {document}", null, 204);
        await ExpectAsync("GET documents?deleted=true", null, 200, """{"items": [{"deleted": "*"}]}""");
        await ExpectAsync($"POST {document}/restore", null, 200, """{"version": 3, "deleted": null}""");
        await ExpectAsync("GET me", null, 200, """{"user": {"id": "writer", "isAdministrator": false}}""");
    }

    [Fact]
    public async Task Exports_templates_images_and_jobs_answer_as_they_did()
    {
        var document = await _writer.CreateAsync("Dear {{name}}");
        var id = Path.GetFileName(document);
        var copy = await ExpectAsync($"POST documents?template={id}", null, 201);
        var filled = await ExpectAsync($"POST {document}/fill?format=txt", new { name = "A" }, 200);
        var converted = await ExpectAsync("POST convert?from=md&format=txt", Client.Text("*a*"), 200);
        var export = await ExpectAsync($"GET {document}/export?format=pdf&version=1", null, 200);
        var image = await ExpectAsync($"POST {document}/images", new ByteArrayContent(SamplePicture.Png), 201);

        Assert.Equal("Dear {{name}}", await _writer.TextOfAsync(copy.Location));
        Assert.Equal(["Dear A", "a", "%PDF"], [filled.Text, converted.Text, export.Text[..4]]);
        Assert.Equal(SamplePicture.Png, (await _writer.GetAsync((string)image.Json["url"]!)).Bytes);
        await ExpectAsync($"POST {document}/fill", new { }, 422, """{"missingKeys": ["name"]}""");

        var job = await _writer.SubmitAsync("merge", new { format = "txt", data = "name\nB" }, document);
        await _writer.JobAsync(job, "succeeded");
        await ExpectAsync($"GET {job}", null, 200, $$"""
            {"id": "*", "kind": "merge", "priority": "high", "state": "succeeded", "progress": 1, "attempts": 1,
             "created": "*", "finished": "*", "error": null, "output": "{{job}}/output",
             "results": [{"document": "{{id}}", "result": {"written": 1, "faults": []}, "error": null}]}
            """);
        Assert.Equal("Dear B", (await _writer.GetAsync($"{job}/output")).Text);
        await ExpectAsync($"POST {job}/cancel", null, 200, """{"state": "succeeded"}""");
        await ExpectAsync("GET jobs", null, 200, """{"items": [{"kind": "merge"}]}""");
    }

    public void Dispose()
    {
        _server.Dispose();
        _data.Dispose();
    }

    private async Task<Answer> ExpectAsync(string request, object? body, int status, string? json = null)
    {
        var words = request.Split(' ');
        var answer = (await _writer.SendAsync(words[0], words[1], body)).Expect(status);
        if (json is not null)
        {
            JsonSubset.AssertWithin(JsonNode.Parse(json), answer.Json);
        }

        return answer;
    }
}
