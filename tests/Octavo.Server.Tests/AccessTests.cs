using Microsoft.AspNetCore.Routing;

namespace Octavo.Server.Tests;

public sealed class AccessOnSqlite(Service service) : AccessTests(service), IClassFixture<Service>;

public sealed class AccessOnPostgres(PostgresService service) : AccessTests(service), IClassFixture<PostgresService>;

public abstract class AccessTests(Service service)
{
    private readonly Client _owner = service.NewUser();

    /// <summary>Read from the application, so that no new route can be forgotten.</summary>
    private IEnumerable<(string Method, string Path)> Routes =>
        from endpoint in ((IEndpointRouteBuilder)service.Application)
            .DataSources.SelectMany(source => source.Endpoints)
            .Cast<RouteEndpoint>()
        select (
            endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods.Single() ?? "GET",
            endpoint.RoutePattern.RawText!);

    [Fact]
    public async Task Nothing_is_served_to_nobody() =>
        await Assert.AllAsync(Routes, async route =>
            (await service.As("").SendAsync(route.Method, Filled(route.Path, $"{Guid.Empty}", "x"))).Expect(401));

    [Theory]
    [InlineData(null, "")]
    [InlineData("viewer", "GET, POST fill")]
    [InlineData("editor", "GET, POST fill, PUT, PATCH, POST images, POST versions")]
    public async Task A_second_user_has_only_what_their_role_gives_on_every_route(string? role, string allowed)
    {
        var (name, document) = ($"other-{Guid.NewGuid():N}", await _owner.CreateAsync("secret"));
        var image = (
            await _owner.SendAsync("POST", $"{document}/images", new ByteArrayContent(DocumentTests.Pixel))).Location;
        var job = await _owner.RunAsync("export", new { format = "txt" }, document);
        await _owner.SendAsync("PUT", $"{document}/shares/{name}", new { role });
        var other = service.As(name);
        var routes = Routes.Where(route => route.Path.Contains("{id")).ToList();

        Assert.True(routes.Count > 15);
        foreach (var (method, path) in routes)
        {
            var id = path.Contains("/jobs/") ? (string)job["id"]! : Path.GetFileName(document);
            var part = path.TrimEnd('/').Split('/').ElementAtOrDefault(4);
            var isAllowed = !path.Contains("/jobs/") && part != "shares"
                && allowed.Split(", ").Contains(method == "POST" ? $"POST {part}" : method);
            object? body = (method, part) switch
            {
                ("POST", "images") => new ByteArrayContent(DocumentTests.Pixel),
                ("PUT", null) => Doc(P("secret")),
                _ => method == "GET" ? null : new { role = "editor" },
            };

            var answer = await other.SendAsync(
                method,
                $"{Filled(path, id, Path.GetFileName(image))}?format=txt",
                body,
                ("If-Match", method == "PUT" ? "*" : ""));

            Assert.True(
                isAllowed ? answer.Status < 300 : answer.Status is 403 or 404,
                $"{method} {path} gave {answer.Status}.");
        }

        await _owner.SearchAsync("secret", count: 1);
        Assert.Equal(role is null ? 0 : 1, (await other.GetAsync("search?q=secret")).Json["items"]!.AsArray().Count);
        Assert.Equal(role is null ? 0 : 1, (int)(await other.GetAsync("documents")).Json["total"]!);
        (await other.SendAsync("POST", $"documents?template={Path.GetFileName(document)}")).Expect(
            role is null ? 404 : 201);
        var change = new { kind = "sanitise", documents = new[] { Path.GetFileName(document) } };
        (await other.SendAsync("POST", "jobs", change))
            .Expect(role switch { null => 404, "viewer" => 403, _ => 202 });
    }

    [Fact]
    public async Task A_jobs_results_go_with_the_right_to_its_document()
    {
        var document = await _owner.CreateAsync("secret");
        (await _owner.SendAsync("PUT", $"{document}/shares/guest", new { role = "viewer" })).Expect(200);
        var output = (string)
            (await service.As("guest").RunAsync("export", new { format = "txt" }, document))["output"]!;

        (await _owner.SendAsync("DELETE", $"{document}/shares/guest")).Expect(200);

        (await service.As("guest").SendAsync("GET", output)).Expect(403);
    }

    [Fact]
    public async Task A_request_that_is_meant_for_one_user_never_reaches_anothers_account()
    {
        var name = $"a%b-{Guid.NewGuid():N}";
        var meant = ("Octavo-User", Uri.EscapeDataString(name));

        (await _owner.SendAsync("POST", "documents", Doc(P("private")), meant)).Expect(401);

        Assert.Equal(0, (int)(await _owner.GetAsync("documents")).Json["total"]!);
        (await service.As(name).SendAsync("POST", "documents", Doc(P("private")), meant)).Expect(201);
    }

    [Fact]
    public async Task What_is_shared_with_a_user_can_be_listed_apart()
    {
        var name = $"guest-{Guid.NewGuid():N}";
        await service.As(name).CreateAsync("Own");
        await _owner.SendAsync("PUT", $"{await _owner.CreateAsync("Lent")}/shares/{name}", new { role = "viewer" });

        var shared = (await service.As(name).GetAsync("documents?shared=true")).Json["items"]!.AsArray();

        Assert.Equal("Lent", (string)Assert.Single(shared)!["title"]!);
    }

    [Fact]
    public async Task Revoking_under_another_spelling_is_refused_where_the_host_tells_them_apart()
    {
        var document = await _owner.CreateAsync("secret");
        await _owner.SendAsync("PUT", $"{document}/shares/guest", new { role = "viewer" });

        var refused = (await _owner.SendAsync("DELETE", $"{document}/shares/Guest")).Expect(404);

        Assert.Contains("it is with \"guest\"", (string)refused.Json["detail"]!);
    }

    [Fact]
    public async Task An_administrator_has_every_document_and_the_dashboard()
    {
        var administrator = service.As(OctavoOptions.AdministratorRole);

        Assert.Equal("secret", await administrator.TextOfAsync(await _owner.CreateAsync("secret")));
        Assert.Contains("href=\"/api/hangfire/jobs/", (await administrator.GetAsync("hangfire")).Text);
        (await _owner.SendAsync("GET", "hangfire/jobs/enqueued")).Expect(403);
    }

    private static string Filled(string path, string id, string name) =>
        path.Replace("{id:guid}", id)
            .Replace("{number:int}", "1")
            .Replace("{name}", name)
            .Replace("{user}", "x")
            .Replace("{**path}", "");
}
