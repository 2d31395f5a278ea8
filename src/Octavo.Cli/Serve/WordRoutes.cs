using Microsoft.EntityFrameworkCore;
using Octavo.Server.Library;
using Octavo.Server.Storage;
using Octavo.Suggesting;

namespace Octavo.Cli.Serve;

internal sealed record TextList(IReadOnlyList<string> Items);

/// <summary>Each user's own dictionary.</summary>
internal static class WordRoutes
{
    // They are read for every paragraph that is checked.
    private const int MostWords = 10_000;

    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("assist/words", ListAsync).WithSummary("Lists the words in the user's dictionary");
        api.MapPut("assist/words/{word}", AddAsync).WithSummary("Adds a word to the user's dictionary");
        api.MapDelete("assist/words/{word}", RemoveAsync).WithSummary("Takes a word out of the user's dictionary");
    }

    public static IQueryable<string> WordsOf(Access access, Store store) =>
        RowsOf(access.User.Id, store).Select(row => row.Word);

    private static IQueryable<WordRow> RowsOf(string user, Store store) => store.Words.Where(row => row.User == user);

    private static async Task<TextList> ListAsync(Access access, Store store)
    {
        var words = await WordsOf(access, store).ToListAsync();
        return new([.. words.Order(StringComparer.OrdinalIgnoreCase)]);
    }

    private static async Task<IResult> AddAsync(string word, Access access, Store store)
    {
        Check(word);
        if (await WordsOf(access, store).CountAsync(other => other != word) >= MostWords)
        {
            throw new Refusal(
                StatusCodes.Status409Conflict,
                FormattableString.Invariant($"A dictionary holds at most {MostWords:N0} words. Remove one first."));
        }

        await store.Database.ExecuteSqlAsync($"""
            INSERT INTO octavo_words ("User", "Word") VALUES ({access.User.Id}, {word}) ON CONFLICT DO NOTHING
            """);
        return Results.NoContent();
    }

    private static async Task<IResult> RemoveAsync(string word, Access access, Store store)
    {
        Check(word);
        return await RowsOf(access.User.Id, store).Where(row => row.Word == word).ExecuteDeleteAsync() > 0
            ? Results.NoContent()
            : throw Refusal.NotFound("word in your dictionary");
    }

    private static void Check(string word)
    {
        if (!KnownWords.IsWord(word))
        {
            throw Refusal.BadRequest(KnownWords.NotAWord);
        }
    }
}
