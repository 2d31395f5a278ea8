using Octavo.Blazor.Reading;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Tests.Reading;

public class ReaderTests
{
    private static readonly ReaderSettings Phone = new(390, 600, null, new(), null);

    private static readonly Document Numbers = Doc(
    [
        .. Enumerable.Range(0, 30).Select(block => P(string.Join(
            ' ', Enumerable.Range(block * 80, 80).Select(word => word % 9 == 8 ? $"End{word}." : $"Word{word}")))),
    ]);

    private readonly ReaderController _reader = new();

    private IEnumerable<string> Shown =>
        _reader.Pages.SelectMany(page => page.Lines).SelectMany(line => line.Line.Text.Split(' '));

    [Fact]
    public void The_first_word_stays_in_view_at_every_size_and_the_way_back_ends_on_the_same_page()
    {
        Open(Numbers, Phone);
        _reader.GoTo(7);
        var word = Shown.First();
        var random = new Random(1);

        for (var round = 0; round < 20; round++)
        {
            var text = new TextDefaults { FontSize = Length.FromPoints(random.Next(8, 24)) };
            Open(Numbers, new(random.Next(200, 1600), random.Next(200, 1000), null, text, round % 2 == 0 ? 3 : null));
            Assert.Contains(word, Shown);
        }

        Open(Numbers, Phone);
        Assert.Equal((7, word), (_reader.PageNumber, Shown.First()));
    }

    [Fact]
    public void Spreads_turn_in_pairs_and_stop_at_the_ends()
    {
        Open(Numbers, Phone with { Width = 1000 });

        _reader.Previous();
        Assert.Equal((1, 2, false), (_reader.PageNumber, _reader.LastPageNumber, _reader.HasPrevious));
        _reader.GoTo(4);
        _reader.Next();
        Assert.Equal((5, 1), (_reader.PageNumber, _reader.Direction));
        _reader.GoTo(int.MaxValue);
        _reader.Next();
        Assert.Equal((_reader.PageCount, false), (_reader.LastPageNumber, _reader.HasNext));
    }

    [Fact]
    public void A_position_given_before_there_are_pages_is_where_they_open()
    {
        _reader.GoTo(Numbers.RootRef.Child(20)!.Start);

        Open(Numbers, Phone);

        Assert.Contains("Word1600", Shown);
    }

    [Fact]
    public void Pages_have_the_containers_size_whatever_paper_and_headers_the_document_has()
    {
        var wide = new SectionBreak { Page = new() { Landscape = true, Columns = 3 } };

        Open(Doc(P("text").With(wide)).WithHeader(RunningContent.FromText("head")), Phone);

        Assert.Equal((390, 600), (_reader.Pages[0].Width.Pixels, _reader.Pages[0].Height.Pixels));
        Assert.Equal("text", string.Concat(Shown));
    }

    [Fact]
    public void Drop_caps_and_the_break_preference_reach_the_pages()
    {
        Open(Numbers, Phone with { DropCapLines = 3, Text = new() { BreakPreference = new(BreakBoundary.Sentence) } });

        Assert.Equal(RunRole.DropCap, _reader.Pages[0].Lines[0].Line.Runs[0].Role);
        for (; _reader.PageNumber < 4; _reader.Next())
        {
            var last = Shown.Last(word => word.Length > 0);
            Assert.True(last.EndsWith('.') || Numbers.TextContent.Contains($"{last}\n"), last);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(14, 2)]
    [InlineData(40, 3)]
    public void A_drop_cap_is_no_deeper_than_its_paragraph(int words, int depth)
    {
        Open(Doc(P("Night" + string.Concat(Enumerable.Repeat(" falls", words)))), Phone with { DropCapLines = 3 });

        var lines = _reader.Pages[0].Lines;
        var cap = lines[0].Line.Runs[0];
        Assert.Equal(RunRole.DropCap, cap.Role);
        Assert.Equal(lines[depth - 1].Baseline.Pixels, (lines[0].Baseline - cap.Rise).Pixels, 1.0);
    }

    [Theory]
    [InlineData("Station Kind Stops", 400)]
    [InlineData("Station District Reservoir Pumped Energy Stops", 100)]
    public void A_table_that_is_too_wide_gives_up_its_widths_and_padding_before_it_breaks_words(string row, double last)
    {
        var words = row.Split(' ');
        var widths = words.Select((_, column) => column == words.Length - 1 ? last : 70.0);

        Open(Doc(Table(Row([.. words.Select(word => (Node)word)])) with { ColumnWidths = [.. widths] }), Phone);

        Assert.Equal(words, Shown);
    }

    private void Open(Document document, ReaderSettings settings)
    {
        var options = settings.OptionsFor(document);
        var layout = new DocumentLayout(settings.Prepare(document), BundledFonts.Library, options);
        _reader.Start(layout, settings.PagesPerView);
        while (_reader.HasWork)
        {
            _reader.Step();
        }
    }
}
