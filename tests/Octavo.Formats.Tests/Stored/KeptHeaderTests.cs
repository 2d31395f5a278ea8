using Octavo.Editing;

namespace Octavo.Formats.Tests.Stored;

/// <summary>The second release's stored form of header variants, and of the looks that it added.</summary>
public class KeptHeaderTests
{
    private static readonly Document Stored =
        Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-headers.json"));

    [Fact]
    public void Variants_that_were_switched_off_come_back()
    {
        var editor = new Editor().Open(Stored);

        editor.Update(tx =>
        {
            tx.SetDifferentEvenPages(true);
            tx.Root.SetDifferentFirstPage(true);
        });

        var state = editor.Document.Root.State;
        Assert.Equal("Even", state.Get(RunningContent.HeaderKey)!.Even!.TextContent);
        Assert.Equal("First", state.Get(RunningContent.FooterKey)!.First!.TextContent);
    }

    [Fact]
    public void A_page_is_counted_in_its_section() => Assert.Equal(
        new PageContent(1, Document.FromText("Own")) { IsInSection = true },
        Assert.Single(Stored.Root.Children[1].State.Get(SectionBreak.Key)!.Header!.Pages));

    [Fact]
    public void The_looks_of_body_text_and_of_a_style_are_read()
    {
        var state = Stored.Root.State;

        Assert.Equal(
            new TextDefaults { Color = Color.FromRgb(0x203040), FirstLineIndent = Length.FromPoints(18) },
            state.Get(TextDefaults.Key));
        Assert.Equal([new("Heading 1") { Underline = true, Capitals = true }], state.Get(ParagraphStyle.Key));
    }
}
