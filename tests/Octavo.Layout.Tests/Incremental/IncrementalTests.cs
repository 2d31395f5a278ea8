using Octavo.Fonts;
using Octavo.Layout.Fonts;
using Octavo.Layout.Geometry;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Incremental;

public class IncrementalTests
{
    [Fact]
    public void Incremental_layout_equals_full_layout_however_little_was_asked_between_edits()
    {
        for (var seed = 0; seed < 120; seed++)
        {
            var random = new RandomDocuments(seed);
            var (editor, options) = (new Editor().Open(random.Document(25)), random.Options());
            var layout = new DocumentLayout(editor.Document, Library, options);
            var versions = new List<Document>();
            for (var edit = 0; edit < 25; edit++)
            {
                editor.Update(random.Edit);
                versions.Add(editor.Document);
                layout.Update(random.Next(0, 8) == 0 ? versions[random.Next(0, versions.Count)] : editor.Document);
                var wanted = random.Next(0, 4) == 0 ? int.MaxValue : random.Next(0, layout.PageCount + 1);
                if (wanted > 0)
                {
                    var expected = Describe(layout.Document.Paginate(Library, options).Take(wanted));
                    Assert.True(expected == Describe(AllPages(layout).Take(wanted)), $"Seed {seed}, edit {edit}.");
                }
            }
        }
    }

