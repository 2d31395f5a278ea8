using Octavo.Server.Library;
using Octavo.Server.Upkeep;

namespace Octavo.Server.Tests;

public class ThinningTests
{
    [Fact]
    public void A_days_typing_leaves_the_last_hour_a_dozen_more_and_those_that_matter()
    {
        var versions = new List<VersionInfo>();
        var start = new DateTime(2026, 3, 2, 9, 0, 0, DateTimeKind.Utc);
        for (var number = 1; number <= 8 * 60 * 20; number++)
        {
            var now = start.AddSeconds(number * 3);
            versions.Add(new VersionInfo(number, number == 500 ? "b" : "a", now, number == 900 ? "Restored" : null, 1));
            var dropped = Thinning.Droppable(versions, now);
            versions.RemoveAll(version => dropped.Contains(version.Number));
        }

        Assert.Equal(Enumerable.Range(8400, 1201), versions.TakeLast(1201).Select(each => each.Number));
        Assert.InRange(versions.Count - 1201, 12, 18);
        Assert.Superset(
            new HashSet<int> { 1, 499, 500, 899, 900, 1199 },
            versions.Select(each => each.Number).ToHashSet());
    }
}
