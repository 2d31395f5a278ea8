using Octavo.Fonts;
using Octavo.Layout.Blocks;
using Octavo.Layout.Lines;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Incremental;

public class RebreakingTests
{
    private static readonly string[] Pieces =
    [
        "a ", "to ", "the ", "whale, ", "office. ", "consideration ", "AVATAR ", "hyphenation", "море ", "e\u0301te ",
        " ", " ", "\n", "\t", "( ", ") ", "\" ", "-", ".5 ", "12", "—", "\u00AD", "\u00A0", "\u0301", "שלום ", "漢字",
        "averyveryverylongwordthatfitsnowhere", "ภาษาไทย", "ตากลม", "ที่ ",
    ];

    [Fact]
    public void A_key_in_a_long_paragraph_breaks_only_the_lines_around_it()
    {
        var editor = new Editor().Open(Doc(P(string.Concat(Enumerable.Repeat("one two six ten ", 400)))));
        var layout = new DocumentLayout(editor.Document, Library, Options(17, 50));

        var work = layout.WorkOf(editor, tx => tx.Root.FirstLeaf.SpliceText((16 * 200) + 5, 0, "t"));

        Assert.Equal(8, layout.PageCount);
        Assert.InRange(work.LinesBroken, 1, 3);
    }

    [Fact]
    public void An_edited_paragraph_has_the_lines_of_a_new_one()
    {
        var (broken, all) = (0L, 0L);
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var kinds = random.Next(7, Pieces.Length + 1);
            string Text(int count) => string.Concat(random.GetItems(Pieces.AsSpan(..kinds), count));
            var paragraph = P(Text(40), Styled(Text(5), "font-size: 14pt"), Text(40)) with
            {
                Alignment = seed % 3 == 0 ? Alignment.Justify : default,
            };
            var editor = new Editor().Open(
                Doc(paragraph).With(new TextDefaults { Hyphenate = seed % 2 == 0, Language = "en" }));
            var options = Options(random.Next(3, 16), 500);
            var layout = new DocumentLayout(editor.Document, BundledFonts.Library, options);
            for (var edit = 0; edit < 30; edit++)
            {
                var work = layout.WorkOf(editor, tx =>
                {
                    do
                    {
                        Edit(tx.Root.FirstChild!, random, Text(random.Next(0, 3)));
                    }
                    while (random.Next(3) == 0);
                });

                var expected = LinesOf(new DocumentLayout(editor.Document, BundledFonts.Library, options));
                Assert.True(expected.SequenceEqual(LinesOf(layout)), $"Seed {seed}, edit {edit}.");
                (broken, all) = (broken + work.LinesBroken, all + expected.Count);
            }
        }

        Assert.InRange(broken, 1, all / 2);
    }

    private static void Edit(NodeRef paragraph, Random random, string inserted)
    {
        var runs = paragraph.Children.Where(child => child.Node is TextNode { IsSimple: true }).ToArray();
        var run = runs[random.Next(runs.Length)];
        var start = random.Next(run.Length + 1);
        if (random.Next(8) == 0)
        {
            run.Set<TextNode>(text => text with { Format = text.Format ^ TextFormat.Bold });
        }
        else
        {
            run.SpliceText(start, Math.Min(random.Next(0, 3) * random.Next(0, 5), run.Length - start), inserted);
        }
    }

    private static List<LineRange> LinesOf(DocumentLayout layout) =>
        ((ParagraphPiece)layout.DrawingOf(0)!.Origins[0].Piece).Lines.Ranges;
}
