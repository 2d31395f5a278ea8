using System.Text.Json.Nodes;

namespace Octavo.Cli.Tests.Commands;

public sealed class AnalysisTests : IDisposable
{
    private readonly Workspace _work = new();

    [Fact]
    public void Stats_counts_words_and_pages()
    {
        var json = JsonNode.Parse(_work.Octavo("stats", "in.json", "--json").Succeed().Output)!;

        Assert.Equal((6, 1), ((int)json["words"]!, (int)json["pages"]!));
        Assert.Matches("Words +6\n", _work.Octavo("stats", "in.json").Succeed().Output);
    }

    [Fact]
    public void Check_prints_findings_and_takes_rules()
    {
        File.WriteAllText(_work.PathOf("lax.json"), """{"requireTitle": false}""");
        File.WriteAllText(_work.PathOf("typo.json"), """{"requireTitel": false}""");

        var found = _work.Octavo("check", "in.json").Run();

        Assert.Equal(
            (1, "in.json: document: there is no title or first-level heading [title]\n"),
            (found.ExitCode, found.Output));
        Assert.Equal("", _work.Octavo("check", "in.json", "--rules", "lax.json").Succeed().Output);
        Assert.Contains(
            "requireTitel is not a rule",
            _work.Octavo("check", "in.json", "--rules", "typo.json").Run().Error);
    }

    public void Dispose() => _work.Dispose();
}
