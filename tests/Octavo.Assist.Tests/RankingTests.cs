using System.Collections.Concurrent;

namespace Octavo.Assist.Tests;

/// <summary>Measures first corrections on misspellings that the ranking was not tuned on.</summary>
public class RankingTests(ITestOutputHelper output)
{
    private static readonly SpellingProvider English = new();

    [Fact]
    public Task Common_misspellings() => ExpectAsync(Misspellings.OfLibreOffice(), fewest: 100, first: 0.95);

    [Fact]
    public Task Swapped_letters() => ExpectAsync(Misspellings.Swapped().Shuffled().Take(1500), 1000, first: 0.95);

    // This list has rare and wild ones too, and some whose answer is wrong, such as "discourages" for "discoruage".
    [Fact]
    public Task Misspellings_of_every_kind() =>
        ExpectAsync(Misspellings.OfCspell(isHeldOut: true).Shuffled().Take(2000), fewest: 1000, first: 0.92);

    /// <summary>Counts those where the dictionary lacks what was typed and has what was meant.</summary>
    private async Task ExpectAsync(IEnumerable<Misspelling> misspellings, int fewest, double first)
    {
        var results = new ConcurrentBag<(bool IsRight, bool IsSure)>();
        await Parallel.ForEachAsync(misspellings, async (each, cancellation) =>
        {
            if (await English.SuggestAsync(each.Meant[0], null, cancellation) is []
                && await English.SuggestAsync(each.Typed, null, cancellation) is [var found])
            {
                var meant = each.Meant.Select(word => word.Replace('’', '\''));
                results.Add((meant.Contains(found.Text, StringComparer.OrdinalIgnoreCase), found.Confidence >= 0.9));
            }
        });

        var right = results.Average(each => each.IsRight ? 1.0 : 0);
        var sure = results.Where(each => each.IsSure).Select(each => each.IsRight ? 1.0 : 0).ToList();
        output.WriteLine(
            $"{results.Count} words; first right {right:P1}; "
            + $"Accept all takes {(double)sure.Count / results.Count:P1}, of which right {sure.Average():P1}");
        Assert.InRange(results.Count, fewest, int.MaxValue);
        Assert.InRange(right, first, 1);
        Assert.InRange(sure.Average(), 0.97, 1);
    }
}
