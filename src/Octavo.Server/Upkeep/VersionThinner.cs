using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Upkeep;

/// <summary>Drops what <see cref="Thinning"/> allows, but for versions that hold what was deleted later.</summary>
internal sealed class VersionThinner(Store store, Versions versions, Pictures pictures, Admission admission)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(10);

    public async Task ThinAsync(DocumentRow document, DateTime now)
    {
        // Of the processes that find it due, one gets to move the time. If that one stops, the time comes again.
        var next = now + Interval;
        var row = store.Documents.Where(each => each.Id == document.Id);
        if (await row.Where(each => each.ThinAfter <= now)
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.ThinAfter, next)) == 0)
        {
            return;
        }

        var all = await versions.ListAsync(document.Id);
        var droppable = Thinning.Droppable(all, now).Except(await KeptAsync(document)).ToHashSet();
        var precious = await FindPreciousAsync(document, all, droppable);
        admission.Leave();

        await using var transaction = await store.Database.BeginTransactionAsync();
        await store.LockAsync(document.Id);

        // A version may have been named meanwhile.
        var kept = await KeptAsync(document);
        store.AddRange(
            precious.Except(kept).Select(number => new KeptVersionRow { DocumentId = document.Id, Number = number }));
        await store.SaveChangesAsync();
        var dropped = droppable.Except(precious).Except(kept).ToList();
        await store.Versions.Where(each => each.DocumentId == document.Id && dropped.Contains(each.Number))
            .ExecuteDeleteAsync();
        await pictures.RemoveUnusedAsync(document.Id);

        var settled = now - Versions.Recent;
        await row.Where(each => each.Updated < settled)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.ThinAfter, (DateTime?)null));
        await transaction.CommitAsync();
    }

    private Task<List<int>> KeptAsync(DocumentRow document) =>
        store.KeptVersions.Where(row => row.DocumentId == document.Id).Select(row => row.Number).ToListAsync();

    /// <summary>
    /// Compares each version with the next one that stays, not with its neighbour, so that a deletion counts as large
    /// even if it was made a little at a time.
    /// </summary>
    private async Task<List<int>> FindPreciousAsync(DocumentRow document, List<VersionInfo> all, HashSet<int> droppable)
    {
        var precious = new List<int>();
        WordTally? staying = null;
        for (var index = all.Count - 1; index >= 0; index--)
        {
            if (!droppable.Contains(all[index].Number))
            {
                staying = null;
                continue;
            }

            staying ??= await TallyAsync(document, all[index + 1].Number);
            var tally = await TallyAsync(document, all[index].Number);
            if (tally.HasMuchMissingFrom(staying))
            {
                precious.Add(all[index].Number);
                staying = tally;
            }
        }

        return precious;
    }

    private async Task<WordTally> TallyAsync(DocumentRow document, int number)
    {
        await admission.ForWorkAsync(await versions.SizeAsync(document, number));
        var version = await versions.ReadAsync(document, number);
        return await admission.RunAsync(() => new WordTally(version));
    }
}
