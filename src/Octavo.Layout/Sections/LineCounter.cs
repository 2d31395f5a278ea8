using System.Globalization;
using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>The last line that was counted.</summary>
/// <param name="Section">The index of its section; null before any line.</param>
/// <param name="Number">Its number.</param>
/// <param name="IsOnPage">Whether it is on the page that is being counted.</param>
internal readonly record struct LineCount(int? Section, long Number, bool IsOnPage);

/// <summary>Numbers lines. The numbers move no text, so a page is only drawn again when they change.</summary>
internal sealed class LineCounter(ParagraphLowering lowering, Inherited defaults)
{
    private const int MostKept = 1024;

    private readonly Stories _stories = new(lowering);
    private readonly Dictionary<long, Line> _numbers = [];

    /// <summary>The count that the next page starts from.</summary>
    public LineCount After(FilledPage page, LineCount count, SectionList sections)
    {
        if (page.CountedLines is null)
        {
            var canvas = new Canvas();
            page.Share.Body?.Draw(canvas, Length.Zero, Length.Zero);
            page.CountedLines = canvas.Columns.ConvertAll(column => (column.Section, Counted(canvas, column).Count()));
        }

        foreach (var (section, lines) in page.CountedLines)
        {
            if (lines > 0 && sections[section].Page.Setup.LineNumbers is { Every: > 0 } numbers)
            {
                count = Next(count, section, numbers);
                count = count with { Number = count.Number + lines - 1 };
            }
        }

        return count with { IsOnPage = false };
    }

    public void Draw(Canvas canvas, LineCount count, SectionList sections)
    {
        foreach (var column in canvas.Columns)
        {
            var page = sections[column.Section].Page;
            if (page.Setup.LineNumbers is not { Every: > 0 } numbers)
            {
                continue;
            }

            var distance = numbers.Distance ?? Length.FromPoints(page.Columns > 1 ? 9 : 18);
            foreach (var line in Counted(canvas, column))
            {
                count = Next(count, column.Section, numbers);
                if (count.Number % numbers.Every == 0)
                {
                    var number = LineOf(count.Number);
                    var x = defaults.Direction == Direction.RightToLeft
                        ? column.X + column.Width + distance
                        : column.X - distance - number.Width;

                    // Like a header, it is decoration to a PDF's reader.
                    canvas.LineNumbers.Add(new PlacedLine(number, x, line.Baseline - number.Ascent, PageRegion.Header));
                }
            }
        }
    }

    private static LineCount Next(LineCount last, int section, LineNumbers numbers)
    {
        var restarts = last.Section is null || (numbers.Restart == LineRestart.Page && !last.IsOnPage)
            || (numbers.Restart == LineRestart.Section && last.Section != section);
        return new LineCount(section, restarts ? numbers.Start : last.Number + 1, IsOnPage: true);
    }

    private IEnumerable<PlacedLine> Counted(Canvas canvas, PlacedColumn column) =>
        canvas.Lines.Take(column.Lines).Where(line =>
            line.Region == PageRegion.Body && line.Block is { } block
            && !block.Chain.Any(each => each.Node is TableNode)
            && BlockStyle.Of(block.Node, defaults).Format.SkipsLineNumbers != true);

    private Line LineOf(long number)
    {
        if (!_numbers.TryGetValue(number, out var line))
        {
            if (_numbers.Count == MostKept)
            {
                _numbers.Clear();
            }

            var text = new Document(new ParagraphNode(number.ToString(CultureInfo.InvariantCulture)));
            var box = _stories.BoxOf(new Story(PageRegion.Header, text, default), defaults, new Tokens(null, "", 0));
            var (canvas, ample) = (new Canvas(), Length.FromInches(200));
            box.Fit(null, new Space(ample, ample, IsFresh: true))!.Draw(canvas, Length.Zero, Length.Zero);
            _numbers[number] = line = canvas.Lines.Count > 0 ? canvas.Lines[0].Line : Nothing;
        }

        return line;
    }

    private static Line Nothing => new() { Text = "", Width = default, Height = default, Ascent = default };
}
