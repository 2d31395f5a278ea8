using System.Text;
using Octavo.Formatting;

namespace Octavo.Html.Tests.Reading;

public class ImportTests
{
    [Theory]
    [InlineData(
        "<style>p{color:red} #a,.b i{font:bold 2em Georgia} p::before{color:blue} @media screen{p{color:lime}}</style><p>x<span id=a>y",
        "p('x'{color: red;} 'y'f1{color: red;font-family: Georgia;font-size: 24pt;})")]
    [InlineData("<ol start=4><li>a<pre>b</pre>c<li>d</ol>", "ol4(li(p('a') code('b') p('c')) li('d'))")]
    [InlineData("<ul><li><ul><li>a</ul><li></ul>", "ul(li(ul(li('a'))) li())")]
    [InlineData(
        "a<br style='page-break-before:always'>b<div style='break-after:page'></div>c",
        "p('a') page-break p('b') page-break p('c')")]
    [InlineData(
        "<table><tfoot><tr><td>f<tbody><tr><th>h<td align=right rowspan=0>1<tr><td>2</table>",
        "table(tr(th2(p('h')) td1x2(p@Right('1'))) tr(td(p('2'))) tr(td(p('f'))))")]
    [InlineData(
        "<google-sheets-html-origin><style>td{border:1px solid}</style><table><colgroup><col width=100></colgroup><tr><td style='font-weight:bold'>7</table>",
        "table(tr(td(p('7'f1))))")]
    [InlineData(
        "<p>a<span style='mso-tab-count:1'>&nbsp; </span>b <input value=v> <button>go</button>",
        "p('a' tab'\t' 'b v go')")]
    public void Markup_becomes_nodes(string html, string expected) =>
        Assert.Equal(expected, Picture.Of(Document.FromHtml(html)));

    [Fact]
    public void The_page_and_its_break_rules_are_kept()
    {
        var document = Document.FromHtml("""
            <html lang=de><title>Brief</title><style>@page{size:A5 landscape;margin:1cm 2cm} body{font-family:Georgia}
            h2{page-break-before:always;page-break-after:avoid}</style><p lang=fr dir=rtl>a<h2>b</h2>
            """);
        var (root, first, second) = (document.Root.State, document.Root.Children[0], document.Root.Children[1]);

        Assert.Equal(new TextDefaults { Language = "de", FontFamily = "Georgia" }, root.Get(TextDefaults.Key));
        Assert.Equal(
            new PageSetup { Size = PageSize.A5, Landscape = true, Margins = Margins.Parse("1cm 2cm 1cm 2cm") },
            root.Get(PageSetup.Key));
        Assert.Equal(("Brief", "fr"), (root.Get(DocumentInfo.Key).Title, first.State.Get(BlockFormat.Key).Language));
        Assert.Equal(
            (true, true),
            (second.State.Get(BlockFormat.BreakBeforeKey), second.State.Get(BlockFormat.Key).KeepWithNext));
    }

    [Fact]
    public void Footnotes_from_Word_go_to_their_marks() => Assert.Equal(
        Doc(P("a", new Footnote("Note.").ToNode())),
        Document.FromHtml("""
            <p>a<a style='mso-footnote-id:ftn1' href="#_ftn1" name="_ftnref1">[1]</a></p>
            <div style='mso-element:footnote-list'><br clear=all><hr><div style='mso-element:footnote' id=ftn1>
            <p><a href="#_ftnref1" name="_ftn1">[1]</a> Note.</p></div></div>
            """));

    [Fact]
    public void Nothing_that_could_run_survives_and_what_goes_is_named()
    {
        var warnings = new List<string>();

        var document = Document.FromHtml(
            """
            <p onclick="run()">a<script>run()</script><a href=" java&#9;script:run()">b</a><img src="javascript:run()" alt=c>
            <span style="color:red;background:url(run());font-family:a(run)">d</span><svg><script>run()</script></svg><i hidden>e</i>
            """,
            new LoadOptions { OnWarning = warnings.Add });

        Assert.Equal("p('abc ' 'd'{color: red;})", Picture.Of(document));
        Assert.Equal(5, warnings.Count);
    }

    [Theory]
    [InlineData("windows-1251", "<meta charset=windows-1251>Привет")]
    [InlineData("shift_jis", "<meta http-equiv=Content-Type content='text/html; charset=Shift_JIS'>日本語")]
    [InlineData("windows-1252", "<meta charset=iso-8859-1>“café”")]
    [InlineData("windows-1252", "<meta charset=utf-8>“café”")]
    [InlineData("utf-8", "<meta charset=windows-1252>“café”")]
    [InlineData("utf-16", "<meta charset=utf-8>“café”")]
    public void The_encoding_is_the_one_that_the_bytes_have(string name, string html)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Assert.Equal(
            html[(html.IndexOf('>') + 1)..], Document.LoadHtml(new MemoryStream(encoding.GetBytes(html))).TextContent);
    }

    [Theory]
    [InlineData("<div>", 300, "MaxDepth")]
    [InlineData("<span>", 100_000, "MaxDepth")]
    [InlineData("<ul><li>", 100_000, "MaxDepth")]
    [InlineData("<table><tr><td>", 100_000, "MaxDepth")]
    [InlineData("<x/>", 100_000, "MaxDepth")]
    [InlineData("<table><tr><td colspan=1000001>a</table>", 1, "MaxTableCells")]
    public void Markup_over_a_limit_is_refused_by_its_name(string markup, int times, string limit) => Assert.Contains(
        limit, Assert.Throws<DocumentFormatException>(
            () => Document.FromHtml(string.Concat(Enumerable.Repeat(markup, times)))).Message);
}
