using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;

namespace Octavo.Server.Tests;

public sealed class DocumentsOnSqlite(Service service) : DocumentTests(service), IClassFixture<Service>;

public sealed class DocumentsOnPostgres(PostgresService service)
    : DocumentTests(service),
        IClassFixture<PostgresService>;

public abstract class DocumentTests(Service service)
{
    internal static readonly byte[] Pixel = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==");

    private readonly Client _user = service.NewUser();

    [Fact]
    public async Task A_document_is_created_from_any_format_and_saved_only_over_its_newest_version()
    {
        var created = (
            await _user.SendAsync("POST", "documents", Client.Text("# Title\n\n*a*", "text/markdown"))).Expect(201);
        var read = await _user.GetAsync(created.Location);
        Assert.Equal(("\"1\"", "\"1\"", "Title"), (created.Tag, read.Tag, (string)created.Json["title"]!));
        Assert.Equal("h1('Title') p('a'f2)", Picture.Of(Document.Parse(read.Text)));

        (await _user.SendAsync("PUT", created.Location, Doc(P("x")))).Expect(428);
        Assert.Equal("\"2\"", (await _user.SaveAsync(created.Location, 1, "second")).Expect(200).Tag);
        var stale = (await _user.SaveAsync(created.Location, 1, "late")).Expect(412);

        Assert.Equal(
            ("application/problem+json", 2),
            (stale.Message.Content.Headers.ContentType!.MediaType, (int)stale.Json["currentVersion"]!));
        Assert.Equal("second", await _user.TextOfAsync(created.Location));
        (await _user.SendAsync("GET", created.Location, null, ("If-None-Match", "\"2\""))).Expect(304);
    }

    [Fact]
    public async Task Of_twenty_saves_from_one_version_exactly_one_wins()
    {
        var document = await _user.CreateAsync("start");

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(number => _user.SaveAsync(document, 1, $"{number}")));

