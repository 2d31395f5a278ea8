using Octavo.Blazor.Chrome;
using Octavo.Blazor.Features;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Blazor.Tests.Chrome;

public class PageSetupTests
{
    [Fact]
    public void The_dialog_changes_the_section_that_has_the_caret()
    {
        var editor = new Editor().Open(
            Doc(P("a"), P("b").With(new SectionBreak()), P("c")).With(new PageSetup { Size = PageSize.Letter }));
        editor.Update(tx => tx.Select(tx.Root.End));
        var draft = new PageSetupDraft(editor.Document.RootRef.LastChild!.GetSection()) { IsLandscape = true };

        editor.Update(draft.Apply);

        Assert.Equal(("US Letter", 11), (draft.Paper, MeasureUnit.For(draft.Size).Count(draft.Size.Width)));
        Assert.Equal(PageSize.Letter, editor.Document.Root.State.Get(PageSetup.Key).Size);
        var section = editor.Document.Root.Children[1].State.Get(SectionBreak.Key)!;
        Assert.Equal(Length.FromInches(11), section.Page.Size?.Width);
    }

    [Fact]
    public void For_the_whole_document_only_what_was_changed_reaches_other_sections()
    {
        var wide = new SectionBreak { Page = new() { Landscape = true, FirstNumber = 7 } };
        var editor = new Editor().Open(Doc(P("a"), P("b").With(wide)));
        var draft = new PageSetupDraft(editor.Document.RootRef) { Scope = PageScope.Document, Paper = "A5" };
        draft.Margins = draft.Margins with { Left = Length.FromPoints(20) };

        editor.Update(draft.Apply);

        var second = editor.Document.RootRef.LastChild!.GetPageSetup();
        Assert.Equal((new PageSize(PageSize.A5.Height, PageSize.A5.Width), 7), (second.Size, second.FirstNumber));
        Assert.Equal(draft.Margins, second.Margins);
        Assert.Equal(PageSize.A5, editor.Document.RootRef.GetPageSetup().Size);
    }

    [Fact]
    public void Headers_that_are_switched_off_survive_saving_and_come_back()
    {
        var original = Doc(P("a")).WithHeader(RunningContent.FromText("Secret"));
        var editor = new Editor().Open(original);

        editor.Update(tx => tx.ShowHeadersAndFooters(false));
        Assert.False(editor.Document.HasHeadersAndFooters());
        editor.OpenJson(editor.Document.ToJson()).Update(tx => tx.ShowHeadersAndFooters(true));

        Assert.Equal("Secret", editor.Document.Root.State.Get(RunningContent.HeaderKey)!.Default!.TextContent);
    }

    [Theory]
    [InlineData("Draft", PageCounters.Both, "Draft\n\nPage {page} of {pages}")]
    [InlineData("- {page} -", PageCounters.Footer, "- {page} -")]
    [InlineData("- {page} -", PageCounters.None, "")]
    [InlineData("Page {page} of {pages}", PageCounters.Header, "")]
    [InlineData("Draft {page}", PageCounters.None, "Draft ")]
    [InlineData("Seite {page} von {pages}", PageCounters.None, "")]
    [InlineData("Confidential – Page {page} of {pages}", PageCounters.None, "Confidential")]
    [InlineData("Acme, p. {page}/{pages}", PageCounters.None, "Acme")]
    [InlineData("Page {page} of {pages} Final", PageCounters.None, " Final")]
    public void Page_counters_come_and_go_and_the_writers_words_stay(string before, PageCounters places, string after)
    {
        var editor = new Editor().Open(Doc(P("a")).WithFooter(RunningContent.FromText(before)));

        editor.Update(tx => tx.SetPageCounters(places));

        Assert.Equal(places, editor.Document.GetPageCounters());
        Assert.Equal(after, editor.Document.Root.State.Get(RunningContent.FooterKey)!.Default!.TextContent);
    }
}
