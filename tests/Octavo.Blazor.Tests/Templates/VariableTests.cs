using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Blazor.Templating;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Layout;
using Octavo.Templates;
using static Octavo.Blazor.Tests.Templates.TemplateSteps;

namespace Octavo.Blazor.Tests.Templates;

public class VariableTests
{
    private static readonly VariableDefinition[] Definitions =
        [new("order.total", "Sum") { Group = "Order" }, new("customer.name", "Name") { Description = "Legal name" }];

    [Fact]
    public Task Imported_placeholders_are_chips_that_lie_over_their_text() => Hosted.RunAsync(
        Document.FromHtml("<p>Dear {{<b>na</b>me}}, {{#if paid}}thanks{{/if}} {{SELECT: tone | a, b}}</p>"),
        host =>
        {
            var surface = host.Context.View.Surface;
            var token = surface.Layout.Document.RootRef.Child(0)!.Child(1)!;
            var text = surface.BoxesOf(surface.Text, token, surface.VisiblePages())[0];
            var chip = surface.Marks.On(surface.Layout, 0)[0].Box;

            Assert.Equal(["chip variable", "chip condition", "chip condition", "chip choice unanswered"], host.Marks);
            Assert.Equal(text.X, chip.X, tolerance: 0.01);
            Assert.Equal(text.Width, chip.Width, tolerance: 0.01);
            Assert.InRange(chip.Y + surface.Stack.TopOf(0), text.Y, text.Bottom - chip.Height);
            return Task.CompletedTask;
        });

    [Fact]
    public Task A_chip_follows_typing_before_it_and_wraps_with_its_text() => Hosted.RunAsync(
        Doc(P("a ", Var("one two three four five six"))),
        host =>
        {
            var surface = host.Context.View.Surface;
            var seen = new HashSet<int>();
            for (var word = 0; word < 30; word++)
            {
                host.Type("word ");
                var token = surface.Layout.Document.RootRef.LastLeaf;
                var chips = surface.Marks.On(surface.Layout, 0);
                Assert.Equal(
                    surface.BoxesOf(surface.Text, token, surface.VisiblePages()).Select(box => Math.Round(box.X, 1)),
                    chips.Select(chip => Math.Round(chip.Box.X, 1)));
                seen.Add(host.Marks.Length);
            }

            Assert.Equal([1, 2], seen.Order());
            return Task.CompletedTask;
        });

    [Fact]
    public void The_caret_never_stops_inside_a_chip()
    {
        var desk = new Desk(P("a", Var("name"), "b"), P("0123456789"));

        desk.Press("ArrowRight", "ArrowRight");
        Assert.StartsWith("p('a' token'{{name}}|' 'b')", desk.Seen);
        desk.Press("Shift+ArrowLeft", "Ctrl+B");
        Assert.Equal(Var("name") with { Format = TextFormat.Bold }, desk.Document.RootRef.Child(0)!.Child(1)!.Node);
        desk.Click((desk.At("a").X + 20, desk.At("a").Y));
        Assert.StartsWith("p('a' token'|{{name}}'", desk.Seen);
        desk.Click((desk.At("a").X + 30, desk.At("a").Y), clicks: 2);
        Assert.StartsWith("p('a' token'[{{name}}]'", desk.Seen);
    }

