using Octavo.Analysis;
using Octavo.Behaviors;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Asides;

public class AsideTests
{
    [Fact]
    public void An_extensions_story_is_edited_counted_saved_and_undone_and_its_letters_follow()
    {
        var editor = new Editor(new Asides(), new History()).Open(Doc(P("one"), P("two")));
        var layout = new DocumentLayout(editor.Document, Library, Options(20, 4));
        IEnumerable<string> Shown()
        {
            layout.Update(editor.Document);
            return layout.Finish().SelectMany(page => page.Lines).Select(line => line.Line.Text);
        }

        editor.Update(tx => tx.Select(tx.Root.End));
        editor.Dispatch(Asides.Insert, "late");
        Assert.Equal(["one", "two(a)"], Shown());

        editor.Update(tx => tx.Select(tx.Root.FirstChild!.End));
        editor.Dispatch(Asides.Insert, "early");
        editor.Update(tx => tx.Root.LastLeaf.Stories[0].FirstLeaf.SetText("very late"));
        Assert.Equal(["one(a)", "two(b)"], Shown());
        Assert.Equal(5, editor.Document.GetStatistics().Words);
        var reopened = new Editor(new Asides()).OpenJson(editor.Document.ToJson()).Document;
        Assert.Equal("very late", reopened.RootRef.LastLeaf.Stories[0].TextContent);

        editor.Dispatch(History.Undo);
        editor.Dispatch(History.Undo);
        Assert.Equal(["one", "two(a)"], Shown());
        Assert.Equal("late", editor.Document.RootRef.LastLeaf.Stories[0].TextContent);
    }
}
