using System.Text.Json.Nodes;

namespace Octavo.Server.Tests;

public sealed class SearchOnSqlite(Service service) : SearchTests(service), IClassFixture<Service>;

public sealed class SearchOnPostgres(PostgresService service) : SearchTests(service), IClassFixture<PostgresService>;

public abstract class SearchTests(Service service)
{
    private readonly Client _user = service.NewUser();

    [Fact]
    public Task Addresses_dates_prices_and_codes_are_found_whole_and_in_parts() => AssertFindsAsync(
        File.ReadAllText(Repository.PathOf("tests/Octavo.Server.Tests/search.txt")),
        found:
        [
            "office@example.com", "example.com", "office", "well-known.org/terms", "terms", "well known", "report.pdf",
            "report", "2024-03-15", "2024-03", "2024/03/15", "2024", "19.99", "99", "4.2.1", "4.2", "and/or",
            "INV-2024-001", "inv", "001", "COVID-19", "covid", "отдел", "ОТД", "Büro", "buro",
        ],
        missed: ["example.org.uk", "2024-15-03", "19.15", "4.1.2", "INV-2024-002", "ffice"]);

    [Fact]
    public Task Case_and_accents_make_no_difference() => AssertFindsAsync(
        "Café cre\u0300me Straße Łódź İstanbul Việt œuvre ΟΔΟΣ λόγος Ёлка ＡＢＣ１２ dif\u00ADferent שָׁלוֹם किताब",
        found:
        [
            "cafe", "CAFÉ", "crème", "creme", "strasse", "STRAßE", "lodz", "istanbul", "viet", "oeuvre", "οδός", "οδοσ",
            "ΛΟΓΟΣ", "елка", "abc12", "different", "שלום", "किताब",
        ],
        missed: ["cafes", "कताब"]);

    [Fact]
    public Task Chinese_Japanese_and_Thai_words_are_found_inside_sentences() => AssertFindsAsync(
        "本合同由双方于北京签订。東京都の契約書をコンピューターで作成するAPI仕様。𠮷野家 สัญญาเช่าบ้าน 계약서를",
        found: ["合同", "北京", "双方 签订", "订", "東京都", "契約書", "コンピューター", "api", "API仕様", "𠮷野", "เช่า", "계약서"],
        missed: ["同合", "北方", "京都府", "订東"]);

    [Fact]
    public async Task A_snippet_shows_where_the_words_stand_together()
    {
        var filler = string.Concat(Enumerable.Repeat("filler ", 100));
        await _user.CreateAsync($"Title\nCafé alone. {filler} The CAFÉ in 東京都 on 2024-03-15 harpoons. {filler}");

        var hit = (await _user.SearchAsync("cafe 東京都 2024-03-15 harp", count: 1))[0]!;

        var snippet = (string)hit["snippet"]!;
        Assert.Matches("^…filler .* filler…$", snippet);
        Assert.Equal(
            ["CAFÉ", "東京都", "2024-03-15", "harpoons"],
            hit["matches"]!.AsArray().Select(match => snippet.Substring((int)match!["start"]!, (int)match["length"]!)));
    }

    [Fact]
    public async Task A_title_counts_for_more_than_the_text()
    {
        await _user.CreateAsync("Minutes\nThe lease was read.");
        await _user.CreateAsync("Lease\nThe minutes were read.");

        Assert.Equal(["Lease", "Minutes"], TitlesOf(await _user.SearchAsync("lease", count: 2)));
    }

    [Fact]
    public async Task The_bin_is_searched_apart()
    {
        await _user.CreateAsync("Live lease");
        var binned = await _user.CreateAsync("Binned lease");
        await _user.SearchAsync("lease", count: 2);
        await _user.SendAsync("DELETE", binned);

        Assert.Equal(["Live lease"], TitlesOf((await _user.GetAsync("search?q=lease")).Json["items"]!));
        Assert.Equal(["Binned lease"], TitlesOf((await _user.GetAsync("search?q=lease&deleted=true")).Json["items"]!));
    }

    private static IEnumerable<string> TitlesOf(JsonNode hits) => hits.AsArray().Select(hit => (string)hit!["title"]!);

    private async Task AssertFindsAsync(string text, string[] found, string[] missed)
    {
        await _user.CreateAsync($"Indexed\n{text}");
        await _user.SearchAsync("indexed", count: 1);

        var withHits = new List<string>();
        foreach (var query in found.Concat(missed))
        {
            var hits = (await _user.GetAsync($"search?q={Uri.EscapeDataString(query)}")).Json["items"]!.AsArray();
            Assert.All(hits, hit => Assert.NotEmpty(hit!["matches"]!.AsArray()));
            withHits.AddRange(hits.Select(_ => query));
        }

        Assert.Equal(found, withHits);
    }
}
