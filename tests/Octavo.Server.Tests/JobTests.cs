using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Octavo.Formatting;
using Octavo.Server.Jobs;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Tests;

public sealed class JobsOnSqlite(Service service) : JobTests(service), IClassFixture<Service>;

public sealed class JobsOnPostgres(PostgresService service) : JobTests(service), IClassFixture<PostgresService>;

public abstract class JobTests(Service service)
{
    private readonly Client _user = service.NewUser();

    [Theory]
    [InlineData("metadata", "\"words\":5,")]
    [InlineData("metadata", "\"pages\":1,")]
    [InlineData("validate", "\"rule\":\"title\"")]
    [InlineData("extract-links", "\"url\":\"https://a.example\"")]
    [InlineData("summary", "\"summary\":\"Call me Ishmael, said he.\"")]
    public async Task A_job_that_reads_gives_its_result(string kind, string part)
    {
        var job = await _user.RunAsync(
            kind,
            null,
            await _user.CreateAsync(Doc(P("Call me ", Link("https://a.example", "Ishmael"), ", said he.")))
        );

        Assert.Equal(("succeeded", 1), ((string)job["state"]!, (int)job["progress"]!));
        Assert.Contains(part, job["results"]![0]!["result"]!.ToJsonString());
    }

    [Fact]
    public async Task Transforms_sanitise_restyle_and_replace_in_footers_too()
    {
        var unclean = Doc(P(Link("javascript:run()", "a\u0001"), Styled("b", "color: red;position: fixed;")));
        var document = await _user.CreateAsync(unclean.WithFooter(RunningContent.FromText("a")));
        var template = await _user.CreateAsync(Doc(P()).With(new TextDefaults { FontFamily = "Georgia" }));

        await _user.RunAsync("sanitise", null, document);
        await _user.RunAsync("apply-style", new { template = Path.GetFileName(template) }, document);
        await _user.RunAsync("replace-text", new { find = "a", replace = "z" }, document);

        var expected = Doc(P("z", Styled("b", "color: red;"))).WithFooter(RunningContent.FromText("z"));
        Assert.Equal(
            expected.With(new TextDefaults { FontFamily = "Georgia" }),
            Document.Parse((await _user.GetAsync(document)).Text));
    }

    [Fact]
    public async Task A_transform_is_made_again_on_a_newer_edit_and_only_once_for_its_job()
    {
        var document = await _user.CreateAsync("old");
        using var scope = service.Application.Services.CreateScope();
        var access = scope.ServiceProvider.GetRequiredService<Access>();
        access.User = new("worker", IsAdministrator: true);
        var row = await access.RequireAsync(Guid.Parse(Path.GetFileName(document)), Role.Editor);
        var step = new JobStep(Guid.NewGuid(), new(), row, scope.ServiceProvider)
        {
            Output = new(null!),
            Report = _ => { },
            Cancellation = default,
        };
        Document Exclaim(Document before)
        {
            _user.SaveAsync(document, 1, "newer").GetAwaiter().GetResult();
            return Document.FromText($"{before.TextContent}!");
        }

        await Transforms.ApplyAsync(step, "note", Exclaim);
        await Transforms.ApplyAsync(step, "note", Exclaim);

        Assert.Equal("newer!", await _user.TextOfAsync(document));
    }

