using Octavo.Fonts;
using Octavo.Layout.Tests.Images;

namespace Octavo.Layout.Tests.Lines;

public class RandomParagraphTests
{
    private static readonly string[] Words =
    [
        "a ", "The ", "“Quite ", "extraordinarily ", "misunderstanding, ", "ends. ", "12.50", "\t", "\n", "שלום ",
        "co\u00ADop\u00ADerate ", "🙂", "e\u0301", "well-known ",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Text_appears_once_inside_the_margins_and_as_it_would_afresh_after_an_edit(int seed)
    {
        var random = new Random(seed);
        var size = new PageSize(Length.FromPoints(random.Next(110, 400)), Length.FromPoints(random.Next(68, 300)));
        var options = new LayoutOptions { Page = new() { Size = size, Margins = new(Length.FromPoints(10)) } };
        var blocks = Enumerable.Range(0, 8).Select(_ => Paragraph(random)).ToArray();
        var editor = new Editor().Open(Doc(blocks));
        var layout = new DocumentLayout(editor.Document, BundledFonts.Library, options);
        var pages = PagesOf(layout);

        Assert.Equal(
            string.Concat(blocks.Select(block => block.TextContent)).Replace("\n", ""),
            string.Concat(pages.SelectMany(page => page.Lines).Select(line => line.Line.Text)).Replace("\uFFFC", ""));
        foreach (var page in pages.Where(page => page.Warnings.All(each => each.Kind != LayoutWarningKind.Overflow)))
        {
            Assert.All(page.Lines, line =>
            {
                Assert.InRange(line.X.Points, 9.4, size.Width.Points - line.Line.Width.Points - 9.4);
                Assert.InRange(line.Top.Points, 10, size.Height.Points - line.Line.Height.Points - 9.99);
            });
        }

        editor.Update(edit => edit.Root.Children[random.Next(3)].Remove());
        layout.Update(editor.Document);

        Assert.Equal(PlacesOf(editor.Document.Paginate(BundledFonts.Library, options)), PlacesOf(PagesOf(layout)));
    }

    private static List<Page> PagesOf(DocumentLayout layout) =>
        [.. Enumerable.Range(0, 10_000).Select(layout.GetPage).TakeWhile(page => page is not null).OfType<Page>()];

    private static IEnumerable<(int, string, Length, Length)> PlacesOf(IEnumerable<Page> pages) =>
        pages.SelectMany(page => page.Lines.Select(line => (page.Number, line.Line.Text, line.X, line.Top)));

    private static Node Paragraph(Random random)
    {
        var format = new BlockFormat
        {
            StartIndent = Points(0, 30),
            EndIndent = Points(0, 30),
            FirstLineIndent = Points(-30, 30),
            TabStops = [new(Points(0, 300), (TabAlignment)random.Next(4), (TabLeader)random.Next(4))],
            Widows = random.Next(4),
            Orphans = random.Next(4),
            BreakPreference = random.Next(2) == 0 ? new((BreakBoundary)random.Next(4), random.Next(5)) : null,
            Hyphenate = random.Next(2) == 0,
        };
        var image = new ImageNode(ImageTests.Gif(random.Next(1, 600), random.Next(1, 600)));
        var cap = new DropCap(random.Next(5)) { BaselineLine = random.Next(5), Graphemes = random.Next(3) };
        var paragraph = random.Next(4) == 0 ? P(Text(), image, Text()) : P(Text(), Bold(Text()));
        return (paragraph with { Alignment = (Alignment)random.Next(7) })
            .With(BlockFormat.Key, format).With(DropCap.Key, random.Next(2) == 0 ? cap : null);

        Length Points(int least, int most) => Length.FromPoints(random.Next(least, most));

        string Text() => string.Concat(random.GetItems(Words, random.Next(1, 30)));
    }
}
