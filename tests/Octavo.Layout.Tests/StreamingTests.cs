using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests;

public class StreamingTests
{
    private static readonly Document Long = Doc(Numbered('a', 100));

    [Fact]
    public async Task Pages_come_before_the_rest_are_laid_out_and_stop_at_the_cap()
    {
        // Laying out a fourth page would pass the limit, and throw.
        var options = Options(9, 2) with { MaxPages = 3, Footer = RunningContent.FromText("{page}") };
        var cancellation = TestContext.Current.CancellationToken;

        var pages = await Long.PaginateAsync(Library, options, pageCap: 3, cancellation: cancellation)
            .ToListAsync(cancellation);

        Assert.Equal([1, 2, 3], pages.Select(page => page.Number));
    }

    [Fact]
    public async Task Cancelling_ends_the_stream_at_the_next_page()
    {
        using var source = new CancellationTokenSource();
        await using var pages = Long.PaginateAsync(Library, Options(9, 2), cancellation: source.Token)
            .GetAsyncEnumerator(source.Token);
        Assert.True(await pages.MoveNextAsync());

        await source.CancelAsync();

        await Assert.ThrowsAsync<OperationCanceledException>(async () => await pages.MoveNextAsync());
    }
}
