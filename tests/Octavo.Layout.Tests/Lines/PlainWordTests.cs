using Octavo.Fonts;
using Octavo.Layout.Blocks;
using Octavo.Layout.Lines;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;
using Octavo.Layout.Unicode;

namespace Octavo.Layout.Tests.Lines;

/// <summary>Plain words take a way of their own through the line breaker, which must change nothing.</summary>
public class PlainWordTests
{
    private static readonly string[] Pieces =
    [
        "a ", "To ", "AVAT ", "office ", "whale, ", "end. ", "so; ", "and ", "the ", "Yes ", " ", "( ", ") ", "“", "” ",
        "- ", "well-", "12.5 ", ".5 ", "! ", "é", "e\u0301 ", "\u00A0", "—", "@ ", "[ ", new string('m', 47) + " ",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Lines_and_widths_are_those_that_measuring_between_every_two_breaks_gives(int seed)
    {
        var random = new Random(seed);
        string Text() => string.Concat(random.GetItems(Pieces, 300));
        var (shaper, document) = (new TextShaper(), Doc(P(Text(), Bold(Text()), Text())));
        var paragraph = new ParagraphLowering(BundledFonts.Library, shaper)
            .Lower([document.Root.Children[0]], Inherited.Resolve(document.Root, new())).Paragraph;
        var frame = new LineFrame(paragraph.Text, new(), shaper, Length.FromPoints(random.Next(700, 1500)));

        var (starts, widest) = WordByWord(frame);

        Assert.Equal(starts, LineBreaker.Break(frame, 0).Select(line => line.Start));
        Assert.Equal(widest, paragraph.ContentWidths.Min.Emu);
    }

    [Fact]
    public void A_word_is_shaped_once_by_either_way()
    {
        var document = Doc(P(string.Concat(Enumerable.Repeat("go on, ", 5000))));
        var layout = new DocumentLayout(document, BundledFonts.Library);

        while (layout.Step())
        {
        }

        Assert.InRange(layout.Work.CharactersShaped, 1, 40);
    }

    private static (List<int> Starts, long Widest) WordByWord(LineFrame frame)
    {
        var (text, ruler, starts) = (frame.Text.Text, new Ruler(frame), new List<int> { 0 });
        var (x, widest) = (0L, 0L);
        var scanner = new LineBreakScanner(text);
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = scanner.Next();
            var visibleEnd = WhiteSpace.VisibleEnd(text, start, end);
            if (ruler.Advance(start, visibleEnd, x, starts[^1]) > frame.End.Emu)
            {
                starts.Add(start);
                x = 0;
            }

            x = ruler.Advance(start, end, x, starts[^1]);
            widest = Math.Max(widest, ruler.Advance(start, visibleEnd, 0, start));
        }

        return (starts, widest);
    }
}
