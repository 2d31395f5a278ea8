using Octavo.Layout.Geometry;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Incremental;

public class RandomReportTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_block_shows_its_text_once_in_order_and_inside_the_margins_unless_it_floats(bool hasFloats)
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new RandomReports(seed) { HasFloats = hasFloats };
            var document = random.Document(10);

            var pages = document.Paginate(Library, random.Options() with { MaxPages = 5000 }).ToList();

            var shown = pages.SelectMany(page => page.Lines)
                .Where(line => line is
                {
                    Region: PageRegion.Body or PageRegion.Footnote,
                    IsRepeated: false, Block.IsGenerated: false
                })
                .ToLookup(line => (line.Block!.Story?.Owner, line.Block.Node.Key), line => line.Line.Text);
            foreach (var (owner, block) in Paragraphs(document.Root, owner: null))
            {
                var (expected, actual) = (Letters(block), Letters(string.Concat(shown[(owner, block.Key)])));
                Assert.True(expected == actual, $"Seed {seed}: '{expected}' is shown as '{actual}'.");
            }

            foreach (var page in pages.Where(
                page => !hasFloats && page.Warnings.All(warning => warning.Kind != LayoutWarningKind.Overflow)))
            {
                AssertRegionsAreApart(page, seed);
            }
        }
    }

    [Fact]
    public void A_note_begins_on_the_page_of_its_mark_or_the_page_says_why_not()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new RandomReports(seed);
            var layout = new DocumentLayout(random.Document(10), Library, random.Options());
            var pages = layout.Finish();
            var notes = pages.SelectMany(page => page.Blocks.Select(block => (block.Story, page.Number)))
                .Where(each => each.Story?.Region == PageRegion.Footnote)
                .DistinctBy(each => each.Story!.Owner);
            foreach (var (note, number) in notes)
            {
                var marked = pages[layout.GetCaretBox(new Caret(new Point(note!.Owner, 0)))!.Value.PageIndex];

                Assert.True(
                    marked.Number == number || marked.Warnings.Any(warning => warning.Message.Contains("its mark")),
                    $"Seed {seed}.");
            }
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Incremental_layout_equals_full_layout(bool hasFloats)
    {
        for (var seed = 0; seed < 120; seed++)
        {
            var random = new RandomReports(seed) { HasFloats = hasFloats };
            var (editor, options) = (new Editor().Open(random.Document(8)), random.Options());
            var layout = new DocumentLayout(editor.Document, Library, options);
            var versions = new List<Document>();
            for (var edit = 0; edit < 20; edit++)
            {
                editor.Update(random.Edit);
                if (seed % 2 == 1)
                {
                    editor.Update(random.Edit);
                    editor.Update(random.EditStory);
                }

                versions.Add(editor.Document);
                layout.Update(random.Next(0, 8) == 0 ? versions[random.Next(0, versions.Count)] : editor.Document);
                if (random.Next(0, 2) == 0)
                {
                    layout.GetCaretBox(new Caret(random.Point(layout.Document)));
                    continue;
                }

                var expected = Describe(layout.Document.Paginate(Library, options));
                var actual = Describe(layout.Finish());
                var first = expected.Zip(actual).FirstOrDefault(pair => pair.First != pair.Second);
                Assert.True(expected.SequenceEqual(actual), $"Seed {seed}, edit {edit}: {first}");
            }
        }
    }

    [Fact]
    public void Every_line_can_be_clicked_and_the_arrow_keys_end()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new RandomReports(seed);
            var layout = new DocumentLayout(random.Document(5), Library, random.Options());
            var pages = layout.Finish();
            foreach (var page in pages.Where(
                page => page.Warnings.All(warning => warning.Kind != LayoutWarningKind.Overflow)))
            {
                foreach (var line in page.Lines.Where(
                    line => line is { IsRepeated: false, Block.IsGenerated: false, Line.Width.Emu: > 0 }))
                {
                    var (x, y) = (line.X + (line.Line.Width / 2), line.Top + (line.Line.Height / 2));
                    var text = (PagedText?)layout.StoryAt(page.Number - 1, x, y) ?? layout;
                    var box = text.GetCaretBox(text.HitTest(page.Number - 1, x, y)!.Value)!.Value;

                    Assert.True(
                        box.PageIndex == page.Number - 1 && box.Top + (box.Height / 2) is var middle
                        && line.Top <= middle && middle < line.Top + line.Line.Height,
                        $"Seed {seed}: '{line.Line.Text}' on page {page.Number}.");
                }
            }

            var (caret, moves) = (new Caret(layout.Document.RootRef.Start), 0);
            for (; layout.MoveDown(caret, At(3)) is var next && next != caret; caret = next)
            {
                Assert.True(moves++ < pages.Sum(page => page.Lines.Count + page.Blocks.Count), $"Seed {seed}.");
            }
        }
    }

    private static void AssertRegionsAreApart(Page page, int seed)
    {
        var floor = Length.Zero;
        foreach (var region in page.Lines.GroupBy(line => line.Region))
        {
            var (top, bottom) = (region.Min(line => line.Top), region.Max(line => line.Top + line.Line.Height));
            var isInside = region.Key is PageRegion.Header or PageRegion.Footer
                || (top >= At(0) && bottom <= page.Height - At(0));
            Assert.True(
                isInside && top >= floor
                    && region.All(line => line.X >= At(0) && line.X + line.Line.Width <= page.Width - At(0)),
                $"Seed {seed}: the {region.Key} of page {page.Number} is out of bounds.");
            floor = bottom;
        }
    }

    private static IEnumerable<(NodeKey? Owner, Node Block)> Paragraphs(Node node, NodeKey? owner) => node switch
    {
        ElementNode element => element.Children.SelectMany(child => Paragraphs(child, owner))
            .Concat(element is ParagraphNode or HeadingNode ? [(owner, node)] : []),
        _ => node.State.Get(Footnote.Key) is { } note ? Paragraphs(note.Content.Root, node.Key) : [],
    };

    private static string Letters(Node node) =>
        node is ElementNode element ? string.Concat(element.Children.Select(Letters))
        : node is TextNode && node.State.IsEmpty ? Letters(node.TextContent)
        : "";

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetter));

    private static List<string> Describe(IEnumerable<Page> pages) =>
    [
        .. pages.SelectMany(page => page.Lines
            .Select(line => $"{line.X.Emu} {line.Baseline.Emu} {line.Block?.Node.Key} "
                + string.Concat(line.Line.Runs.Select(run => run.Text)))
            .Concat(page.LineNumbers.Select(number => $"{number.X.Emu} {number.Top.Emu} {number.Line.Text}"))
            .Concat(page.Objects.Select(each => $"{each.Key} {each.Rect}"))
            .Append($"{page.Label} {string.Concat(page.Fills)} {string.Concat(page.Warnings)}")),
    ];
}