    [Fact]
    public void Any_point_has_the_same_caret_after_edits_as_in_a_new_layout()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new RandomDocuments(seed);
            var (editor, options) = (new Editor().Open(random.Document(15)), random.Options());
            var layout = new DocumentLayout(editor.Document, Library, options);
            for (var edit = 0; edit < 15; edit++)
            {
                Edit(editor, layout, random.Edit);
                var caret = new Caret(random.Point(editor.Document), (Affinity)random.Next(0, 2));
                var fresh = new DocumentLayout(editor.Document, Library, options);

                Assert.Equal(fresh.GetCaretBox(caret), layout.GetCaretBox(caret));
                Assert.Equal(fresh.MoveLeft(caret), layout.MoveLeft(caret));
            }
        }
    }

    [Fact]
    public void Text_flows_on_and_back_and_an_emptied_last_page_goes()
    {
        var editor = new Editor().Open(Doc(P("a"), P("b"), P("c")));
        var layout = Finished(new DocumentLayout(editor.Document, Library, Options(5, 3)));

        Edit(editor, layout, tx => tx.Root.FirstLeaf.SetText("a wraps"));
        Assert.Equal(("a/wraps/b | c", 2), (Picture(AllPages(layout)), layout.PageCount));

        Edit(editor, layout, tx => tx.Root.FirstLeaf.SetText("a"));
        Assert.Equal(("a/b/c", 1), (Picture(AllPages(layout)), layout.PageCount));
    }

    [Fact]
    public void Turning_the_page_ten_times_gives_the_same_pages()
    {
        var editor = new Editor().Open(new RandomDocuments(1).Document(200));
        var layout = new DocumentLayout(editor.Document, Library);
        var upright = Describe(AllPages(layout));
        for (var turn = 1; turn <= 20; turn++)
        {
            Edit(editor, layout, tx => tx.Root.SetState(PageSetup.Key, new PageSetup { Landscape = turn % 2 == 1 }));

            Assert.Equal(turn % 2 == 0, upright == Describe(AllPages(layout)));
        }
    }

    [Theory]
    [InlineData(100, false)]
    [InlineData(10_000, false)]
    [InlineData(10_000, true)]
    public void A_key_costs_the_same_however_long_the_document_or_list(int blocks, bool inList)
    {
        Node[] items = [.. Enumerable.Repeat<Node>(inList ? Li("some text") : P("some text"), blocks)];
        var editor = new Editor().Open(inList ? Doc(Ul(items)) : Doc(items));
        var layout = Finished(new DocumentLayout(editor.Document, Library, Options(20, 10)));
        var (before, numbered) = (layout.Work, layout.PagesNumbered);

        Edit(editor, layout, tx =>
            (inList ? tx.Root.Child(0)! : tx.Root).Child((blocks / 2) + 5)!.FirstLeaf.SetText("text"));
        Finished(layout);

        Assert.True(layout.Work - before is { PagesLaidOut: 1, ParagraphsLaidOut: 1, CharactersShaped: < 10 });
        Assert.InRange(layout.PagesNumbered - numbered, 1, 2);
    }

    [Fact]
    public void Pages_after_a_new_page_are_renumbered_without_being_laid_out()
    {
        Node[] page = [P("a"), new PageBreakNode()];
        var editor = new Editor().Open(Doc([.. Enumerable.Repeat(page, 50).SelectMany(nodes => nodes)]));
        var layout = Finished(new DocumentLayout(editor.Document, Library, Options(5, 3)));
        var (last, before) = (layout.GetPage(49)!, layout.Work);

        Edit(editor, layout, tx => tx.Root.Splice(1, 0, P("b"), new PageBreakNode(), P("c")));

        Assert.Equal(51, layout.GetPage(50)!.Number);
        Assert.Same(last.Lines, layout.GetPage(50)!.Lines);
        Assert.Equal(2, (layout.Work - before).PagesLaidOut);
    }

    [Fact]
    public void Only_the_lines_that_changed_are_new_objects()
    {
        var editor = new Editor().Open(Doc(P("one two six ten"), P("end"), new PageBreakNode(), P("next")));
        var layout = new DocumentLayout(editor.Document, Library, Options(4, 9));
        var (first, second) = (layout.GetPage(0)!, layout.GetPage(1));

        Edit(editor, layout, tx => tx.Root.FirstLeaf.SpliceText(4, 3, "big cat"));

        var fresh = layout.GetPage(0)!.Lines.Select(line => line.Line).Except(first.Lines.Select(line => line.Line));
        Assert.Equal(["big ", "cat "], fresh.Select(line => line.Text));
        Assert.Same(second, layout.GetPage(1));
    }

    [Fact]
    public void The_first_page_looks_no_further_than_it_must_and_the_rest_is_estimated()
    {
        var layout = new DocumentLayout(Doc([.. Enumerable.Repeat(P("a"), 1000)]), Library, Options(5, 10));

        layout.GetPage(0);

        Assert.Equal((1, 11, false), (layout.Work.PagesLaidOut, layout.Work.ParagraphsLaidOut, layout.IsComplete));
        Assert.InRange(layout.PageCount, 90, 110);
        Assert.Equal((100, true), (Finished(layout).PageCount, layout.IsComplete));
    }

    [Fact]
    public async Task A_font_that_arrives_late_is_used_after_the_next_update()
    {
        var arrival = new TaskCompletionSource<FontFace>();
        var fonts = Library.With(new FontSource(new FaceName("Wide"), () => arrival.Task));
        var layout = new DocumentLayout(Doc(P(Styled("ab cd", "font-family: Wide"))), fonts, Options(5, 9));
        Assert.Single(layout.GetPage(0)!.Lines);

        arrival.SetResult(Face("Wide", advance: 2000));
        await fonts.LoadPendingAsync();
        layout.Update(layout.Document);

        Assert.Equal(2, layout.GetPage(0)!.Lines.Count);
    }

    [Fact]
    public void A_key_in_the_middle_of_the_book_lays_out_one_paragraph()
    {
        var editor = new Editor().Open(Document.Load(Repository.CorpusFile("moby-dick.json")));
        var layout = Finished(new DocumentLayout(editor.Document, BundledFonts.Library));
        var middle = layout.PageCount / 2;
        var caret = layout.HitTest(middle, Length.FromInches(3), Length.FromInches(5))!.Value;
        var before = layout.Work;

        Edit(editor, layout, tx => tx.Get(caret.Point.Key).SpliceText(caret.Point.Offset, 0, "i"));
        Assert.Equal(middle, Finished(layout).GetCaretBox(caret)!.Value.PageIndex);

        Assert.True(layout.Work - before is { PagesLaidOut: <= 3, ParagraphsLaidOut: 1, CharactersShaped: < 3000 });
        Assert.Equal(Describe(editor.Document.Paginate(BundledFonts.Library)), Describe(AllPages(layout)));
    }

    private static void Edit(Editor editor, DocumentLayout layout, Action<Transaction> change)
    {
        editor.Update(change);
        layout.Update(editor.Document);
    }

    private static DocumentLayout Finished(DocumentLayout layout)
    {
        while (layout.Step())
        {
        }

        return layout;
    }

    private static IEnumerable<Page> AllPages(DocumentLayout layout)
    {
        for (var index = 0; layout.GetPage(index) is { } page; index++)
        {
            yield return page;
        }
    }

    private static string Describe(IEnumerable<Page> pages) => string.Join('\n', pages.SelectMany(page => page.Lines
        .Select(line => $"{line.X.Emu} {line.Baseline.Emu} {line.Line.Width} {line.Line.Runs.Count} {line.Line.Text}")
        .Append($"{page.Number} {string.Concat(page.Fills)} {string.Concat(page.Warnings)}")));
}
