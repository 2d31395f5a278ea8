using System.Globalization;
using System.Xml.Linq;

namespace Octavo.Docx.Tests;

public class ChartTests
{
    private const string Axes = "<catAx><axId val='1'/></catAx><valAx><axId val='2'/></valAx>";

    [Fact]
    public void Columns_are_as_high_as_their_values_and_the_axis_has_round_steps()
    {
        var chart = Draw(Plot("bar", Series("Sales", "12", "24", "6")));

        var heights = FilledIn(chart, "#4472c4").Select(bar => bar.Ys.Max() - bar.Ys.Min()).ToList();

        Assert.Equal(2, heights[1] / heights[0], 3);
        Assert.Equal(0.5, heights[2] / heights[0], 3);
        Assert.Equal(["Q0", "Q1", "Q2", "0", "5", "10", "15", "20", "25", "30"], TextsIn(chart));
    }

    [Fact]
    public void A_stacked_bar_starts_where_the_one_before_ends()
    {
        var chart = Draw(Plot(
            "bar", "<barDir val='bar'/><grouping val='percentStacked'/>" + Series("A", "1") + Series("B", "3")));

        var (first, second) = (FilledIn(chart, "#4472c4")[0].Xs, FilledIn(chart, "#ed7d31")[0].Xs);

        Assert.Equal(first.Max(), second.Min());
        Assert.Equal(3, (second.Max() - second.Min()) / (first.Max() - first.Min()), 3);
        Assert.Contains("100%", TextsIn(chart));
    }

    [Fact]
    public void A_pie_has_its_title_its_legend_and_its_shares()
    {
        var chart = Draw(
            "<title><tx><rich><p><r><t>Costs</t></r></p></rich></tx></title><legend/>"
            + Plot("pie", Series("A", "1", "3") + "<dLbls><showPercent val='1'/></dLbls>"));

        Assert.Equal(["Q0", "Q1", "Costs", "25%", "75%"], TextsIn(chart));
    }

    [Theory]
    [InlineData("#,##0.00", "1,234.50")]
    [InlineData("[$€-407] #,##0_);[Red](0)", "€ 1,235")]
    [InlineData("0.0,&quot;k&quot;", "1.2k")]
    [InlineData("[$-409]mmm\\-yy;@", "May-03")]
    [InlineData("General", "1234.5")]
    public void Labels_follow_their_format_codes(string code, string shown)
    {
        var labels = $"<dLbls><numFmt formatCode='{code}'/><showVal val='1'/></dLbls>";

        Assert.Equal(shown, TextsIn(Draw(Plot("line", Series("A", "1234.5") + labels)))[^1]);
    }

    [Theory]
    [InlineData("bar")]
    [InlineData("line")]
    [InlineData("area")]
    [InlineData("scatter")]
    [InlineData("bubble")]
    [InlineData("doughnut")]
    [InlineData("radar")]
    public void Odd_values_are_drawn_within_the_frame(string kind)
    {
        string[][] all = [["0"], ["-5", "-5"], ["", "x"], ["1e14", "-1e14", "1e-300"], ["NaN", "1e999", "7"]];

        Assert.All(all, values => Assert.All(
            FilledIn(Draw("<legend/>" + Plot(kind, Series("A", values) + Series("B"))), null),
            path => Assert.All(path.Xs, x => Assert.InRange(x, 0, 480))));
    }

    [Fact]
    public void A_chart_goes_back_to_Word_as_the_same_picture()
    {
        var document = Doc(P(Read(Plot("bar", Series("A", "1", "2")))));

        var file = WordFile.Of(document);

        WritingTests.AssertValid(file);
        Assert.Equal(SourceIn(document), SourceIn(WordFile.Read(file)));
    }

    [Fact]
    public void A_chart_of_another_kind_is_a_box_with_its_description()
    {
        var warnings = new List<string>();

        var box = Read(Plot("surface", Series("A", "1")), warnings);

        Assert.Equal((480, 320, ""), (box.Width, box.Height, box.Source));
        Assert.Equal("About it", box.State.Get(TextBox.Key).Single().Content.TextContent);
        Assert.Contains("not understood", Assert.Single(warnings));
    }

    private static string SourceIn(Document document) => document.Root.EveryNode().OfType<ImageNode>().Single().Source;

    private static string Series(string name, params string[] values)
    {
        static string Points(IEnumerable<string> texts) =>
            string.Concat(texts.Select((text, index) => $"<pt idx='{index}'><v>{text}</v></pt>"));
        var categories = values.Select((_, index) => $"Q{index}");
        return $"<ser><tx><v>{name}</v></tx><cat>{Points(categories)}</cat><val>{Points(values)}</val></ser>";
    }

    private static string Plot(string kind, string content) =>
        $"<plotArea><{kind}Chart>{content}<axId val='1'/><axId val='2'/></{kind}Chart>{Axes}</plotArea>";

    private static ImageNode Read(string chart, List<string>? warnings = null) => ShapeTests.Read(
        ShapeTests.Drawing("<chart id='chartSpace'/>"), warnings, ("chartSpace", $"<chart>{chart}</chart>"));

    private static XElement Draw(string chart) => ShapeTests.SvgOf(Read(chart));

    private static List<string> TextsIn(XElement svg) =>
        [.. svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value)];

    private static List<(double[] Xs, double[] Ys)> FilledIn(XElement svg, string? fill) =>
    [
        .. from path in svg.Descendants(svg.Name.Namespace + "path")
           where fill is null || (string?)path.Attribute("fill") == fill
           let points = path.Attribute("d")!.Value.Split([.. "MLCZ "], StringSplitOptions.RemoveEmptyEntries)
               .Select(number => double.Parse(number, CultureInfo.InvariantCulture)).Chunk(2)
           select (points.Select(point => point[0]).ToArray(), points.Select(point => point[1]).ToArray()),
    ];
}
