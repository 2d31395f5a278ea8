using Manual.Examples.Components;
using Octavo;
using Octavo.Blazor;
using Octavo.Editing;
using Octavo.Nodes;

namespace Manual.Examples;

public class EditorExamples
{
    static readonly UiStrings Words = UiStrings.English.With(new Dictionary<string, string> { ["Centre"] = "Center" });

    [Theory]
    [InlineData(typeof(Letter), "Dear reader,")]
    [InlineData(typeof(Extended), "data-action=\"today\"")]
    [InlineData(typeof(Designer), "Dear")]
    [InlineData(typeof(Proofreader), "We recieve it.")]
    [InlineData(typeof(Book), "octavo-reader")]
    [InlineData(typeof(Story), "<button>Next</button>")]
    public async Task A_component_is_drawn(Type component, string expected) =>
        Assert.Contains(expected, await Prerendering.HtmlOfAsync(component));

    [Fact]
    public Task A_word_is_replaced() => Prerendering.EditAsync(
        Document.FromText(""),
        editor =>
        {
            Assert.Contains("Centre", UiStrings.Keys);
            Assert.Equal("Center", editor.Strings["Centre"]);
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.Strings), Words));

    [Fact]
    public async Task A_format_is_added()
    {
        FileFormat[] formats =
        [
            .. FileFormat.Standard,
            new("Markdown", ".md", "text/markdown",
                (input, options) => Document.LoadMarkdown(input, options),
                (export, output) => export.WithEmbeddedImages().SaveMarkdown(output, export.Warn)),
        ];

        var document = await formats[^1].Read!(new MemoryStream("# Title"u8.ToArray()), new());
        Assert.IsType<HeadingNode>(Assert.Single(document.Root.Children));
    }

    [Fact]
    public Task An_extension_adds_an_action() => Prerendering.EditAsync(
        Document.FromText(""),
        async editor =>
        {
            await editor.RunAsync(editor.Parts.SlashMenu.Single(action => action.Id == "today"));

            Assert.Matches(@"\d{4}", editor.Editor.Document.TextContent);
        },
        (nameof(OctavoEditor.Extensions), new Extension[] { new Dates() }));

    [Fact]
    public Task A_typeahead_offers_tickets() => Prerendering.EditAsync(Document.FromText(""), async editor =>
    {
        var (parts, tickets) = (editor.Parts, new Tickets(("T-1", "Printer jams"), ("T-2", "No paper")));

        parts.Typeaheads.Add(new Typeahead("#", "Tickets", async query =>
            from ticket in await tickets.FindAsync(query.Text, query.Cancellation)
            select new EditorAction(ticket.Id, ticket.Title) { Edit = tx => tx.InsertText(ticket.Id) }));

        await editor.RunAsync(Assert.Single(await parts.Typeaheads[^1].Source(new("paper", editor, default))));
        Assert.Equal("T-2", editor.Editor.Document.TextContent);
    });

    [Fact]
    public async Task Mentions_are_decorated()
    {
        var html = await Prerendering.EditAsync(new Document(new ParagraphNode(new MentionNode("Sales"))), editor =>
        {
            var view = editor.View;

            // Asked for each visible block whenever the pages are drawn. Style the class in your own CSS.
            view.Decorate(block => block.Children
                .Where(node => node.Node is MentionNode)
                .Select(node => new Decoration(node, "chip")));

            return Task.CompletedTask;
        });

        Assert.Matches("class=\"([^\"]* )?chip[ \"]", html);
    }

    private sealed class Tickets(params (string Id, string Title)[] all)
    {
        public Task<IEnumerable<(string Id, string Title)>> FindAsync(string text, CancellationToken cancellation) =>
            Task.Run(() => all.Where(ticket => ticket.Title.Contains(text, StringComparison.Ordinal)), cancellation);
    }
}
