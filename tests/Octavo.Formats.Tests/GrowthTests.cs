using Octavo.Fonts;
using Octavo.Layout;
using static Octavo.Testing.OverLimit;

namespace Octavo.Formats.Tests;

/// <summary>Work is counted in bytes allocated: four times the input may take five times as many.</summary>
public class GrowthTests
{
    private const int Small = 300;

    private static readonly Dictionary<string, Func<int, Document>> Shapes = new()
    {
        ["paragraph"] = size => Doc(P(Times("lorem ipsum dolor sit amet, ", size * 4))),
        ["word"] = size => Doc(P(Times("abcdefghij", size * 10))),
        ["runs"] = size => Doc(P([.. Many(size, index => index % 2 == 0 ? Bold("bold") : new TextNode(" plain "))])),
        ["code"] = size => Doc(Code([.. Many(size * 4, index => index % 2 == 0 ? new TextNode("line") : Br)])),

        // Visiting an element allocates, where visiting text does not, so these show a page that walks them all.
        ["links"] = size => Doc(P([.. Many(size * 4, index => index % 2 == 0 ? Link("/a", "line") : Br)])),
        ["cell"] = size => Doc(Table(Row(Cell([.. Many(size, index => P($"line {index}"))])))),
        ["linked headings"] = size => Doc([.. Many(size, index => H(2, Link($"#a-{index + 1}", "a")))]),
        ["list"] = size => Doc(Ol([.. Many(size, index => Li($"item {index}"))])),
        ["table"] = size => Doc(Table([.. Many(size, index => Row(P($"row {index}"), P("cell")))])),
        ["rich table"] = size => Doc(Table([.. Many(size, _ => Row(P(Bold("a")), P(Link("/b", "b"))))])),
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void Writing_and_reading_every_format_is_linear(string shape) => Assert.All(Format.All, format =>
    {
        AssertLinear(Shapes[shape], document => format.Write(document));
        if (format.CanRead)
        {
            AssertLinear(size => format.Write(Shapes[shape](size)), file => format.Read(file));
        }
    });

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void Writing_paged_HTML_is_linear(string shape)
    {
        var layout = new LayoutOptions
        {
            Page = new() { Size = PageSize.Parse("80x50mm"), Margins = Margins.Parse("8mm") },
        };

        AssertLinear(
            Shapes[shape],
            document => OneThread.Run(
                () => PagedHtml.SaveAsync([new(document, layout)], BundledFonts.Library, Stream.Null)));
    }

    [Theory]
    [InlineData("<tbl>", "<tr><tc><tcPr><vMerge/></tcPr><p><r><t>a</t></r></p></tc></tr>", "</tbl>")]
    [InlineData("<p><r><fldChar fldCharType='begin'/>", "<instrText>many words of a field</instrText>", "</r></p>")]
    [InlineData(
        "<p><r><fldChar fldCharType='begin'/><instrText>HYPERLINK #a</instrText><fldChar fldCharType='separate'/></r>",
        "<r><t>a</t></r>",
        "</p>")]
    public void What_Word_holds_in_many_pieces_is_joined_in_linear_time(string start, string piece, string end) =>
        AssertLinear(size => Word(start + Times(piece, size * 3) + end), file => Format.Docx.Read(file));

    [Theory]
    [InlineData("html", "<table>", "{{#if a}}<tr><td>a</td></tr>{{/if}}")]
    [InlineData("md", "| a |\n|---|\n", "{{#if a}}\n| a |\n{{/if}}\n")]
    [InlineData("md", "a\n", "{{#if a}}\n{{/if}}\n")]
    public void Lines_of_directives_are_read_in_linear_time(string format, string start, string piece) =>
        AssertLinear(size => start + Times(piece, size), text => Format.Named(format)!.Read(text));

    private static IEnumerable<Node> Many(int count, Func<int, Node> make) => Enumerable.Range(0, count).Select(make);

    private static void AssertLinear<T>(Func<int, T> make, Action<T> work)
    {
        var (small, large) = (make(Small), make(Small * 4));

        // The first run also loads fonts, and fills caches and pools.
        work(large);

        // Buffers that double make small amounts uneven.
        var most = (InMemory.AllocatedBy(() => work(small)) * 5) + 1_000_000;
        Assert.InRange(InMemory.AllocatedBy(() => work(large)), 0, most);
    }
}
