using System.Text;
using static Octavo.Testing.OverLimit;

namespace Octavo.Formats.Tests;

public class LimitTests
{
    private const string Paragraph = """{"type":"paragraph","children":[{"type":"text","text":"deep"}]}""";
    private const int Megabyte = 1024 * 1024;

    public static TheoryData<string> FileNames => [.. Files.Select(file => file.Name)];

    [Theory]
    [MemberData(nameof(FileNames))]
    public void A_file_over_a_limit_is_refused_by_its_name_in_little_memory(string name)
    {
        var file = Files.Single(each => each.Name == name);

        AssertRefused(file.Limit, () => Format.Named(file.Format)!.Read(file.Bytes));
    }

    [Theory]
    [InlineData("html", "<div title='</div>'>")]
    [InlineData("html", "<template>")]
    [InlineData("html", "<svg><a>")]
    [InlineData("md", ">")]
    [InlineData("md", "[a](")]
    [InlineData("md", "![")]
    public void Nesting_is_refused_however_it_is_written(string format, string level) =>
        AssertRefused(DepthLimitOf(format), () => Format.Named(format)!.Read(Times(level, 20_000)));

    [Fact]
    public void Formatting_tags_left_open_cannot_multiply_without_end()
    {
        var open = string.Concat(Enumerable.Range(0, 200).Select(number => $"<b id={number}>"));

        AssertRefused("MaxDepth", () => Format.Html.Read($"<p>{open}{Times("<p>a", 2000)}"));
    }

    [Fact]
    public void Cells_count_that_the_file_only_implies() =>
        AssertRefused("MaxTableCells", () => Format.Json.Read(Lexical("""{"type":"tablecell","colSpan":2000000}""")));

    [Theory]
    [InlineData("footer", "even")]
    [InlineData("header", "7")]
    public void A_story_has_the_limits_of_its_file(string key, string field)
    {
        var file = $$"""{"root":{{{State(key, field, Quotes(260))}}} }""";

        AssertRefused("MaxDepth", () => Document.Parse(file));
        var state = Document.Parse(file, new() { MaxDepth = 300 }).Root.State;
        Assert.NotNull(
            state.Get(RunningContent.FooterKey)?.Even ?? state.Get(RunningContent.HeaderKey)?.Pages.Single().Content);
    }

    [Fact]
    public void A_large_file_is_refused_unread() => Assert.All(Format.All.Where(it => it.CanRead), format =>
        AssertRefused("MaxFileBytes", () => format.Read(new MemoryStream(new byte[11]), new() { MaxFileBytes = 10 })));

    [Fact]
    public void A_zip_gives_no_more_than_it_declares() =>
        AssertRefused("damaged", () => Format.Docx.Read(Declaring(1000, Word(Times("<p/>", 1024), times: 1024))));

    [Theory]
    [InlineData("json", """{"type":"list","children":[{"type":"listitem","children":[""", Paragraph, "]}]}")]
    [InlineData("json", """{"type":"table","children":[""", Paragraph, "]}")]
    [InlineData("json", """{"type":"link","url":"#a","children":[""", Paragraph, "]}")]
    [InlineData("json", """{"type":"unknown","children":[""", Paragraph, "]}")]
    [InlineData(
        "json",
        """{"type":"text","text":"deep","mode":"token","$":{"octavo":{"footnote":{"content":{"root":{"children":[""",
        Paragraph,
        "]}}}}}}")]
    [InlineData("html", "<blockquote>", "deep", "")]
    [InlineData("html", "<table><tr><td>", "deep", "")]
    [InlineData("md", "> - ", "deep", "")]
    [InlineData("docx", "<tbl><tr><tc>", "<p><r><t>deep</t></r></p>", "</tc></tr></tbl>")]
    public async Task The_deepest_document_that_is_read_loads_again_and_is_written_in_every_format(
        string format, string start, string inside, string end)
    {
        Document? Read(int levels)
        {
            var text = Nested(start, inside, end, levels);
            var file = format == "docx" ? Word(text) : Encoding.UTF8.GetBytes(format == "json" ? Lexical(text) : text);
            try
            {
                return Format.Named(format)!.Read(file);
            }
            catch (DocumentFormatException refusal) when (refusal.Message.Contains(DepthLimitOf(format)))
            {
                return null;
            }
        }

        await OnSmallStackAsync(() =>
        {
            var (deepest, refused) = (30, 300);
            while (refused - deepest > 1)
            {
                var middle = (deepest + refused) / 2;
                (deepest, refused) = Read(middle) is null ? (deepest, middle) : (middle, refused);
            }

            Assert.Null(Read(refused));
            var document = Read(deepest)!;
            Assert.Contains("deep", Document.Parse(document.ToJson()).Fill("{}").TextContent);
            Assert.All(Format.All, each => Assert.NotEmpty(each.Write(document)));
        });
    }

