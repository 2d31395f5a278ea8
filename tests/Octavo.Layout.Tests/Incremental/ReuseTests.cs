using Octavo.Fonts;
using Octavo.Layout.Geometry;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Incremental;

/// <summary>What is kept from before an edit saves work, and cannot be told from what is made anew.</summary>
public class ReuseTests
{
    [Fact]
    public void A_key_in_a_long_paragraph_shapes_only_its_line()
    {
        var editor = new Editor().Open(Doc(P(string.Concat(Enumerable.Repeat("one two six ten ", 40)))));
        var layout = new DocumentLayout(editor.Document, Library, Options(17, 50));

        var work = layout.WorkOf(editor, tx => tx.Root.FirstLeaf.SpliceText(16 * 20, 0, "t"));

        Assert.Equal(40, layout.GetPage(0)!.Lines.Count);
        Assert.InRange(work.CharactersShaped, 16, 2 * 16);
    }

    [Fact]
    public void A_key_in_a_table_draws_only_its_row_and_those_at_the_ends_of_the_page()
    {
        var editor = new Editor().Open(Doc(Table([.. Enumerable.Range(0, 30).Select(row => Row($"{row}", "text"))])));
        var layout = new DocumentLayout(editor.Document, Library, Options(40, 100));
        void Type(Transaction tx) => tx.Root.Child(0)!.Child(10)!.FirstLeaf.SetText($"{layout.Work.PagesLaidOut}");
        layout.WorkOf(editor, Type);
        var before = layout.GetPage(0)!.Strips.Select(strip => strip.Original).OfType<object>().ToList();

        layout.WorkOf(editor, Type);

        var rows = layout.GetPage(0)!.Strips.Where(strip => strip.Block?.Node is TableRowNode);
        var drawn = rows.Index().Where(row => !before.Contains(row.Item.Original!));
        Assert.Equal([0, 10, 29], drawn.Select(row => row.Index));
    }

    [Fact]
    public void Typing_in_paragraphs_gives_the_glyphs_and_carets_of_a_new_layout()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new RandomDocuments(seed);
            TypeAndCompare(random, random.Document(4), Options(random.Next(6, 20), 60), seed);
        }
    }

    [Fact]
    public void Typing_in_long_tables_gives_the_pages_of_a_new_layout()
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var random = new RandomDocuments(seed);
            Node Cell(int column) => random.Next(0, 30) > 0
                ? Build.Cell(new string('x', random.Next(1, 4 + (column * 3))))
                : new TableCellNode(random.Document(1).Root.Children[0]) { BackgroundColor = "red" };
            var rows = Enumerable.Range(0, 20 + (seed * 55))
                .Select(_ => Row([.. Enumerable.Range(0, random.Next(2, 4)).Select(Cell)]));
            var table = Table([Sheet.Head("a", "b", "c"), .. rows]) with
            {
                HasRowStriping = seed % 2 == 0,
                Alignment = seed % 3 == 0 ? Alignment.Center : default,
                Direction = seed % 5 == 0 ? Direction.RightToLeft : Direction.Auto,
            };

            TypeAndCompare(random, Doc(P("Before"), table), Options(40, random.Next(20, 90)), seed);
        }
    }

    private static void TypeAndCompare(RandomDocuments random, Document document, LayoutOptions options, int seed)
    {
        var editor = new Editor().Open(document);
        var layout = new DocumentLayout(document, BundledFonts.Library, options);
        var point = random.Point(document);
        for (var edit = 0; edit < 12; edit++)
        {
            point = editor.Document.Find(point.Key) is null || edit % 4 == 0 ? random.Point(editor.Document) : point;
            layout.WorkOf(editor, tx =>
            {
                if (tx.Get(point.Key).FirstLeaf is { Node: TextNode { IsSimple: true } } text && random.Next(0, 6) > 0)
                {
                    text.SpliceText(random.Next(0, text.Length + 1), 0, "fi widest"[..random.Next(1, 10)]);
                }
                else
                {
                    random.Edit(tx);
                }
            });

            var fresh = new DocumentLayout(editor.Document, BundledFonts.Library, options);
            var (expected, actual) = (fresh.Finish().SelectMany(Describe), layout.Finish().SelectMany(Describe));
            Assert.True(expected.SequenceEqual(actual), $"Seed {seed}, edit {edit}.");
            for (var tries = 0; tries < 5; tries++)
            {
                var caret = new Caret(random.Point(editor.Document));
                Assert.Equal(fresh.GetCaretBox(caret), layout.GetCaretBox(caret));
            }
        }
    }

    private static IEnumerable<object> Describe(Page page) =>
    [
        .. from placed in page.Lines
           from run in placed.Line.Runs
           select (placed.X, placed.Baseline, placed.Block?.Node.Key, run with { Glyphs = default }, Glyphs(run)),
        .. page.Blocks.Select(block => (block.Node.Key, block.Parent?.Node.Key, block.IsRepeated, block.IsContinued)),
        .. page.Blocks.Select(block => (block.X, block.Y, block.Width, block.Height)),
        .. page.Strips.Select(strip => (strip.Top, strip.FirstLine, strip.FirstFill)),
        .. page.Fills,
        .. page.Warnings,
    ];

    private static string Glyphs(GlyphRun run) => string.Concat(run.Glyphs.ToArray());
}
