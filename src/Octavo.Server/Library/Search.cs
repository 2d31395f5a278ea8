using System.Text.RegularExpressions;
using Octavo.Analysis;
using Octavo.Formatting;
using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <param name="Id">The document's.</param>
/// <param name="Title">The document's.</param>
/// <param name="Snippet">Plain text from around the words.</param>
/// <param name="Matches">Where the words are in the snippet.</param>
internal sealed record SearchHit(Guid Id, string Title, string Snippet, IReadOnlyList<SnippetMatch> Matches);

internal sealed record SnippetMatch(int Start, int Length);

/// <summary>Full-text search, by FTS5 or by PostgreSQL's own.</summary>
internal sealed partial class Search(Store store, Access access, Versions versions, OctavoOptions options)
{
    // PostgreSQL indexes at most a megabyte a row, and reads all of a row's text to make its snippet.
    private const int PassageLength = 60_000;
    private const int MostWords = 16;

    /// <summary>Indexes the newest version. Should a newer come meanwhile, its own job does the rest.</summary>
    public async Task IndexAsync(DocumentRow document)
    {
        var version = await versions.ReadAsync(document);
        var root = Content.Unpack(version.Content, options).Root;
        var roots = NestedDocuments
            .EveryNode(root)
            .SelectMany(NestedDocuments.Of)
            .Select(story => story.Root)
            .Prepend(root);
        var text = Content.Plain(string.Join(' ', roots.SelectMany(DocumentAnalysis.TextsOf))).Replace("\u00AD", "");

        await using var transaction = await store.Database.BeginTransactionAsync();
        var unchanged = store.Documents.Where(row =>
            row.Id == document.Id && row.Version == version.Number && row.Title == document.Title);
        if (await unchanged.ExecuteUpdateAsync(set => set.SetProperty(row => row.Version, version.Number)) > 0)
        {
            await store.Passages.Where(row => row.DocumentId == document.Id).ExecuteDeleteAsync();
            store.AddRange(
                Passages(text)
                    .Select(body => new PassageRow
                    {
                        DocumentId = document.Id,
                        Title = document.Title,
                        Body = body,
                    }));
            await store.SaveChangesAsync();
            await transaction.CommitAsync();
            store.ChangeTracker.Clear();
        }
    }

    /// <summary>
    /// The documents that have every word, the last perhaps only begun. Nothing in the query is syntax.
    /// </summary>
    public async Task<List<SearchHit>> FindAsync(string query, int limit)
    {
        var words = Word().Matches(query).Take(MostWords).Select(word => word.Value).ToList();
        if (words.Count == 0)
        {
            return [];
        }

        var isSqlite = store.Database.IsSqlite();
        var terms = isSqlite ? $"\"{string.Join("\" \"", words)}\"*" : $"'{string.Join("' & '", words)}':*";
        var ranked = store.Database.SqlQuery<Ranked>(isSqlite
            ? (FormattableString)$"""
                SELECT p.Id, p.DocumentId, bm25(octavo_search, 10, 1) AS Rank
                FROM octavo_search CROSS JOIN octavo_passages p ON p.Id = octavo_search.rowid
                WHERE octavo_search MATCH {terms} LIMIT -1 OFFSET 0
                """
            : $"""
                SELECT "Id", "DocumentId", -ts_rank("Words", query)::float8 AS "Rank"
                FROM octavo_passages, to_tsquery('simple', {terms}) query WHERE "Words" @@ query
                """);
        var readable = ranked
            .Join(
                access.Readable.Where(row => row.Deleted == null),
                hit => hit.DocumentId,
                row => row.Id,
                (hit, row) => new { hit, row.Title })
            .OrderBy(each => each.hit.Rank)
            .Select(each => new
            {
                each.hit.Id,
                each.hit.DocumentId,
                each.Title,
            });
        var hits = new List<SearchHit>();
        foreach (var best in await readable
                .AsAsyncEnumerable()
                .DistinctBy(each => each.DocumentId)
                .Take(limit)
                .ToListAsync())
        {
            hits.Add(HitOf(best.DocumentId, best.Title, await SnippetAsync(best.Id, terms) ?? ""));
        }

        return hits;
    }

    private static IEnumerable<string> Passages(string text)
    {
        var start = 0;
        while (text.Length - start > PassageLength)
        {
            var space = text.LastIndexOf(' ', start + PassageLength, PassageLength);
            var end =
                space > start
                    ? space
                    : start + PassageLength - (char.IsLowSurrogate(text[start + PassageLength]) ? 1 : 0);
            yield return text[start..end];
            start = end;
        }

        yield return text[start..];
    }

    private static SearchHit HitOf(Guid id, string title, string marked)
    {
        var (parts, matches, length) = (marked.Split('\u0001', '\u0002'), new List<SnippetMatch>(), 0);
        foreach (var (index, part) in parts.Index())
        {
            matches.AddRange(index % 2 == 1 ? [new(length, part.Length)] : []);
            length += part.Length;
        }

        return new SearchHit(id, title, string.Concat(parts), matches);
    }

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]{1,100}")]
    private static partial Regex Word();

    private Task<string?> SnippetAsync(long passage, string terms) =>
        store
            .Database.SqlQuery<string?>(
                store.Database.IsSqlite()
                    ? (FormattableString)
                        $"""
                        SELECT snippet(octavo_search, 1, char(1), char(2), '…', 24) AS Value
                        FROM octavo_search WHERE octavo_search MATCH {terms} AND rowid = {passage}
                        """
                    : $"""
                    SELECT ts_headline('simple', "Body", to_tsquery('simple', {terms}),
                        'MaxFragments=1, MaxWords=24, MinWords=12, ShortWord=0'
                        || ', StartSel=' || chr(1) || ', StopSel=' || chr(2)) AS "Value"
                    FROM octavo_passages WHERE "Id" = {passage}
                    """)
            .AsAsyncEnumerable()
            .FirstOrDefaultAsync()
            .AsTask();

    private sealed class Ranked
    {
        public long Id { get; init; }

        public Guid DocumentId { get; init; }

        public double Rank { get; init; }
    }
}