    [Fact]
    public void Directives_cannot_nest_without_end() => Assert.Contains(
        "nest deeper than 64",
        Assert.Throws<TemplateException>(() => Document.FromText(Times("{{#if a}}", 1000)).Fill("{}")).Message);

    [Fact]
    public void A_huge_picture_is_refused_and_never_unpacked()
    {
        var document = Document.Parse(WithHugePicture());

        AssertRefused<Layout.LayoutException>("MaxImagePixels", () => Format.Pdf.Write(document));
        AssertRefused<InvalidDataException>("MaxImagePixels", () => Format.Docx.Write(document));
    }

    [Theory]
    [InlineData("txt", "", "\n")]
    [InlineData("md", "", "\n\n")]
    [InlineData("html", "<p>", "")]
    public void A_file_has_as_many_paragraphs_as_its_size_accounts_for(string format, string start, string end)
    {
        Document Read(string text) => Format.Named(format)!.Read(
            new MemoryStream(Encoding.UTF8.GetBytes(Times(start + text + end, 100))),
            new() { MaxParagraphs = 10 });

        Assert.Equal(100, Read("A short line.").Root.Children.Count);
        AssertRefused("MaxParagraphs", () => Read("a"));
    }

    [Fact]
    public void Tables_of_contents_cannot_multiply_the_headings()
    {
        static Document WithTables(int count) => new(
        [
            .. Enumerable.Range(0, count).Select(_ => new Contents().ToNode("Contents")),
            .. Enumerable.Range(0, 400).Select(_ => new Nodes.HeadingNode(1, "Heading")),
        ]);

        Assert.NotEmpty(Format.Pdf.Write(WithTables(2)));
        AssertRefused<Layout.LayoutException>("20,000 entries", () => Format.Pdf.Write(WithTables(400)));
        AssertRefused<InvalidDataException>("20,000 entries", () => Format.Docx.Write(WithTables(400)));
    }

    [Fact]
    public void A_saved_table_of_short_rows_opens_but_is_not_filled_out_for_Word()
    {
        var wide = Build.Row([.. Enumerable.Range(0, 990).Select(_ => Build.P("a"))]);
        var table = Build.Table([wide, .. Enumerable.Range(0, 990).Select(_ => Build.Row("a"))]);

        var document = Document.Parse(Build.Doc(table).ToJson());

        AssertRefused<InvalidDataException>("limit of 250,000", () => Format.Docx.Write(document));
    }

    private static string DepthLimitOf(string format) => format == "md" ? "fixed limit of 128 levels" : "MaxDepth";

    private static void AssertRefused(string limit, Action read) => AssertRefused<DocumentFormatException>(limit, read);

    private static void AssertRefused<TError>(string limit, Action work)
        where TError : Exception
    {
        var bytes = InMemory.AllocatedBy(() => Assert.Contains(limit, Assert.Throws<TError>(work).Message));

        Assert.InRange(bytes, 0, 50 * Megabyte);
    }

    // One megabyte is the least that .NET gives a thread on any desktop or server.
    private static Task OnSmallStackAsync(Action work)
    {
        var task = new Task(work);
        new Thread(task.RunSynchronously, Megabyte).Start();
        return task;
    }
}
