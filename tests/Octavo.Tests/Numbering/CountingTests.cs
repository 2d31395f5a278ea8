using Octavo.Formatting;

namespace Octavo.Tests.Numbering;

public class CountingTests
{
    [Theory]
    [InlineData("lowerLetter", 28, "bb")]
    [InlineData("upperRoman", 1949, "MCMXLIX")]
    [InlineData("decimalZero", 7, "07")]
    [InlineData("ordinal", 112, "112th")]
    [InlineData("ordinal", 23, "23rd")]
    [InlineData("cardinalText", 121, "One hundred twenty-one")]
    [InlineData("ordinalText", 40, "Fortieth")]
    [InlineData("russianLower", 2, "б")]
    [InlineData("chineseCountingThousand", 101, "一百零一")]
    [InlineData("chicago", 6, "††")]
    [InlineData("noSuchFormat", 6, "6")]
    public void A_format_writes_a_number_as_Word_does(string format, int number, string expected) =>
        Assert.Equal(expected, new NumberFormat(format).Write(number));

    [Fact]
    public void The_count_runs_across_tables_breaks_and_other_paragraphs()
    {
        var document = Doc(
            H(1, "a").Numbered(1),
            P("b").Numbered(2),
            P("c"),
            Table(Row(Cell(P("d").Numbered(2)))),
            new PageBreakNode(),
            P("e").Numbered(3),
            P("f").Numbered(4),
            P("g").Numbered(1),
            P("h").Numbered(3));

        Assert.Equal(["1.", "1.1", "1.2", "(a)", "(i)", "2.", "(a)"], MarkersIn(document));
    }

    [Fact]
    public void A_level_has_its_start_its_restart_rule_and_its_legal_form()
    {
        NumberingScheme scheme = new(
            "own",
            [
                new("Article %1") { Format = NumberFormat.UpperRoman, Start = 4 },
                new("%1.%2") { IsLegal = true, RestartAfter = 0, Format = NumberFormat.LowerLetters },
            ]);
        int[] levels = [1, 2, 1, 2];

        var document = Doc([.. levels.Select(level => P("x").With(BlockNumber.Key, new(scheme, level)))])
            .With(NumberingScheme.Key, [scheme]);

        Assert.Equal(["Article IV", "4.1", "Article V", "5.2"], MarkersIn(Document.Parse(document.ToJson())));
    }

    [Fact]
    public void A_style_numbers_its_blocks_unless_one_says_otherwise()
    {
        var document = Doc(H(1, "a"), H(1, "b").With(BlockNumber.Key, BlockNumber.None), H(1, "c"))
            .With(ParagraphStyle.Key, [new("Heading 1") { Number = new(NumberingScheme.Outline) }]);

        Assert.Equal("I. a|b|II. c", Shown.Of(document));
    }

    [Fact]
    public void Markers_that_are_read_as_text_are_counted_back_to_the_same_text()
    {
        string[] markers = ["1.", "1.1", "(a)", "(h)", "(i)", "i.", "Article IV", "2.3.4", "•", "07", "A-1", "§ 3"];
        for (var seed = 0; seed < 300; seed++)
        {
            var (random, reader) = (new Random(seed), new MarkerReader());
            var given = random.GetItems(markers, 12);

            var blocks = Array.ConvertAll(given, marker =>
            {
                var (number, value) = reader.Add($"{random.Next(2)}", random.Next(1, 5), marker, level => level);
                return P("x").With(BlockNumber.Key, number).With(BlockNumber.ValueKey, value);
            });

            Assert.Equal(given, MarkersIn(Doc(blocks).With(NumberingScheme.Key, [.. reader.Schemes])));
        }
    }

    private static IEnumerable<string> MarkersIn(Document document) =>
        DocumentFacts.Of(document).Tally.All.Select(block => block.Count?.Marker).OfType<string>();
}
