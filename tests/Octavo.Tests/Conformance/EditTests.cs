using System.Text.Json;

namespace Octavo.Tests.Conformance;

public class EditTests
{
    /// <summary>Each line names a case, and then the row of <c>docs/lexical.md</c> that explains it.</summary>
    private static readonly string[][] KnownDifferences =
    [
        .. File.ReadLines(Repository.PathOf("tests/Octavo.Tests/Conformance/Cases/differences.txt"))
            .Select(line => line.Split(" | ")),
    ];

    [Fact]
    public void Edits_give_the_result_of_Lexical_but_for_the_known_differences()
    {
        var edits = Recorded.Cases("edits.jsonl").ConvertAll(recorded => new RecordedEdit(recorded));

        var differences = edits.Select(edit => (edit.Name, Text: edit.FindDifference()))
            .Where(each => each.Text is not null)
            .ToList();

        if (Recorded.GivenFolder is { } folder)
        {
            var result = new { edits = new { matched = edits.Count - differences.Count, total = edits.Count } };
            File.WriteAllText(Path.Combine(folder, "result.json"), JsonSerializer.Serialize(result));
            File.WriteAllLines(Path.Combine(folder, "differences.txt"), differences.Select(each => $"{each.Text}\n"));
            return;
        }

        var known = KnownDifferences.Select(line => line[0]).ToList();
        Assert.Empty(differences.Where(each => !known.Contains(each.Name)).Select(each => each.Text));
        Assert.Equal(known.Order(), differences.Select(each => each.Name).Order());
    }

    [Fact]
    public void The_manual_explains_every_known_difference() => Assert.All(KnownDifferences, line =>
        Assert.Contains($"| {line[1]} |", File.ReadAllText(Repository.PathOf("docs/lexical.md"))));
}
