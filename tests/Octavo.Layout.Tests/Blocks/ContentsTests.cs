using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Blocks;

public class ContentsTests
{
    private static readonly Document Report =
        Doc(new Contents(2).ToNode("List"), H(1, "A").StartingAPage(), Numbered('a', 6), H(2, "B"), H(3, "C"), P("c"))
            .Even();

    [Fact]
    public void Headings_are_listed_to_a_depth_with_their_pages_and_links()
    {
        var page = PagesOf(Report, 9, 6)[0];

        Assert.Equal("List/A2/B3", Plain(page));
        Assert.Equal(NodeLink.To(Report.Root.Children[1].Key), page.Lines[1].Line.Runs[0].Link);
        Assert.Equal(9, Index(page.Lines[2].X + page.Lines[2].Line.Width));
    }

    [Fact]
    public void Contents_longer_than_a_page_count_their_own_pages()
    {
        var document = Doc([new Contents().ToNode("List"), .. "abcde".Select(name => H(1, $"{name}").StartingAPage())])
            .Even();

        Assert.Equal(["List/a3/b4", "c5/d6/e7"], PagesOf(document, 9, 3)[..2].Select(Plain));
    }

    [Fact]
    public void The_list_follows_edits_to_headings_and_to_the_pages_before_them()
    {
        var editor = new Editor().Open(Report);
        var layout = new DocumentLayout(editor.Document, Library, Options(9, 6));

        layout.WorkOf(editor, tx => tx.Root.Child(3)!.FirstLeaf.SetText("Z"));
        layout.WorkOf(editor, tx => tx.Root.Child(2)!.InsertAfter(Numbered('b', 6)));

        Assert.Equal("List/A2/Z4", Plain(layout.GetPage(0)!));
    }

    private static string Plain(Page page) => Drawn([page]).Replace(" ", "").Replace(".", "");
}
