using Octavo.Editing;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Incremental;

public class NumberingLayoutTests
{
    [Fact]
    public void A_key_lays_out_no_other_page_and_a_new_clause_only_those_that_are_asked_for()
    {
        var editor = new Editor().Open(Doc([.. Enumerable.Range(0, 600).Select(Clause)]));
        var layout = new DocumentLayout(editor.Document, Library, Options(40, 10));
        Assert.InRange(layout.Finish().Count, 60, 70);

        var typing = layout.WorkOf(editor, tx => tx.Root.FirstLeaf.SpliceText(0, 0, "x"));
        var before = layout.Work;
        editor.Update(tx => tx.Root.Splice(0, 0, P("new").Numbered(1)));
        layout.Update(editor.Document);
        var first = layout.GetPage(0)!;

        Assert.Equal((1, 1), (typing.PagesLaidOut, typing.ParagraphsLaidOut));
        Assert.InRange((layout.Work - before).PagesLaidOut, 1, 2);
        Assert.Equal("2.xsee 5.2", TextOf(first.Lines[1]));
    }

    [Fact]
    public void Pages_after_any_edits_equal_fresh_ones()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var document = Doc([.. Enumerable.Range(0, 25).Select(_ => Block(random))])
                .With(NoteSettings.Key, new() { Footnotes = new(NumberFormat.Digits, 1, (NoteRestart)(seed % 3)) })
                .WithHeader(new(Doc(P(new ComputedField(@"STYLEREF ""Heading 1""").ToNode()))));
            var (editor, options) = (new Editor().Open(document), Options(40, 9));
            var layout = new DocumentLayout(editor.Document, Library, options);
            for (var step = 0; step < 15; step++)
            {
                editor.Update(tx => Edit(tx, random));
                layout.Update(editor.Document);
                layout.GetPage(random.Next(3));
                if (random.Next(3) > 0)
                {
                    var expected = Describe(editor.Document.Paginate(Library, options));
                    var actual = Describe(layout.Finish());
                    Assert.True(expected == actual, $"Seed {seed}, step {step}:\n{expected}\n{actual}");
                }
            }
        }
    }

    [Fact]
    public void Notes_have_their_signs_formats_and_places()
    {
        static Node Note(string text, bool isEndnote = false, string? mark = null) =>
            new Footnote(text) { IsEndnote = isEndnote, Mark = mark }.ToNode();

        var document = Doc(P("a", Note("s", mark: "*"), Note("f"), Note("e", true)), P("b", Note("g")).StartingAPage())
            .With(NoteSettings.Key, new() { Footnotes = new(NumberFormat.UpperLetters, 1, NoteRestart.Page) });

        Assert.Equal("a*Ai/*s/Af | bA/ie/Ag", Describe(PagesOf(document, 20, 12)));
    }

    [Fact]
    public void Contents_have_numbers_a_reference_its_page_and_a_header_its_chapter()
    {
        var document = Doc(
                new Contents().ToNode("C"),
                P(ComputedField.ReferenceTo("two", ReferenceKind.Page).ToNode()),
                H(1, "One").Numbered(1).StartingAPage(),
                H(1, "Two").Numbered(1).WithBookmark("two").StartingAPage(),
                P("more").StartingAPage())
            .WithFooter(new(Doc(P(new ComputedField(@"STYLEREF ""Heading 1""").ToNode()))));

        var pages = PagesOf(document, 30, 20);

        Assert.Equal(["One", "One", "Two", "Two"], pages.Select(page => Sheet.TextIn(page, PageRegion.Footer)));
        Assert.Equal("C/1.One/.2/2.Two/.3/3/One", Describe(pages[..1]).Replace(". ", ""));
    }

    [Fact]
    public void What_is_not_defined_gives_a_warning_and_a_readable_page()
    {
        var document = Doc(
                P(ComputedField.ReferenceTo("gone").ToNode()),
                P("a", ComputedField.ReferenceTo("self", ReferenceKind.Text).ToNode()).WithBookmark("self"),
                P("b").With(BlockNumber.Key, new("unknown", 2)),
                P("c").With(ParagraphStyle.NameKey, "X"))
            .With(ParagraphStyle.Key, [new("X") { BasedOn = "Y" }, new("Y") { BasedOn = "X" }]);

        var page = Assert.Single(PagesOf(document, 30, 20));

        Assert.Equal("[reference not found]/a#/1.b/c", Describe([page]));
        Assert.Equal(4, page.Warnings.DistinctBy(warning => warning.Message).Count());
    }

    private static Node Clause(int index) =>
        P("see ", ComputedField.ReferenceTo($"c{(index + 11) % 600}").ToNode())
            .Numbered(index % 3 == 0 ? 1 : 2)
            .WithBookmark($"c{index}");

    private static Node Block(Random random)
    {
        var name = $"b{random.Next(6)}";
        return random.Next(9) switch
        {
            0 => H(1, $"title {random.Next(99)}").Numbered(1).WithBookmark(name),
            1 => P("see ", ComputedField.ReferenceTo(name, (ReferenceKind)random.Next(6)).ToNode()).Numbered(3),
            2 => P(ComputedField.CaptionLabel("Figure", byChapter: random.Next(2) == 0)),
            3 => P("x", new Footnote("note") { IsEndnote = random.Next(2) == 0 }.ToNode()).WithBookmark(name),
            4 => Table(Row(Cell(P("cell").Numbered(2)), Cell(P("other")))),
            5 when random.Next(4) == 0 => new Contents().ToNode("Contents"),
            _ => P("some words of a clause that fill two lines").Numbered(random.Next(1, 5)),
        };
    }

    private static void Edit(Transaction tx, Random random)
    {
        var block = tx.Root.Child(random.Next(tx.Root.Length))!;
        tx.Select(block.FirstLeaf.Start);
        switch (random.Next(5))
        {
            case 0:
                block.Remove();
                break;
            case 1:
                tx.ChangeLevel(random.Next(2) == 0 ? 1 : -1);
                break;
            case 2:
                block.FirstLeaf.SpliceText(0, 0, "typed ");
                break;
            default:
                block.InsertBefore(Block(random));
                break;
        }
    }

    private static string TextOf(PlacedLine line) => string.Concat(line.Line.Runs.Select(run => run.Text));

    private static string Describe(IEnumerable<Page> pages) =>
        string.Join(" | ", pages.Select(page => string.Join('/', page.Lines.Select(TextOf))));
}
