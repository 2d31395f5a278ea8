using System.Globalization;
using Octavo.Formatting;
using Octavo.Templates;

namespace Octavo.Tests.Templates;

public class FillingTests
{
    private const string Data = """
        {"name": "Example Ltd", "yes": true, "no": false, "none": [], "blank": null, "total": 1234.5,
         "items": [{"name": "a", "n": 1}, {"name": "b", "n": 2}], "tags": ["x", "y"]}
        """;

    [Theory]
    [InlineData(
        "{{ name }} owes {{total:N2}} for {{tags}}{{blank}}{{blank.inner}}",
        "p('Example Ltd owes 1,234.50 for x, y')")]
    [InlineData("a{{#if yes}}b{{else}}c{{/if}}{{#unless no}}d{{/unless}}{{#if none}}e{{/if}}", "p('abd')")]
    [InlineData("a\n{{#if no}}b{{/if}}\nc", "p('a') p('c')")]
    [InlineData("{{#if no}}\na\n{{else}}\nb\n{{/if}} ", "p('b')")]
    [InlineData("a {{#if yes}}b\nc{{/if}} d", "p('a b') p('c d')")]
    [InlineData("a {{#if no}}b\nc{{/if}} d", "p('a ') p(' d')")]
    [InlineData(
        "{{#each items}}{{@number}}. {{name}} {{items.n}} {{total}}{{/each}}",
        "p('1. a 1 1234.5') p('2. b 2 1234.5')")]
    [InlineData("All: {{#each tags}}<{{this}}>{{/each}}", "p('All: <x><y>')")]
    [InlineData(
        "{{#each items}}\n{{#each tags}}{{name}}{{.}}{{/each}}\n{{/each}}",
        "p('ax') p('ay') p('bx') p('by')")]
    [InlineData("{{#each none}}a{{else}}nothing{{/each}}", "p('nothing')")]
    [InlineData("{{yes:Ja;Nein}} {{items[1].name}} {{not a [key]!}}", "p('Ja b {{not a [key]!}}')")]
    public void Directives_choose_and_repeat(string template, string expected) =>
        Assert.Equal(expected, Picture.Of(Document.FromText(template).Fill(Data)));

    [Fact]
    public void The_items_of_a_repeat_share_one_search_for_an_outer_value()
    {
        var template = Document.FromText("All: {{#each items}}{{#each items}}{{reads}}{{/each}}{{/each}}");

        Assert.Equal("All: 1111", template.Fill(new CountedReads(["a", "b"])).TextContent);
    }

    [Fact]
    public void Rows_and_items_repeat_whole()
    {
        var template = Doc(
            Table(
                Row(P("Name"), P("N")),
                Row(P("{{#each items}}{{name}}"), P("{{n}}{{/each}}")),
                Row(P("{{#if no}}"), P()),
                Row(P("gone"), P("too")),
                Row(P("{{/if}}"), P())),
            Ul("{{#each tags}}{{this}}{{/each}}"),
            Ol("{{#each none}}a{{/each}}"));

        Assert.Equal(
            "table(tr(td(p('Name')) td(p('N'))) tr(td(p('a')) td(p('1'))) tr(td(p('b')) td(p('2')))) "
                + "ul(li('x') li('y'))",
            Picture.Of(template.Fill(Data)));
    }

    [Fact]
    public void A_placeholder_half_in_bold_is_filled_in_a_footer_and_a_note()
    {
        var story = Doc(P("To {", "{", Bold("na"), "me}} now"));
        var template = Doc(P(new Footnote(story).ToNode())).WithFooter(new RunningContent(story));

        var filled = template.Fill(new { name = "you" });

        Assert.Equal(
            Enumerable.Repeat("p('To ' 'you'f1 ' now')", 2),
            NestedDocuments.EveryNode(filled.Root).SelectMany(NestedDocuments.Of).Select(each => Picture.Of(each)));
    }

    [Fact]
    public void A_value_is_only_ever_text()
    {
        var data = new Dictionary<string, object?> { ["a"] = "{{b}}<i>\r\n\t\u0001!", ["b"] = "no" };

        Assert.Equal("p('{{b}}<i>' br tab'\t' '!')", Picture.Of(Doc(P("{{a}}")).Fill(data)));
    }

