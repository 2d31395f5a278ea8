using System.Text.Json;

namespace Octavo.Tests.Conformance;

public class EditTests
{
    [Fact]
    public void At_least_97_in_100_edits_give_the_result_of_Lexical()
    {
        var edits = Recorded.Cases("edits.jsonl").ConvertAll(recorded => new RecordedEdit(recorded));

        var differences = edits.Select(edit => edit.FindDifference()).OfType<string>().ToList();

        var (matched, total) = (edits.Count - differences.Count, edits.Count);
        if (Recorded.GivenFolder is { } folder)
        {
            File.WriteAllText(
                Path.Combine(folder, "result.json"), JsonSerializer.Serialize(new { edits = new { matched, total } }));
            File.WriteAllText(Path.Combine(folder, "differences.txt"), string.Join("\n\n", differences));
        }

        Assert.True(
            matched >= 0.97 * total,
            $"{matched} of {total} match. The first that does not:\n{differences.FirstOrDefault()}");
    }
}
