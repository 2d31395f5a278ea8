using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Incremental;

/// <summary>An extension's own computed text: the numbers of figures, and references to them.</summary>
public class ComputedTextTests
{
    private readonly Editor _editor = new(new Figures());

    [Fact]
    public void Numbers_and_references_follow_an_edit_and_only_their_pages_are_made_again()
    {
        var prose = Enumerable.Range(0, 40).Select(_ => P("text")).ToArray();
        _editor.OpenJson(Doc([P(Figures.ReferenceTo("map")), .. prose, P(Figures.Number("map")), .. prose]).ToJson());
        var layout = new DocumentLayout(_editor.Document, Library, Options(20, 4));
        Assert.Equal(["see 1", "Figure 1"], ComputedIn(layout.Finish()));

        var work = layout.WorkOf(_editor, tx => tx.Root.Child(20)!.Splice(0, 1, Figures.Number("chart")));

        Assert.Equal(["see 2", "Figure 1", "Figure 2"], ComputedIn(layout.Finish()));
        Assert.Equal(ComputedIn(layout.Finish()), ComputedIn(_editor.Document.Paginate(Library, Options(20, 4))));
        Assert.InRange(work.PagesLaidOut, 3, 6);
    }

    [Fact]
    public void Two_distant_edits_in_one_update_make_two_places_again()
    {
        _editor.Open(Doc([.. Enumerable.Range(0, 200).Select(_ => P("text"))]));
        var layout = new DocumentLayout(_editor.Document, Library, Options(20, 4));

        var work = layout.WorkOf(_editor, tx =>
        {
            tx.Root.Child(5)!.FirstLeaf.SetText("one");
            tx.Root.Child(190)!.Replace(P("two"));
        });

        Assert.Equal(["one", "two"], ComputedIn(layout.Finish()));
        Assert.InRange(work.PagesLaidOut, 2, 4);
    }

    [Fact]
    public void Of_the_roots_state_only_what_layout_reads_makes_pages_again()
    {
        _editor.Open(Doc([.. Enumerable.Range(0, 40).Select(_ => P("text"))]));
        var layout = new DocumentLayout(_editor.Document, Library, Options(20, 4));

        var ofTitle = layout.WorkOf(_editor, tx => tx.Root.SetState(DocumentInfo.Key, new() { Title = "Voyage" }));
        var ofStyles = layout.WorkOf(_editor, tx => tx.Root.SetState(ParagraphStyle.Key, [new("Clause")]));

        Assert.Equal((0, layout.PageCount), (ofTitle.PagesLaidOut, ofStyles.PagesLaidOut));
    }

    private static IEnumerable<string> ComputedIn(IEnumerable<Page> pages) =>
        pages.SelectMany(page => page.Lines).Select(line => line.Line.Text).Where(text => text != "text");

    private sealed class Figures : Extension
    {
        private static readonly StateKey<string?> NumberKey =
            Key("figure", (token, facts) => $"Figure {facts.NumberOf(token, NumberKey!)}");

        private static readonly StateKey<string?> ReferenceKey = Key("figureReference", (token, facts) =>
        {
            var name = token.State.Get(ReferenceKey!);
            var figure = facts.TokensWith(NumberKey).FirstOrDefault(each => each.State.Get(NumberKey) == name);
            return figure is null ? null : $"see {facts.NumberOf(figure, NumberKey)}";
        });

        public static TextNode Number(string name) => Token("Figure").With(NumberKey, name);

        public static TextNode ReferenceTo(string name) => Token("see").With(ReferenceKey, name);

        protected internal override Schema Configure(Schema schema) => schema.Declaring(NumberKey, ReferenceKey);

        private static StateKey<string?> Key(string name, Func<TextNode, IPageFacts, string?> compute) =>
            new(name, null, json => json.GetString(), value => value) { Rules = new() { ComputeText = compute } };
    }
}
