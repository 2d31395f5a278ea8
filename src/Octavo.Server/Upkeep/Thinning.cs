using Octavo.Server.Library;

namespace Octavo.Server.Upkeep;

/// <summary>Decides, by their times and authors, which versions are no longer worth their room.</summary>
internal static class Thinning
{
    private const int Newest = 10;

    /// <summary>Up to each age, the last version of each such span is kept. Every span divides the next.</summary>
    private static readonly (TimeSpan Age, TimeSpan Span)[] Steps =
    [
        (TimeSpan.FromHours(2), TimeSpan.FromMinutes(15)),
        (TimeSpan.FromDays(2), TimeSpan.FromHours(1)),
        (TimeSpan.FromDays(90), TimeSpan.FromDays(1)),
        (TimeSpan.MaxValue, TimeSpan.FromDays(30)),
    ];

    /// <summary>
    /// The numbers to drop, of versions given oldest first. The first, the newest and the recent always stay, and so
    /// does one with a name or a note, the one before a note, and the last before another author's.
    /// </summary>
    public static List<int> Droppable(IReadOnlyList<VersionInfo> versions, DateTime now)
    {
        bool IsReplaced(VersionInfo version, VersionInfo next)
        {
            var span = Array.Find(Steps, step => now - version.Created <= step.Age).Span.Ticks;
            return now - next.Created > Versions.Recent
                && (version.Name ?? version.Note ?? next.Note) is null
                && version.Author == next.Author
                && version.Created.Ticks / span == next.Created.Ticks / span;
        }

        return
        [
            .. Enumerable.Range(1, Math.Max(0, versions.Count - Newest - 1))
                .Where(index => IsReplaced(versions[index], versions[index + 1]))
                .Select(index => versions[index].Number),
        ];
    }
}
