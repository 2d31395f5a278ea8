namespace Octavo.Formats.Tests;

/// <summary>A template, once filled, reads as the markup that has its directives carried out.</summary>
public class DirectivePlacementTests
{
    private const string Data = """{"items": [{"n": "a"}, {"n": "b"}], "yes": true, "no": false}""";
    private const string Each = "{{#each items}}";
    private const string Head = "<thead><tr><th>N</th><th>P</th></tr></thead>";
    private const string N = "<tr><td>{{n}}</td><td>1</td></tr>";
    private const string A = "<tr><td>a</td><td>1</td></tr>";
    private const string B = "<tr><td>b</td><td>1</td></tr>";
    private const string Top = "| N | P |\n|---|---|\n";

    [Theory]
    [InlineData(Head + "<tbody>\n" + Each + "\n" + N + "\n{{/each}}\n</tbody>", Head + A + B)]
    [InlineData(Head + Each + "<TBODY class='a>b'>" + N + "</TBODY>{{/each}}", Head + A + B)]
    [InlineData("{{#if no}}" + A + "{{else}}<!-- why -->" + B + "{{/if}}", B)]
    [InlineData("{{#if yes}}" + Head + "{{/if}}{{#if no}}" + A + "{{/if}}" + B, Head + B)]
    [InlineData("<!-- " + Each + " -->" + N + "<!-- {{/each}} -->", A + B)]
    [InlineData("<col>" + Each + "<tr><td>{{n}}<td>1</td>{{/each}}", A + B)]
    [InlineData("<tr><td><table>" + Each + N + "{{/each}}</table></td></tr>", "<td><table>" + A + B + "</table>")]
    public void Directives_between_HTML_rows_enclose_them(string template, string expected) =>
        AssertFills(Format.Html, $"<table>{template}</table>", $"<table>{expected}</table>");

    [Theory]
    [InlineData(
        "<ol start=3>\n" + Each + "\n<li>{{n}}</li>\n{{/each}}\n<li>c</li></ol>",
        "<ol start=3><li>a<li>b<li>c</ol>")]
    [InlineData(
        "<ul><li>x<ol>" + Each + "<li>{{n}}</li>{{/each}}</ol></li><li>y</ul>",
        "<ul><li>x<ol><li>a<li>b</ol><li>y</ul>")]
    [InlineData("<ol>{{#if no}}<li>a</li>{{else}}<li>b</li>{{/if}}<li>c</ol>", "<ol><li>b<li>c</ol>")]
    [InlineData("<ul><li>x<ol>{{#if no}}<li>n</li>{{/if}}</ol></li><li>y</ul>", "<ul><li>x<li>y</ul>")]
    [InlineData("<p>" + Each + "</p><ol><li>{{n}}</ol><p>{{/each}}</p>", "<ol><li>a<li>b</ol>")]
    public void Directives_between_HTML_items_enclose_them(string template, string expected) =>
        AssertFills(Format.Html, template, expected);

    [Theory]
    [InlineData(Top + Each + "\n| {{n}} | 1 |\n{{/each}}", Top + "| a | 1 |\n| b | 1 |")]
    [InlineData(Top + "{{#if no}}\r\n| a | 1 |\r\n{{else}}\r\n| b | 1 |\r\n{{/if}}\r\nx", Top + "| b | 1 |\n\nx")]
    [InlineData("x\n{{#if no}}\n" + Top + "| a | 1 |\n{{else}}\n" + Top + "b | 1\n{{/if}}", "x\n\n" + Top + "b | 1")]
    [InlineData("> N | P\n> -|-\n> " + Each + "\n> {{n}} | 1\n> {{/each}}", "> N | P\n> -|-\n> a | 1\n> b | 1")]
    [InlineData(Each + "\n- {{n}}\n{{/each}}", "- a\n- b")]
    [InlineData("- x\n  " + Each + "\n  1. {{n}}\n  {{/each}}", "- x\n  1. a\n  2. b")]
    [InlineData("1. x\n{{#if no}}\n2. y\n{{/if}}\n3. z", "1. x\n2. z")]
    [InlineData(Each + "\n**{{n}}**\n{{/each}}", "**a**\n\n**b**")]
    [InlineData("x\n{{#if no}}\ny\n{{/if}}\nz", "x z")]
    [InlineData("x\n{{#if yes}}\ny\n{{/if}}\nz", "x y z")]
    public void A_Markdown_line_of_directives_leaves_no_trace(string template, string expected) =>
        AssertFills(Format.Markdown, template, expected);

    [Fact]
    public void Directives_in_code_stay_as_they_are_typed()
    {
        const string Rows = "<table>{{#if a}}<tr></tr>{{/if}}</table>";
        const string Lines = Top + "{{#if a}}\n| a |\n{{/if}}";

        Assert.Equal(Rows, Document.FromHtml($"<xmp>{Rows}</xmp>").TextContent);
        Assert.Equal(Lines, Document.FromMarkdown($"```\n{Lines}\n```").TextContent);
    }

    [Fact]
    public void Directives_between_cells_give_a_warning()
    {
        var warnings = new List<string>();

        Document.FromHtml("<table><tr>{{#if a}}<td>a</td>{{/if}}</tr></table>", new() { OnWarning = warnings.Add });

        Assert.Contains("between the cells", Assert.Single(warnings));
    }

    private static void AssertFills(Format format, string template, string expected)
    {
        var (filled, plain) = (format.Read(template).Fill(Data), format.Read(expected));

        Assert.Equal(Picture.Of(plain), Picture.Of(filled));
        Assert.Equal(plain.ToHtml(), filled.ToHtml());
    }
}
