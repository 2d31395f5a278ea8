using System.Text;

namespace Octavo.Server.Storage;

/// <summary>A passage that has all the terms of a query. The lowest rank is the best.</summary>
internal sealed class RankedPassage
{
    public long Id { get; init; }

    public Guid DocumentId { get; init; }

    public double Rank { get; init; }
}

/// <summary>
/// The index of passages, in FTS5 or in PostgreSQL's own. Both are handed finished <see cref="Terms"/>, since their
/// own ways of dividing text differ.
/// </summary>
internal sealed class FullTextIndex(Store store)
{
    private const int BatchSize = 200;

    // PostgreSQL's limit, and enough places of one term to rank by.
    private const int LastPosition = 16_383;
    private const int MostPositions = 16;

    /// <summary>Adds a passage. It belongs in a transaction.</summary>
    public async Task AddAsync(PassageRow passage)
    {
        store.Add(passage);
        await store.SaveChangesAsync();
        store.ChangeTracker.Clear();
        await store.Database.ExecuteSqlAsync(Indexing(passage));
    }

    /// <summary>Indexes the passages that an earlier release stored.</summary>
    public void CatchUp()
    {
        var waiting = store.Passages.AsNoTracking().Where(row => !row.IsIndexed).Take(BatchSize);
        while (waiting.ToList() is [_, ..] batch)
        {
            using var transaction = store.Database.BeginTransaction();
            batch.ForEach(passage => store.Database.ExecuteSql(Indexing(passage)));
            var ids = batch.ConvertAll(passage => passage.Id);
            store.Passages.Where(row => ids.Contains(row.Id))
                .ExecuteUpdate(set => set.SetProperty(row => row.IsIndexed, true));
            transaction.Commit();
        }
    }

    /// <summary>The passages with all the terms, the last perhaps only begun.</summary>
    public IQueryable<RankedPassage> Find(IReadOnlyList<string> terms)
    {
        if (store.Database.IsSqlite())
        {
            var match = $"\"{string.Join("\" \"", terms)}\"*";
            return store.Database.SqlQuery<RankedPassage>($"""
                SELECT p.Id, p.DocumentId, bm25(octavo_search, 10, 1) AS Rank
                FROM octavo_search CROSS JOIN octavo_passages p ON p.Id = octavo_search.rowid
                WHERE octavo_search MATCH {match} LIMIT -1 OFFSET 0
                """);
        }

        var query = $"'{string.Join("' & '", terms)}':*";
        return store.Database.SqlQuery<RankedPassage>($"""
            SELECT "Id", "DocumentId", -ts_rank("Words", {query}::tsquery)::float8 AS "Rank"
            FROM octavo_passages WHERE "Words" @@ {query}::tsquery
            """);
    }

    private static string Spaced(string text) => string.Join(' ', Terms.Of(text).Select(term => term.Text));

    private static string VectorOf(PassageRow passage)
    {
        var title = Terms.Of(passage.Title).Select(term => (term.Text, Weight: "A"));
        var body = Terms.Of(passage.Body).Select(term => (term.Text, Weight: ""));
        var vector = new StringBuilder();
        foreach (var uses in title.Concat(body).Index().GroupBy(use => use.Item.Text))
        {
            var places = uses.Take(MostPositions).Select(use =>
                FormattableString.Invariant($"{Math.Min(use.Index + 1, LastPosition)}{use.Item.Weight}"));
            vector.Append('\'').Append(uses.Key).Append("':").AppendJoin(',', places).Append(' ');
        }

        return vector.ToString();
    }

    private FormattableString Indexing(PassageRow passage)
    {
        if (store.Database.IsSqlite())
        {
            return $"""
                INSERT INTO octavo_search (rowid, Title, Body)
                VALUES ({passage.Id}, {Spaced(passage.Title)}, {Spaced(passage.Body)})
                """;
        }

        return $"""UPDATE octavo_passages SET "Words" = {VectorOf(passage)}::tsvector WHERE "Id" = {passage.Id}""";
    }
}