    [Fact]
    public void An_optional_segment_vanishes_when_a_variable_in_it_is_empty_or_missing()
    {
        static Node Optional(string name) => OptionalSegment.Create($", {{{{{name}}}}}");

        var filled = Doc(P("Hi", Optional("name"), Optional("blank"), Optional("absent")), P(Optional("blank")))
            .Fill(Data);

        Assert.Equal("p('Hi, Example Ltd')", Picture.Of(filled));
    }

    [Fact]
    public void Every_missing_key_is_named_unless_blanks_are_chosen()
    {
        var template = Document.FromText(
            "{{a}}{{#if b}}x{{/if}}{{a}}.\n{{#each items}}{{c}}-{{/each}}\n{{SELECT: d | e, f}}");

        var error = Assert.Throws<TemplateException>(() => template.Fill(Data));

        Assert.Equal(["a", "b", "items.c", "d"], error.MissingKeys);
        Assert.Equal("there is no value for a, b, items.c, d", error.Message);
        Assert.Equal("p('.') p('-') p('-') p()", Picture.Of(template.Fill(Data, new() { BlankMissing = true })));
    }

    [Theory]
    [InlineData("{{#if yes}}a", "{{#if yes}} has no {{/if}}")]
    [InlineData("a\n{{/each}}", "{{/each}} has nothing before")]
    [InlineData("{{#if yes}}\n{{/each}}", "{{#if yes}} is ended by {{/each}}")]
    [InlineData("{{#each name}}a{{/each}}", "name: the value is not a list")]
    [InlineData("{{items}}", "items: the value has parts")]
    [InlineData("{{name:N2}}", "name: \"Example Ltd\" is not a number")]
    public void A_fault_is_named(string template, string message) =>
        Assert.StartsWith(
            message,
            Assert.Throws<TemplateException>(() => Document.FromText(template).Fill(Data)).Message);

    [Theory]
    [InlineData("007", null, null, "007")]
    [InlineData("1.234,5", "N2", null, "1,234.50")]
    [InlineData("12,5 €", "N2", null, "12.50")]
    [InlineData("(1,234,567)", "N0", null, "-1,234,567")]
    [InlineData("12.5", "N2", "de-DE", "12,50")]
    [InlineData("1.234", "N0", "de-DE", "1.234")]
    [InlineData("1.234", "N2", "en-GB", "1.23")]
    [InlineData("2.025E+01", "N2", null, "20.25")]
    [InlineData("１２．５", "N2", null, "12.50")]
    [InlineData("46113", "yyyy-MM-dd", null, "2026-04-01")]
    [InlineData("42", "D5", null, "00042")]
    [InlineData("1.234", "N2", null, null)]
    [InlineData("1,234", "N2", null, null)]
    [InlineData("2026-02-01T23:30:00+09:00", "d MMM HH:mm", null, "1 Feb 23:30")]
    [InlineData("13/02/2026", "d MMMM", null, "13 February")]
    [InlineData("01/02/2026", "d MMMM", "en-US", "2 January")]
    [InlineData("01.02.2026", "d. MMMM", "de-DE", "1. Februar")]
    [InlineData("01/02/2026", "d MMMM", null, null)]
    public void Text_is_read_for_a_format_and_never_by_guessing(
        string value,
        string? format,
        string? culture,
        string? expected)
    {
        var options = new FillOptions { Culture = culture is null ? null : new CultureInfo(culture) };
        string Filled() => Doc(P(new Variable("v", format).ToNode())).Fill(new { v = value }, options).TextContent;

        if (expected is null)
        {
            Assert.Contains("two ways", Assert.Throws<TemplateException>(Filled).Message);
        }
        else
        {
            Assert.Equal(expected, Filled());
        }
    }

    [Fact]
    public void A_flat_row_has_paths_and_lists_in_any_spelling()
    {
        var row = new Dictionary<string, string>
        {
            [" Customer.First Name"] = "A",
            ["items.2.n"] = "two",
            ["Items[1].N"] = "one",
            ["items.3.n"] = "",
            ["json"] = """[{"n":3}]""",
        };

        var filled = Doc(P("{{customer.firstName}}:{{#each items}} {{n}}{{/each}}{{#each json}} {{n}}{{/each}}"))
            .Fill(row);

        Assert.Equal("A: one two 3", filled.TextContent);
    }

    private sealed record CountedReads(string[] Items)
    {
        private int _reads;

        public int Reads => ++_reads;
    }
}
