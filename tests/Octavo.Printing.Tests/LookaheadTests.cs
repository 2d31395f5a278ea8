namespace Octavo.Printing.Tests;

public class LookaheadTests
{
    [Fact]
    public void Items_keep_their_order_and_only_the_later_ones_are_made_elsewhere()
    {
        var made = Lookahead.Of(Enumerable.Range(0, 100).Select(item => (item, Environment.CurrentManagedThreadId)))
            .ToList();

        Assert.Equal(Enumerable.Range(0, 100), made.Select(each => each.item));
        Assert.Equal(
            Lookahead.Depth, made.Count(each => each.CurrentManagedThreadId == Environment.CurrentManagedThreadId));
    }

    [Fact]
    public void A_fault_arrives_as_itself_after_the_items_before_it()
    {
        var seen = 0;
        var items = Enumerable.Range(0, 100).Select(item => item < 50 ? item : throw new InvalidDataException());

        Assert.Throws<InvalidDataException>(() => Lookahead.Of(items).Sum(_ => ++seen));
        Assert.Equal(50, seen);
    }

    [Fact]
    public void Making_stays_near_and_ends_with_the_use()
    {
        var made = 0;

        _ = Lookahead.Of(Enumerable.Range(0, int.MaxValue).Select(_ => ++made)).Take(30).ToList();

        Assert.InRange(made, 30, 30 + Lookahead.Depth + 1);
    }
}