    [Fact]
    public Task The_typeahead_works_in_a_footer_and_undo_brings_its_query_back() => Hosted.RunAsync(
        Doc(P("body")),
        host =>
        {
            host.Press("Ctrl+Alt+B");
            host.Type("To:{{legal");
            host.Press("Enter");
            host.Type(" {{typed}}");

            Assert.Equal(PageRegion.Footer, host.Context.View.Region);
            Assert.Equal(["customer.name", "typed"], Variables.NamesIn(host.Context.Editor.Document));
            Assert.Equal(["chip variable", "chip variable"], host.Marks);
            host.Press("Ctrl+Z", "Ctrl+Z");
            Assert.Equal("p('To:{{legal|')", host.Seen);
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.VariableDefinitions), Definitions));

    [Fact]
    public Task The_panel_follows_the_definitions_and_lists_keys_that_have_none() => Hosted.RunAsync(
        Doc(P(Var("stray"))),
        async host =>
        {
            await host.ChooseAsync("variables");
            Assert.All(["Legal name", ">Sum<", ">stray<"], text => Assert.Contains(text, host.Html));

            host.Context.Editor.Find<TemplateSettings>()!.Use(host.Context, [new("new", "Fresh")], null, null);
            Assert.Contains(">Fresh<", host.Html);
            Assert.DoesNotContain(">Sum<", host.Html);
        },
        (nameof(OctavoEditor.VariableDefinitions), Definitions));

    [Fact]
    public Task An_optional_segment_is_made_marked_and_undone() => Hosted.RunAsync(Doc(P(Var("town"))), async host =>
    {
        Assert.False(host.Context.CanRun(host.MenuItem("optional")));
        host.Press("Ctrl+A");
        await host.ChooseAsync("optional");

        Assert.Equal(["chip variable", "optional"], host.Marks);
        Assert.True(host.MenuItem("optional").IsActive!(host.Context));
        host.Press("Ctrl+Z");
        Assert.Equal(["chip variable"], host.Marks);
    });

    [Theory]
    [InlineData("proposal")]
    [InlineData("clinical-note")]
    public async Task Every_mark_survives_copying_pasting_and_saving(string name)
    {
        var (copy, marks, saved) = ((ClipboardContent?)null, Array.Empty<string>(), "");
        await Hosted.RunAsync(new Document([.. Sample(name).Root.Children]), host =>
        {
            host.Press("Ctrl+A");
            (copy, marks) = (ClipboardContent.OfSelection(host.Context.View.Surface), host.Marks);
            return Task.CompletedTask;
        });
        await Hosted.RunAsync(Doc(P()), host =>
        {
            copy!.PasteInto(host.Context.View.Surface);
            saved = host.Context.Editor.Document.ToJson();
            return Task.CompletedTask;
        });

        Assert.InRange(marks.Length, 10, 20);
        await Hosted.RunAsync(Document.Parse(saved), host =>
        {
            Assert.Equal(marks, host.Marks);
            return Task.CompletedTask;
        });
    }

    [Fact]
    public Task The_preview_takes_the_hosts_samples_and_makes_up_the_rest() => Hosted.RunAsync(
        Sample("proposal"),
        async host =>
        {
            var before = host.Context.Editor.Document;
            await host.ChooseAsync("preview");
            var preview = System.Net.WebUtility.HtmlDecode(host.Html.Split("<dialog")[1]);

            Assert.All(["for Sample plc", "‹Work 3›", "30.00", "twelve"], text => Assert.Contains(text, preview));
            Assert.DoesNotContain("{{", preview);
            Assert.Same(before, host.Context.Editor.Document);
        },
        (nameof(OctavoEditor.SampleData), new Dictionary<string, object?> { ["customer.name"] = "Sample plc" }));

    [Fact]
    public Task The_preview_says_why_a_template_cannot_be_filled() => Hosted.RunAsync(
        Doc(P("{{#if paid}}")),
        async host =>
        {
            await host.ChooseAsync("preview");
            Assert.Contains("The template cannot be filled: {{#if paid}} has no {{/if}} after it", host.Html);
        });

    [Fact]
    public void Samples_reach_into_nested_lists_and_out_to_the_record()
    {
        var template = Document.FromHtml(
            "<p>{{unit}}: {{#each rows}}{{unit}}{{#each tags}}{{this}}{{/each}}{{rows.size:N1}};{{/each}}</p>");
        var form = Sampled(template, [new("unit", "Unit")], ("unit", "kg"));

        Assert.StartsWith(
            "kg: kg‹rows.tags 1›‹rows.tags 2›‹rows.tags 3›10.0;kg", form.TryFill()!.TextContent);
        Assert.Equal(["unit", "rows"], form.Inputs.Select(input => input.Key));
    }

    [Fact]
    public void A_bare_key_in_a_repeat_is_the_items_although_the_record_has_one_too()
    {
        var template = Document.FromHtml("{{name}} {{to.town}}:{{#each items}} {{name}} {{to.town}}{{/each}}");
        var form = Sampled(template, [], ("name", "Ann"), ("to.town", "Ely"));

        Assert.Equal(
            "Ann Ely: ‹items.name 1› Ely ‹items.name 2› Ely ‹items.name 3› Ely",
            form.TryFill()!.TextContent);
    }

    [Theory]
    [InlineData("End")]
    [InlineData("Ctrl+A")]
    public Task Otherwise_follows_the_text_that_a_condition_was_just_put_around(string keys) => Hosted.RunAsync(
        Doc(P("one")),
        async host =>
        {
            host.Press(keys);
            host.Context.Editor.Dispatch(Variables.Enclose, new Directive(DirectiveKind.If, "x"));
            await host.ChooseAsync("else");
            host.Type("two");

            Assert.Equal("{{#if x}}one{{else}}two{{/if}}", host.Context.Editor.Document.TextContent);
        });

    [Fact]
    public Task Every_form_of_a_template_has_a_translation()
    {
        var listener = new Listener();
        return Hosted.RunAsync(
            Doc(P(Anchor.Create("a", Var("b"), new Field("c") { Options = ["d"], AllowsMany = true }.ToNode()))),
            async host =>
            {
                host.Press("ArrowRight");
                var actions = host.Tool("template").Popup!.Items!(host.Context)
                    .Concat([VariableActions.Format, VariableActions.Define(new("b", "b"))]);
                foreach (var action in actions.Where(each => each.Popup is not null).ToList())
                {
                    host.Context.Show(new OpenPopup(action with { IsEnabled = null }, "", null));
                }

                await host.ChooseAsync("next-field");

                Assert.Superset(new HashSet<string> { "Done", "Yes or no", "Kind", "Sample data" }, listener.Asked);
                Assert.Empty(listener.Asked.Where(text => text.Length > 0).Except(UiStrings.Keys));
            },
            (nameof(OctavoEditor.Localizer), listener));
    }

    private static TemplateForm Sampled(
        Document template, VariableDefinition[] definitions, params (string Key, string Value)[] entered)
    {
        var form = new TemplateForm(template, definitions);
        form.Values = SampleValues.For(form.Inputs, given: null);
        foreach (var (key, value) in entered)
        {
            form.Values[form.Inputs.Single(input => input.Key == key)] = value;
        }

        return form;
    }
}
