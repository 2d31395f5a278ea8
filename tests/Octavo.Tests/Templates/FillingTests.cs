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
    [InlineData("{{yes:Ja;Nein}} {{items[1].name}} {{ ! }}", "p('Ja b {{ ! }}')")]
    [InlineData("{{#if no}}a{{else if yes}}b{{else if yes}}c{{else}}d{{/if}}", "p('b')")]
    [InlineData("{{#if no}}\na\n{{else if none}}\nb\n{{else}}\nc\n{{/if}}", "p('c')")]
    [InlineData("{{#each none}}a{{elseif yes}}b{{/each}}", "p('b')")]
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
            filled.Root.EveryNode().SelectMany(node => node.Stories()).Select(story => Picture.Of(Doc(story))));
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
    [InlineData("{{#if no}}{{else}}{{else if yes}}{{/if}}", "{{#if no}} has {{else if yes}} after its {{else}}")]
    [InlineData("{{#with items}}{{name | upper}}{{/with}}", "there is no value for #with items, name | upper, /with")]
    [InlineData("{{#each name}}a{{/each}}", "name: the value is not a list")]
    [InlineData("{{items}}", "items: the value has parts")]
    [InlineData("{{name:N2}}", "name: \"Example Ltd\" is not a number")]
    public void A_fault_is_named(string template, string message) =>
        Assert.StartsWith(
            message,
            Assert.Throws<TemplateException>(() => Document.FromText(template).Fill(Data)).Message);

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

    [Theory]
    [InlineData("Price (EUR)", "price (eur)")]
    [InlineData("Order #", "Order#")]
    [InlineData("Client’s name", "Client's name")]
    [InlineData("VAT %", "VAT %")]
    [InlineData("Qty/box", "Qty / box")]
    [InlineData("# of items", "# of items")]
    [InlineData("Ref. no.", "Ref. No.")]
    public void Any_heading_of_a_spreadsheet_is_a_key(string typed, string heading)
    {
        var row = new Dictionary<string, object> { ["Order"] = 0, [heading] = 7 };

        Assert.Equal("7.0", Document.FromText($"{{{{{typed}:N1}}}}").Fill(row).TextContent);
    }

    [Theory]
    [InlineData("mailto:{{email}}", "mailto:a@b.example")]
    [InlineData("https://b.example/%7b%7bfirst%20name%7d%7d?x=%20", "https://b.example/A%26B%2F%3F?x=%20")]
    [InlineData("{{site}}/{{id:D3}}", "https://b.example/a/007")]
    [InlineData("https://b.example/%7Bid%7D", "https://b.example/%7Bid%7D")]
    public void A_value_in_an_address_stays_in_its_place(string address, string expected)
    {
        var data = new { email = "a@b.example", firstName = "A&B/?", site = "https://b.example/a", id = 7 };

        var filled = Doc(P(new LinkNode(address, "Pay"))).Fill(data);

        Assert.Equal(expected, filled.Root.EveryNode().OfType<LinkNode>().Single().Url);
    }

    [Fact]
    public void Pictures_and_the_title_are_filled_and_their_keys_are_known()
    {
        var pictures = P("{{#each items}}", new ImageNode("{{n}}", "Of {{name}}"), "{{/each}}");
        var template = new Document(new RootNode(pictures).With(DocumentInfo.Key, new() { Title = "For {{name}}" }));

        var filled = template.Fill(Data);

        Assert.Equal("For Example Ltd", filled.Root.State.Get(DocumentInfo.Key).Title);
        Assert.Equal(
            [("1", "Of a"), ("2", "Of b")],
            filled.Root.EveryNode().OfType<ImageNode>().Select(each => (each.Source, each.AltText)));
        Assert.Equal(["name", "items", "n"], Variables.NamesIn(template));
    }

    [Fact]
    public void A_footer_from_text_tells_a_variable_from_a_page_number()
    {
        var template = Doc(P()).WithFooter(RunningContent.FromText("{{pages}}{page} {pages}{{page}}"));

        var footer = Doc(template.Fill(new { pages = 120, page = "x" }).Root.Stories().Single());

        Assert.Equal("120{page} {pages}x", footer.TextContent);
        Assert.Equal(
            [PageField.Number, PageField.Count],
            footer.Root.EveryNode().Select(node => node.State.Get(PageField.Key)).OfType<PageField>());
    }

    [Fact]
    public void An_answer_stands_in_for_a_key_that_the_data_lacks()
    {
        var field = new Field("left") { Options = ["Yes", "No"], Answers = ["No"] };
        var template = Doc(P(field.ToNode(), " {{left}} {{#if left}}L{{else}}R{{/if}}"));

        Assert.Equal("No No R", template.Fill("{}").TextContent);
        Assert.Equal("Yes Yes L", template.Fill(new { left = "Yes" }).TextContent);
    }

    [Theory]
    [InlineData("1,000 mg, 500 mg,none", "1,000 mg|500 mg|none")]
    [InlineData("1,2,3", "1|2|3")]
    public void A_comma_in_a_number_parts_no_options(string typed, string expected) =>
        Assert.Equal(expected, string.Join('|', Field.Parse($"SELECT: dose | {typed}")!.Options));

    private sealed record CountedReads(string[] Items)
    {
        private int _reads;

        public int Reads => ++_reads;
    }
}
