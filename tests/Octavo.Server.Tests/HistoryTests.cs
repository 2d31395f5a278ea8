using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Octavo.Server.Upkeep;

namespace Octavo.Server.Tests;

public sealed class HistoryOnSqlite(Service service) : HistoryTests(service), IClassFixture<Service>;

public sealed class HistoryOnPostgres(PostgresService service) : HistoryTests(service), IClassFixture<PostgresService>;

public abstract class HistoryTests(Service service)
{
    private static readonly string[] Sentences =
        [.. Enumerable.Range(0, 40).Select(number => $"Clause{number} binds both parties.")];

    private readonly Client _user = service.NewUser();

    [Fact]
    public async Task Versions_are_thinned_only_once_they_are_an_hour_old()
    {
        var document = await SaveAllAsync(Typing(30));

        await TidyAsync(document, TimeSpan.FromMinutes(59));
        Assert.Equal(Enumerable.Range(1, 30), await NumbersAsync(document));

        await TidyAsync(document, TimeSpan.FromMinutes(61));
        Assert.Equal([1, .. Enumerable.Range(21, 10)], await NumbersAsync(document));
    }

    [Fact]
    public async Task A_named_version_is_never_thinned()
    {
        var document = await SaveAllAsync(Typing(20));
        (await _user.SendAsync("PATCH", $"{document}/versions/4", new { name = " Sent to client " })).Expect(200);
        (await _user.SendAsync("PATCH", $"{document}/versions/6", new { name = "A slip" })).Expect(200);
        (await _user.SendAsync("PATCH", $"{document}/versions/6", new { name = "" })).Expect(200);
        (await _user.SendAsync("PATCH", $"{document}/versions/99", new { name = "None" })).Expect(404);

        await TidyAsync(document, TimeSpan.FromDays(400));

        Assert.Equal([1, 4, .. Enumerable.Range(11, 10)], await NumbersAsync(document));
        var versions = (await _user.GetAsync($"{document}/versions")).Json["items"]!.AsArray();
        Assert.Equal(["Sent to client"], versions.Select(version => (string?)version!["name"]).OfType<string>());
    }

    [Fact]
    public async Task The_version_before_everything_was_typed_over_stays()
    {
        var contract = string.Join(' ', Sentences);
        var document = await SaveAllAsync([Doc(P()), Doc(P(Sentences[0])), Doc(P(contract)), .. Typing(15)]);

        await TidyAsync(document, TimeSpan.FromDays(400));

        Assert.Equal([1, 3, .. Enumerable.Range(9, 10)], await NumbersAsync(document));
        Assert.Equal(contract, await _user.TextOfAsync($"{document}/versions/3"));
    }

    [Fact]
    public async Task A_deletion_that_was_made_little_by_little_leaves_versions_too()
    {
        var shrinking = Enumerable.Range(0, 30).Select(gone => Doc(P(string.Join(' ', Sentences[gone..]))));
        var document = await SaveAllAsync([Doc(P()), .. shrinking]);

        await TidyAsync(document, TimeSpan.FromDays(400));

        // It takes eight of the sentences to make 200 characters.
        Assert.Equal([1, 6, 14, .. Enumerable.Range(22, 10)], await NumbersAsync(document));
    }

    [Fact]
    public async Task A_picture_inside_a_document_is_stored_once_and_comes_back_as_it_was()
    {
        var picture = Noise(300_001);
        var versions = Enumerable.Range(0, 10).Select(number => Doc(P($"{number}", picture), P(picture))).ToList();

        var document = await SaveAllAsync(versions);
        (await _user.SendAsync("POST", $"{document}/versions/2/restore")).Expect(200);

        Assert.InRange(await StoredBytesAsync(document), 300_001, 310_000);
        Assert.Equal(versions[4].ToJson(), (await _user.GetAsync($"{document}/versions/5")).Text);
        Assert.Equal(versions[1].ToJson(), (await _user.GetAsync(document)).Text);
        Assert.Equal(versions[1].ToJson(), (await _user.GetAsync($"{document}/export?format=json")).Text);
    }

    [Theory]
    [InlineData("AB==")]
    [InlineData("ABC")]
    [InlineData("A=BC")]
    [InlineData("%2B")]
    [InlineData("")]
    public async Task Digits_that_are_not_quite_base64_come_back_as_they_were(string end)
    {
        var content = Doc(P($"data:x;base64,{new string('Q', 2000)}{end}"));

        Assert.Equal(content.ToJson(), (await _user.GetAsync(await _user.CreateAsync(content))).Text);
    }

    [Fact]
    public async Task A_deleted_picture_keeps_its_version_and_goes_when_the_document_is_erased()
    {
        var kept = Doc(P("a", Noise(50_000)));
        var document = await SaveAllAsync([Doc(P()), kept, .. Typing(12)]);

        await TidyAsync(document, TimeSpan.FromDays(400));
        Assert.Equal(kept.ToJson(), (await _user.GetAsync($"{document}/versions/2")).Text);

        (await _user.SendAsync("DELETE", document)).Expect(204);
        (await _user.SendAsync("DELETE", $"{document}?permanent=true")).Expect(204);
        Assert.Equal(0, await StoredBytesAsync(document));
    }

    private static IEnumerable<Document> Typing(int saves) =>
        Enumerable.Range(1, saves).Select(length => Doc(P(string.Join(' ', Enumerable.Range(0, length)))));

    private static ImageNode Noise(int length)
    {
        var bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return new($"data:image/png;base64,{Convert.ToBase64String(bytes)}");
    }

    private static Guid IdOf(string document) => Guid.Parse(Path.GetFileName(document));

    private async Task<string> SaveAllAsync(IEnumerable<Document> versions)
    {
        var document = await _user.CreateAsync(versions.First());
        foreach (var version in versions.Skip(1))
        {
            (await _user.SendAsync("PUT", document, version, ("If-Match", "*"))).Expect(200);
        }

        return document;
    }

    private async Task<IEnumerable<int>> NumbersAsync(string document) =>
        (await _user.GetAsync($"{document}/versions")).Json["items"]!.AsArray()
            .Select(version => (int)version!["number"]!)
            .Order();

    // The versions get one time, so that no quarter of an hour ends between two of them.
    private async Task TidyAsync(string document, TimeSpan later)
    {
        var id = IdOf(document);
        var now = DateTime.UtcNow;
        await service.QueryAsync(store => store.Versions.Where(row => row.DocumentId == id)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Created, now)));
        using var housekeeping = ActivatorUtilities.CreateInstance<Housekeeping>(service.Application.Services);
        await housekeeping.TidyAsync(now + later, default);
    }

    private Task<int> StoredBytesAsync(string document)
    {
        var id = IdOf(document);
        return service.QueryAsync(async store =>
            await store.Versions.Where(row => row.DocumentId == id).SumAsync(row => row.Content.Length)
            + await store.Pictures.Where(row => row.DocumentId == id).SumAsync(row => row.Content.Length));
    }
}
