using System.Globalization;
using Octavo.Blazor.Templating;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Templates;
using static Octavo.Blazor.Tests.Templates.TemplateSteps;

namespace Octavo.Blazor.Tests.Templates;

public class FormTests
{
    [Theory]
    [InlineData("{{name}} {{First Name}} {{first_name}}", "name:Text First Name:Text")]
    [InlineData("{{a:N2}} {{b:P0}} {{c:d MMMM}} {{d:Yes;No}}", "a:Number b:Percent c:Date d:YesOrNo")]
    [InlineData("{{a:HH:mm}} {{b:g}} {{c:d}} {{c:t}}", "a:Time b:DateAndTime c:DateAndTime")]
    [InlineData("{{#if a}}{{else if b}}{{/if}}{{#unless c}}{{c}}{{/unless}}", "a:YesOrNo b:YesOrNo c:Text")]
    [InlineData("{{#if to}}{{to.name}}{{/if}}", "to.name:Text")]
    [InlineData("{{SELECT: a | x, y}} {{a}} {{MULTISELECT: b | x, y}}", "a:Choice b:Choices")]
    [InlineData("{{#if a}}{{#each a}}{{@number}}{{b}}{{/each}}{{/if}}", "a:Rows(b:Text)")]
    [InlineData("{{#each a}}{{this:N0}} {{unit}}{{/each}}", "a:Rows(this:Number) unit:Text")]
    [InlineData("{{#each a}}{{#if b}}x{{else}}{{c}}{{/if}}{{else}}{{d}}{{/each}}", "a:Rows(b:YesOrNo c:Text) d:Text")]
    [InlineData("{{#each a}}{{#each b}}{{a.id}}{{c}}{{/each}}{{/each}}", "a:Rows(b:Rows(c:Text) id:Text)")]
    [InlineData("<a href='https://example.com/{{id}}'>pay</a>", "id:Text")]
    public void A_form_asks_once_for_each_value_in_the_way_that_its_uses_need(string html, string asked) =>
        Assert.Equal(asked, Describe(FormOf(html).Inputs));

    [Fact]
    public void What_is_entered_fills_the_sample_and_an_empty_row_does_not()
    {
        var form = new TemplateForm(Sample("proposal"), []) { Culture = CultureInfo.InvariantCulture };
        Enter(form.Inputs, form.Values, ("id", "007"), ("customer.name", "Example Ltd"), ("date", "2026-03-02"));
        var items = form.Inputs.Single(input => input.Kind == InputKind.Rows);
        var rows = form.Values.RowsOf(items);
        rows.AddRange(new(), new());
        Enter(items.Members, rows[0], ("name", "Survey"), ("days", "4"), ("price", "1.234"));
        Enter(items.Members, rows[2], ("name", "Report"));

        var expected = Sample("proposal").Fill("""
            {"id": "007", "customer": {"name": "Example Ltd", "town": ""}, "date": "2026-03-02", "total": "",
             "support": false,
             "items": [{"name": "Survey", "days": 4, "price": 1.234}, {"name": "Report", "days": "", "price": ""}]}
            """);
        Assert.Equal(expected, form.TryFill());
    }

    [Theory]
    [InlineData("{{#if a}}<{{a}}>{{/if}}", "No", "<No>")]
    [InlineData("{{a:P1}}", "12.5", "12.5 %")]
    [InlineData("{{a:N1}}", "1e3", "1,000.0")]
    [InlineData("{{a:H.mm}}", "09:30:00", "9.30")]
    [InlineData("{{a:d MMM, H.mm}}", "2026-03-02T09:30", "2 Mar, 9.30")]
    [InlineData("{{a}}", "{{b}}\nTown", "{{b}}\nTown")]
    public void A_value_comes_out_as_it_was_meant(string text, string typed, string filled)
    {
        var form = new TemplateForm(Document.FromText(text), []);
        Enter(form.Inputs, form.Values, ("a", typed));

        Assert.Equal(filled, form.TryFill()!.TextContent);
    }