    [Fact]
    public async Task A_bulk_job_records_what_failed_and_does_the_rest()
    {
        await _user.CreateAsync("Dear {{name}}");
        await _user.CreateAsync("{{#if name}}");
        var request = new { kind = "merge", all = true, options = new { format = "txt", data = "Name\nA\nB" } };

        var job = await _user.JobAsync((await _user.SendAsync("POST", "jobs", request)).Expect(202).Location, "failed");

        using var zip = new ZipArchive(new MemoryStream((await _user.GetAsync((string)job["output"]!)).Bytes));
        Assert.Equal(["Dear A", "Dear B"], zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.Equal("1 of 2 documents failed. The first: {{#if name}} has no {{/if}} after it", (string)job["error"]!);
        Assert.Equal("low", (string)job["priority"]!);
        await NoticeAsync((Guid)job["id"]!, isFailure: true);
    }

    [Fact]
    public async Task A_large_output_is_stored_in_parts_and_comes_back_whole()
    {
        var text = RandomNumberGenerator.GetHexString(500_000);
        var records = Enumerable.Range(0, 10).Select(number => new { number });

        var job = await _user.RunAsync(
            "merge",
            new { format = "txt", records },
            await _user.CreateAsync("{{number}} " + text));

        using var zip = new ZipArchive(new MemoryStream((await _user.GetAsync((string)job["output"]!)).Bytes));
        Assert.Equal(
            records.Select(record => $"{record.number} {text}"),
            zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        var id = (Guid)job["id"]!;
        Assert.Equal(1024 * 1024, await service.QueryAsync(store =>
            store.JobParts.Where(part => part.JobId == id).MaxAsync(part => part.Content.Length)));
    }

    [Theory]
    [InlineData("For {{name}}", "For A_B 1.txt", "For C 2.txt")]
    [InlineData("For {{other}}", "For {{other}} 1.txt", "For {{other}} 2.txt")]
    public async Task Merged_files_are_named_by_the_filled_title(string title, string first, string second)
    {
        var template = await _user.CreateAsync("{{name}}");
        (await _user.SendAsync("PATCH", template, new { title })).Expect(200);

        var job = await _user.RunAsync("merge", new { format = "txt", data = "name\nA/B\nC" }, template);

        using var zip = new ZipArchive(new MemoryStream((await _user.GetAsync((string)job["output"]!)).Bytes));
        Assert.Equal([first, second], zip.Entries.Select(entry => entry.FullName));
    }

    [Fact]
    public async Task A_merge_reads_a_file_in_its_own_encoding_and_names_the_rows_at_fault()
    {
        byte[] file = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("name;town\nZoë;Köln\na;b;c\n")];

        var job = await _user.RunAsync("merge", new { format = "txt", file }, await _user.CreateAsync("{{name}}"));

        var result = job["results"]![0]!["result"]!;
        Assert.Equal("Zoë", (await _user.GetAsync((string)job["output"]!)).Text);
        Assert.Equal(1, (int)result["written"]!);
        Assert.StartsWith("row 3", (string)Assert.Single(result["faults"]!.AsArray())!);
    }

    [Theory]
    [InlineData(2, "succeeded", 3, null)]
    [InlineData(9, "failed", 5, "The model is away.")]
    public async Task A_passing_fault_is_tried_again_up_to_five_times(
        int faults,
        string state,
        int attempts,
        string? error)
    {
        service.Model[state] = _ =>
            faults-- > 0 ? throw new HttpRequestException("The model is away.") : Task.FromResult("Short.");

        var job = await _user.RunAsync("summary", new { useModel = true }, await _user.CreateAsync(state));

        Assert.Equal((state, attempts, error), ((string)job["state"]!, (int)job["attempts"]!, (string?)job["error"]));
    }

    [Theory]
    [InlineData("<think>Be brief.</think>\n\nShort.", "succeeded", "Short.", null)]
    [InlineData("<think>Be brief.</think>", "failed", null, "The model gave no answer.")]
    [InlineData("I cannot summarize this.", "failed", null, "The model refused to answer.")]
    public async Task A_summary_is_only_what_the_model_answered(
        string answer, string state, string? summary, string? error)
    {
        var text = Guid.NewGuid().ToString();
        service.Model[text] = _ => Task.FromResult(answer);

        var job = await _user.RunAsync("summary", new { useModel = true }, await _user.CreateAsync(text));

        Assert.Equal((state, error), ((string)job["state"]!, (string?)job["error"]));
        Assert.Equal(summary, (string?)job["results"]![0]!["result"]?["summary"]);
    }

    [Fact]
    public async Task A_slow_job_is_reported_shows_its_progress_and_can_be_cancelled()
    {
        var stopped = new TaskCompletionSource();
        service.Model["quick"] = _ => Task.FromResult("Short.");
        service.Model["slow"] = async cancellation =>
        {
            cancellation.Register(stopped.SetResult);
            await Task.Delay(Timeout.Infinite, cancellation);
            return "";
        };
        var job = await _user.SubmitAsync(
            "summary",
            new { useModel = true },
            await _user.CreateAsync("quick"),
            await _user.CreateAsync("slow"));

        await Client.EventuallyAsync(() => _user.GetAsync(job), answer => (double)answer.Json["progress"]! == 0.5);
        await NoticeAsync(Guid.Parse(Path.GetFileName(job)), isFailure: false);
        (await _user.SendAsync("POST", $"{job}/cancel")).Expect(200);

        await stopped.Task;
        Assert.Equal("cancelled", (string)(await _user.GetAsync(job)).Json["state"]!);
    }

    private Task<bool> NoticeAsync(Guid job, bool isFailure) =>
        Client.EventuallyAsync(
            () =>
                Task.FromResult(
                    service.Notices.Any(notice => notice.Id == job && notice.Error is not null == isFailure)),
            isThere => isThere);
}
