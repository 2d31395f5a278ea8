using Octavo.Server.Library;

namespace Octavo.Server.Tests;

public class ThinningTests
{
    [Fact]
    public void A_days_typing_leaves_a_few_dozen_versions_and_those_that_matter()
    {
        var (versions, start) = (new List<VersionInfo>(), new DateTime(2026, 3, 2, 9, 0, 0, DateTimeKind.Utc));
        for (var number = 1; number <= 8 * 60 * 20; number++)
        {
            var now = start.AddSeconds(number * 3);
            versions.Add(new VersionInfo(number, number == 500 ? "b" : "a", now, number == 900 ? "Restored" : null, 1));
            var dropped = Thinning.Droppable(versions, now);
            versions.RemoveAll(version => dropped.Contains(version.Number));
        }

        Assert.InRange(versions.Count, 24, 32);
        Assert.Superset(
            new HashSet<int> { 1, 499, 500, 899, 900, 1199, 9591, 9600 },
            versions.Select(each => each.Number).ToHashSet());
    }
}