        Assert.Equal([200, .. Enumerable.Repeat(412, 19)], answers.Select(answer => answer.Status).Order());
        Assert.Equal($"{Array.FindIndex(answers, answer => answer.Status == 200)}", await _user.TextOfAsync(document));
    }

    [Fact]
    public async Task A_restored_version_becomes_the_newest()
    {
        var document = await _user.CreateAsync("1");
        (await _user.SaveAsync(document, 1, "2")).Expect(200);

        (await _user.SendAsync("POST", $"{document}/versions/1/restore")).Expect(200);

        var versions = (await _user.GetAsync($"{document}/versions")).Json["items"]!.AsArray();
        Assert.Equal((3, "Restored version 1"), ((int)versions[0]!["number"]!, (string)versions[0]!["note"]!));
        Assert.Equal(
            ("1", "2"),
            (await _user.TextOfAsync(document), await _user.TextOfAsync($"{document}/versions/2")));
    }

    [Theory]
    [InlineData("\"1-zstd\"", 200)]
    [InlineData("W/\"1-gzip\"", 200)]
    [InlineData("\"11-zstd\"", 412)]
    public async Task A_tag_that_a_proxy_has_changed_still_names_its_version(string tag, int status)
    {
        var document = await _user.CreateAsync("a");

        var saved = (await _user.SendAsync("PUT", document, Doc(P("b")), ("If-Match", tag))).Expect(status);

        Assert.Equal(status == 200 ? "2" : "1", saved.Header("Octavo-Version"));
        Assert.Equal(saved.Header("Octavo-Version"), (await _user.GetAsync(document)).Header("Octavo-Version"));
    }

    [Fact]
    public async Task Repeating_a_request_with_its_key_makes_one_document_and_one_job()
    {
        Task<Answer> CreateAsync(Client user) =>
            user.SendAsync("POST", "documents", Doc(P("a")), ("Idempotency-Key", "1"));
        var together = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => CreateAsync(_user)));
        var document = Assert.Single(together.Select(answer => answer.Expect(201).Location).Distinct());
        await _user.SaveAsync(document, 1, "later");

        var late = (await CreateAsync(_user)).Expect(201);

        Assert.Equal((document, "\"1\"", "true"), (late.Location, late.Tag, late.Header("Idempotent-Replayed")));
        Assert.Equal(1, (int)(await _user.GetAsync("documents")).Json["total"]!);
        Assert.NotEqual(document, (await CreateAsync(service.NewUser())).Expect(201).Location);

        var job = new { kind = "metadata", all = true };
        await Task.WhenAll(Enumerable.Range(0, 4).Select(async _ =>
            (await _user.SendAsync("POST", "jobs", job, ("Idempotency-Key", "1"))).Expect(202)));
        Assert.Single((await _user.GetAsync("jobs")).Json["items"]!.AsArray());
    }

    [Fact]
    public async Task The_list_has_pages_and_a_bin()
    {
        string[] documents = [await _user.CreateAsync("a"), await _user.CreateAsync("b"), await _user.CreateAsync("c")];
        async Task<string> TitlesAsync(string query) =>
            string.Join(
                ' ',
                (await _user.GetAsync($"documents?{query}")).Json["items"]!.AsArray().Select(item => item!["title"]));

        (await _user.SendAsync("PATCH", documents[0], new { title = "A\0", isTemplate = true })).Expect(200);
        (await _user.SendAsync("DELETE", $"{documents[1]}?permanent=true")).Expect(409);
        (await _user.SendAsync("DELETE", documents[1])).Expect(204);

        Assert.Equal(("c A", "A"), (await TitlesAsync(""), await TitlesAsync("page=2&pageSize=1")));
        Assert.Equal(("b", "A"), (await TitlesAsync("deleted=true"), await TitlesAsync("templates=true")));
        (await _user.SendAsync("GET", documents[1])).Expect(404);
        (await _user.SendAsync("POST", $"{documents[1]}/restore")).Expect(200);
        Assert.Equal("b", await _user.TextOfAsync(documents[1]));
        (await _user.SendAsync("DELETE", documents[1])).Expect(204);
        (await _user.SendAsync("DELETE", $"{documents[1]}?permanent=true")).Expect(204);
        (await _user.SendAsync("POST", $"{documents[1]}/restore")).Expect(404);
    }

    [Fact]
    public async Task An_export_is_made_once_for_each_version()
    {
        var (document, made) = (await _user.CreateAsync("Ünï\r\"code\"/"), 0);
        using var listener = new MeterListener();
        var meters = service.Application.Services.GetRequiredService<IMeterFactory>();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "octavo.export.duration" && instrument.Meter.Scope == meters)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<double>((_, _, _, _) => made++);
        listener.Start();

        var (first, again) = (
            await _user.GetAsync($"{document}/export?format=pdf"),
            await _user.GetAsync($"{document}/export?format=pdf"));
        await _user.SaveAsync(document, 1, "new");
        var newer = await _user.GetAsync($"{document}/export?format=pdf");

        Assert.StartsWith("%PDF", first.Text);
        Assert.Equal((first.Text, 2), (again.Text, made));
        Assert.NotEqual(first.Text, newer.Text);
        Assert.Equal("Ünï.pdf", first.Message.Content.Headers.ContentDisposition!.FileNameStar);
    }

    [Fact]
    public async Task Images_go_into_exports_and_copies_of_their_own_document_only()
    {
        var document = await _user.CreateAsync("a");
        var image = (await _user.SendAsync("POST", $"{document}/images", new ByteArrayContent(Pixel)))
            .Expect(201)
            .Location;
        var content = Doc(P(new ImageNode(image, "dot")));
        (await _user.SendAsync("PUT", document, content, ("If-Match", "*"))).Expect(200);
        var copy = (await _user.SendAsync("POST", $"documents?template={Path.GetFileName(document)}"))
            .Expect(201)
            .Location;
        var stranger = service.NewUser();
        static async Task<bool> HasImageAsync(Client user, string address) =>
            (await user.GetAsync($"{address}/export?format=pdf")).Text.Contains("/Subtype/Image");

        Assert.Equal(Pixel, (await _user.GetAsync(image)).Bytes);
        Assert.True(await HasImageAsync(_user, document));
        Assert.True(await HasImageAsync(_user, copy));
        Assert.False(await HasImageAsync(stranger, await stranger.CreateAsync(content)));
        (await _user.SendAsync("POST", $"{document}/images", Client.Text("<svg/>", "image/png"))).Expect(400);
        byte[] cutOff = [0xFF, 0xD8, 0xFF, 0xC0, 0, 8, 8, 0, 20, 0, 40, 3, 0xFF, 0xDA, 0, 3, 1, 7];
        (await _user.SendAsync("POST", $"{document}/images", new ByteArrayContent(cutOff))).Expect(400);
    }

    [Theory]
    [InlineData("html")]
    [InlineData("md")]
    [InlineData("json")]
    public async Task A_pasted_image_outlives_its_document_and_is_embedded_in_downloads(string format)
    {
        var source = await _user.CreateAsync("a");
        var image = (await _user.SendAsync("POST", $"{source}/images", new ByteArrayContent(Pixel))).Location;
        var document = await _user.CreateAsync("b");
        (await _user.SendAsync("PUT", document, Doc(P(new ImageNode(image, "dot"))), ("If-Match", "*"))).Expect(200);
        var name = $"guest-{Guid.NewGuid():N}";
        await _user.SendAsync("PUT", $"{document}/shares/{name}", new { role = "viewer" });

        await _user.SendAsync("DELETE", source);
        (await _user.SendAsync("DELETE", $"{source}?permanent=true")).Expect(204);

        var embedded = $"data:image/png;base64,{Convert.ToBase64String(Pixel)}";
        Assert.Equal(Pixel, (await service.As(name).GetAsync(image)).Bytes);
        Assert.Contains(embedded, (await _user.GetAsync($"{document}/export?format={format}")).Text);
        Assert.Contains(embedded, (await _user.SendAsync("POST", $"{document}/fill?format={format}", new { })).Text);
        (await service.NewUser().SendAsync("GET", image)).Expect(404);
    }

    [Fact]
    public async Task A_template_is_filled_or_says_what_it_lacks()
    {
        var template = await _user.CreateAsync("{{a:N1}} {{b}}");

        var filled = await _user.SendAsync(
            "POST",
            $"{template}/fill?format=txt&culture=de-DE",
            new { a = 1.5, b = "x" });
        var refused = await _user.SendAsync("POST", $"{template}/fill", new { });

        Assert.Equal("1,5 x", filled.Expect(200).Text);
        Assert.Equal("""["a","b"]""", refused.Expect(422).Json["missingKeys"]!.ToJsonString());
    }

    [Fact]
    public async Task Convert_takes_a_save_request_of_Lex4()
    {
        var request = System.Text.Json.Nodes.JsonNode.Parse(
            File.ReadAllText(Repository.PathOf("tests/Octavo.Tests/Conversion/Lex4/save-request.json")))!;
        request["exportTarget"] = "docx";

        var converted = (await _user.SendAsync("POST", "convert", request)).Expect(200);

        Assert.Contains("Booking", Document.LoadDocx(new MemoryStream(converted.Bytes)).TextContent);
        Assert.Equal(0, (int)(await _user.GetAsync("documents")).Json["total"]!);
    }

    [Fact]
    public async Task Bad_requests_are_refused_with_their_cause()
    {
        var deep = string.Concat(Enumerable.Repeat("<blockquote>", 5000));
        (string Path, object? Body, int Status, string Cause)[] cases =
        [
            ("documents", Client.Text("{\"root\":", "application/json"), 400, "line 1"),
            ("documents", Client.Text("a", "image/png"), 415, "text/markdown"),
            ("documents?from=.pdf", Client.Text("%PDF"), 415, "A PDF cannot be opened for editing"),
            ("documents", Client.Text(deep, "text/html"), 400, "MaxDepth"),
            (
                "documents",
                Client.Text(
                    "<table><td colspan=1000><td colspan=1000>" + string.Concat(Enumerable.Repeat("<tr><td>", 600)),
                    "text/html"),
                400,
                "MaxTableCells"),
            ("documents", Client.Text(new string('a', 1_000_001)), 413, "MaxRequestBytes"),
            ("convert?format=xls", Client.Text("a"), 400, "pdf"),
            ("jobs", Client.Text("{", "application/json"), 400, "JSON"),
            ("jobs", new { kind = "dance" }, 400, "metadata"),
        ];

        await Assert.AllAsync(cases, async each =>
            Assert.Contains(
                each.Cause,
                (string)
                    (await _user.SendAsync("POST", each.Path, each.Body, ("Expect", "100-continue")))
                        .Expect(each.Status)
                        .Json["detail"]!));
    }

    [Fact]
    public async Task Search_follows_saves_and_takes_any_query_as_words()
    {
        var document = await _user.CreateAsync(
            $"Notes\n{string.Concat(Enumerable.Repeat("filler ", 20_000))} the Große <b>harpoon</b> flew");
        await _user.CreateAsync("A harpoon");

        await _user.SearchAsync("harp", count: 2);
        var hit = (await _user.SearchAsync("\"GROßE\" ' harpoon) -- \\ * :", count: 1))[0]!;
        var (snippet, match) = ((string)hit["snippet"]!, hit["matches"]![1]!);

        Assert.Equal(
            ("Notes", "harpoon"),
            ((string)hit["title"]!, snippet.Substring((int)match["start"]!, (int)match["length"]!)));
        await _user.SaveAsync(document, 1, "a lance");
        await _user.SearchAsync("lance", count: 1);
        await _user.SearchAsync("harpoon", count: 1);
        await _user.SendAsync("DELETE", document);
        Assert.Empty((await _user.GetAsync("search?q=lance")).Json["items"]!.AsArray());
    }
}
