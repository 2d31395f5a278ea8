using Octavo.Blazor.Drawing;
using Octavo.Blazor.Rulers;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Formatting;

namespace Octavo.Blazor.Tests.Rulers;

public class RulerTests
{
    private static readonly Length Inch = Length.FromInches(1);

    public static TheoryData<string> Kinds => ["paragraph", "indented", "quote", "item", "cell"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task The_text_starts_where_its_handles_stand(string kind)
    {
        Node block = kind switch
        {
            "indented" => P("text") with { Indent = 2 },
            "quote" => Quote("text"),
            "item" => Ul("text"),
            "cell" => Table(Row("text", "next")),
            _ => P("text"),
        };

        // An item's marker would take the place of a hanging line.
        var first = kind == "item" ? Inch / 2 : -Inch / 2;
        return Hosted.RunAsync(Doc(block), host =>
        {
            void AssertAtHandle()
            {
                var handle = Handle(host, "First line");
                Assert.Equal(handle.Axis.XOf(handle.Value), host.Context.View.Surface.CaretBox!.Value.X);
            }

            AssertAtHandle();
            Move(host, "Indent at start", Inch);
            Move(host, "First line", first);
            Move(host, "Left margin", Inch / 2);
            AssertAtHandle();
            Assert.Equal((Inch, first), (Handle(host, "Indent at start").Value, Handle(host, "First line").Value));
            return Task.CompletedTask;
        });
    }

    [Fact]
    public Task A_tab_stop_is_added_moved_and_removed() => Hosted.RunAsync(Doc(P(Tab, "text")), host =>
    {
        var editor = host.Context.Editor;
        editor.Update(tx => tx.Select(new Point(tx.Root.LastLeaf.Key, 0)));

        editor.Update(RulerModel.Of(host.Context)!.AddingStopAt(Inch * 3.01, Inch / 16)!);
        Assert.Equal(Inch * 3, host.Context.View.Surface.CaretBox!.Value.X);
        Move(host, "Tab stop", Inch * 3);
        Assert.Equal(Inch * 4, host.Context.View.Surface.CaretBox!.Value.X);
        editor.Update(Handle(host, "Tab stop").Remove!);
        Assert.Equal(Inch * 1.5, host.Context.View.Surface.CaretBox!.Value.X);
        return Task.CompletedTask;
    });

    [Fact]
    public Task A_columns_edge_gives_what_the_next_loses() =>
        Hosted.RunAsync(Doc(Table(Row("a", "b", "c")) with { ColumnWidths = [96, 192, 96] }), host =>
        {
            Move(host, "Column width", Inch * 2);

            Assert.Equal([192, 96, 96], ((TableNode)host.Context.Editor.Document.Root.Children[0]).ColumnWidths!);
            return Task.CompletedTask;
        });

    [Fact]
    public void Formatting_marks_stand_for_spaces_tabs_and_ends()
    {
        var desk = new Desk(P("a b", Tab, "c\u00A0d", Br, "e"), P());

        var shapes = FormattingMarks.On(desk.Surface.Layout, 0).Select(mark => mark.Shape).ToList();

        Assert.Equal([0, 1, 2, 3, 4, 4], shapes.Select(shape => shapes.IndexOf(shape)));
    }

    private static RulerHandle Handle(Hosted host, string label) =>
        RulerModel.Of(host.Context)!.Handles.First(handle => handle.Label == label);

    private static void Move(Hosted host, string label, Length to)
    {
        var handle = Handle(host, label);
        host.Context.Active.Update(tx => handle.Move(tx, to));
    }
}