    [Theory]
    [InlineData("For {{a}} in {{b}}", "For Example Ltd in {{b}}", "For Example Ltd in")]
    [InlineData("{{b}}", "{{b}}", "{{b}}")]
    [InlineData("{{#if a}} cut short", "{{#if a}} cut short", "{{#if a}} cut short")]
    public void A_title_is_filled_on_one_line_or_else_kept(string title, string shown, string filled)
    {
        var form = new TemplateForm(Document.FromText("{{a}} {{b}}"), []);
        Enter(form.Inputs, form.Values, ("a", "Example\nLtd"));

        Assert.Equal(shown, form.FillTitle(title, keepsEmptyVariables: true));
        Assert.Equal(filled, form.FillTitle(title, keepsEmptyVariables: false));
    }

    [Fact]
    public void The_preview_shows_and_names_the_empty_variables_that_the_document_leaves_blank()
    {
        var template = Document.FromText("{{a}}, {{b:N2}}{{#if c}} in {{c}}{{/if}}.");
        var form = new TemplateForm(template, [new("b", "Total") { Type = VariableType.Number }]);
        Enter(form.Inputs, form.Values, ("a", "Paid"));

        Assert.Equal("Paid, {{b:N2}}.", form.TryPreview()!.TextContent);
        Assert.Equal(["Total"], form.Blanks);
        Assert.Equal("Paid, .", form.TryFill()!.TextContent);
    }

    [Fact]
    public void A_field_stays_open_until_it_is_answered_and_keeps_the_templates_answer()
    {
        var answered = new Field("b") { Options = ["x", "y"], Answers = ["y"] };
        var form = new TemplateForm(Doc(P(new Field("a") { Options = ["v", "w"] }.ToNode(), answered.ToNode())), []);
        Assert.Equal("[a]y", form.TryFill()!.TextContent);
        Assert.Equal(["a"], Fields.AnswersIn(form.TryFill()!).Keys);

        Enter(form.Inputs, form.Values, ("a", "w"), ("b", ""));

        Assert.Equal("w", form.TryFill()!.TextContent);
    }

    [Fact]
    public void A_hosts_list_fills_the_rows_and_removing_samples_leaves_what_was_entered()
    {
        var form = FormOf("{{to}} {{note}}:{{#each items}} {{name}}={{size}}{{/each}}");
        var given = new Dictionary<string, object?>
        {
            ["items"] = new[] { new { name = "a", size = 1 }, new { name = "b", size = 2 } },
        };
        form.Values = SampleValues.For(form.Inputs, given);
        Enter(form.Inputs, form.Values, ("to", "Ann"));
        Enter(form.Inputs[2].Members, form.Values.RowsOf(form.Inputs[2])[1], ("name", "c"));
        Assert.Equal("Ann ‹note›: a=1 c=2", form.TryFill()!.TextContent);

        form.Values.RemoveSamples();

        Assert.Equal("Ann : c=", form.TryFill()!.TextContent);
    }

    [Theory]
    [InlineData("subtotal totalTax total", "total", "total")]
    [InlineData("subtotal Total", "total", "Total")]
    [InlineData("subtotal order.total", "total", "order.total")]
    [InlineData("subtotal", "total", "total")]
    [InlineData("subtotal", "sub", "subtotal")]
    public Task Enter_takes_the_variable_that_was_typed(string defined, string typed, string inserted) =>
        Hosted.RunAsync(
            Doc(P()),
            host =>
            {
                host.Type("{{" + typed);
                host.Press("Enter");

                Assert.Equal(Doc(P(Var(inserted))), host.Context.Editor.Document);
                return Task.CompletedTask;
            },
            (nameof(OctavoEditor.VariableDefinitions),
                defined.Split(' ').Select(name => new VariableDefinition(name, name)).ToList()));

    private static TemplateForm FormOf(string html) => new(Document.FromHtml($"<p>{html}</p>"), []);

    private static string Describe(IEnumerable<FormInput> inputs) => string.Join(' ', inputs.Select(input =>
        $"{input.Key}:{input.Kind}{(input.Members.Count > 0 ? $"({Describe(input.Members)})" : "")}"));

    private static void Enter(
        IEnumerable<FormInput> inputs, FormValues values, params (string Key, string Value)[] entered)
    {
        foreach (var (key, value) in entered)
        {
            values[inputs.Single(input => input.Key == key)] = value;
        }
    }
}
