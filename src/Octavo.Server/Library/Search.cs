using Octavo.Analysis;
using Octavo.Nodes;
using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <param name="Id">The document's.</param>
/// <param name="Title">The document's.</param>
/// <param name="Snippet">Plain text from around the words.</param>
/// <param name="Matches">Where the words are in the snippet.</param>
internal sealed record SearchHit(Guid Id, string Title, string Snippet, IReadOnlyList<SnippetMatch> Matches);

/// <summary>Full-text search, which finds the same on every database.</summary>
internal sealed class Search(Store store, Access access, Admission admission, Versions versions, FullTextIndex index)
{
    // PostgreSQL indexes at most a megabyte a row, and all of a row's text is read to make its snippet.
    private const int PassageLength = 60_000;
    private const int LongestQuery = 2000;
    private const int MostTerms = 32;

    /// <summary>Indexes the newest version. Should a newer come meanwhile, its own job does the rest.</summary>
    public async Task IndexAsync(DocumentRow document)
    {
        var (content, number) = await versions.LoadAsync(document);
        var text = await admission.RunAsync(() => TextOf(content));

        await using var transaction = await store.Database.BeginTransactionAsync();
        var unchanged = store.Documents.Where(row =>
            row.Id == document.Id && row.Version == number && row.Title == document.Title);
        if (await unchanged.ExecuteUpdateAsync(set => set.SetProperty(row => row.Version, number)) > 0)
        {
            await store.Passages.Where(row => row.DocumentId == document.Id).ExecuteDeleteAsync();
            foreach (var body in Passages(text))
            {
                await index.AddAsync(new PassageRow { DocumentId = document.Id, Title = document.Title, Body = body });
            }

            await transaction.CommitAsync();
        }
    }

    /// <summary>
    /// The documents that have every word, the last perhaps only begun. Nothing in the query is syntax.
    /// </summary>
    public async Task<List<SearchHit>> FindAsync(string query, int limit, bool deleted)
    {
        var words = query[..Math.Min(query.Length, LongestQuery)].Replace("\u00AD", "");
        var terms = Terms.OfQuery(words).Take(MostTerms).ToList();
        if (terms.Count == 0)
        {
            return [];
        }

        var ranked =
            from passage in index.Find(terms)
            join document in access.Readable on passage.DocumentId equals document.Id
            where document.Deleted != null == deleted
            orderby passage.Rank
            select new { passage.Id, passage.DocumentId, document.Title };
        var best = await ranked.AsAsyncEnumerable().DistinctBy(each => each.DocumentId).Take(limit).ToListAsync();
        var hits = new List<SearchHit>();
        foreach (var each in best)
        {
            var body = await store.Passages.Where(row => row.Id == each.Id)
                .Select(row => row.Body)
                .FirstOrDefaultAsync();
            var snippet = Snippet.Of(body ?? "", terms);
            hits.Add(new(each.DocumentId, each.Title, snippet.Text, snippet.Matches));
        }

        return hits;
    }

    private static string TextOf(Document content)
    {
        var texts = content.Root.AndStories().SelectMany(DocumentAnalysis.TextsOf);
        return Content.Plain(string.Join(' ', texts)).Replace("\u00AD", "");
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
}
