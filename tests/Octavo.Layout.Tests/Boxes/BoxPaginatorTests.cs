namespace Octavo.Layout.Tests.Boxes;

public class BoxPaginatorTests
{
    [Fact]
    public void A_box_at_20_of_height_100_gives_pieces_of_20_40_and_40()
    {
        var splits = new List<double>();
        var box = Box(
            'a', 100) with
        { Top = Points(20), OnSplit = piece => splits.Add((piece.Offset + piece.Height).Points) };

        Assert.Equal("a20+20 | a0+40 | a0+40", Picture(box));
        Assert.Equal([20, 60], splits);
    }

    [Fact]
    public void Rules_send_a_box_overleaf()
    {
        Assert.Equal("a0+30 | b0+20", Picture(Box('a', 30), Box('b', 20) with { CanSplit = false }));
        Assert.Equal("a0+10 | b0+10", Picture(Box('a', 10), Box('b', 10) with { BreakBefore = true }));
        Assert.Equal("a0+10 | b0+10", Picture(Box('a', 10), Box('b', 10) with { SpaceNeeded = Points(35) }));
        Assert.Equal(
            "a0+30 | b0+10 c10+10", Picture(Box('a', 30), Box('b', 10) with { KeepWithNext = true }, Box('c', 10)));
    }

    [Fact]
    public void Repeated_children_head_and_end_every_piece_of_their_parent()
    {
        var parent = Box('p', 0) with
        {
            Children = [Box('h', 5) with { Repeats = true },
            Box('a', 50), Box('f', 5) with { Repeats = true }]
        };

        Assert.Equal("p0+40 h0+5 a5+30 f35+5 | p0+30 h0+5 a5+20 f25+5", Picture(parent));
    }

    [Fact]
    public void What_no_page_can_hold_is_split_or_left_out_with_a_warning()
    {
        FlowBox[] boxes = [Box('h', 50) with { Repeats = true }, Box('a', 50) with { CanSplit = false }];

        Assert.Equal("a0+40 | a0+10", Picture(boxes));
        Assert.Equal(2, BoxPaginator.Paginate(boxes, Points(40)).First().Warnings.Count);
    }

    [Fact]
    public void Impossible_heights_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => BoxPaginator.Paginate([], Length.Zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => BoxPaginator.Paginate([Box('a', -1)], Points(40)));
    }

    private static Length Points(double points) => Length.FromPoints(points);

    private static FlowBox Box(char name, int height) => new(Points(height)) { Tag = name };

    private static string Picture(params FlowBox[] boxes) =>
        string.Join(" | ", BoxPaginator.Paginate(boxes, Points(40)).Select(page => Picture(page.Pieces)));

    private static string Picture(IEnumerable<BoxPiece> pieces) => string.Join(
        ' ', pieces.Select(
            piece => $"{piece.Box.Tag}{piece.Top.Points}+{piece.Height.Points} {Picture(piece.Children)}".Trim()));
}
