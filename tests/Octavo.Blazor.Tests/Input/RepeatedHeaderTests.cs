namespace Octavo.Blazor.Tests.Input;

public class RepeatedHeaderTests
{
    [Fact]
    public void A_click_in_a_repeated_header_edits_the_header_and_shows_it()
    {
        var header = Row(Cell("Name") with { Header = CellHeader.Row }, Cell("Sum") with { Header = CellHeader.Row });
        var desk = new Desk(Table([header, .. Enumerable.Range(0, 80).Select(row => Row("a", $"{row}"))]));
        var second = desk.Surface.Layout.GetPage(1)!;
        var copy = second.Lines.First(line => line.Line.Text == "Sum");
        var box = desk.Surface.Stack.ToStack(1, copy.X, copy.Top, copy.Line.Width, copy.Line.Height);
        desk.Scroll(box.Y - 50);

        desk.Click((box.X + 1, Desk.Middle(box).Y));
        Assert.InRange(desk.Caret.Y - desk.Surface.Window.ScrollTarget!.Value, 45, 55);
        desk.Type("A ");

        Assert.StartsWith("table(tr(th1(p('Name')) th1(p('A |Sum'))) tr(td(p('a')) td(p('0')))", desk.Seen);
    }
}
