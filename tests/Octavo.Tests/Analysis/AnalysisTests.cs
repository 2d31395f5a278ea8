using Octavo.Analysis;
using Octavo.Formatting;

namespace Octavo.Tests.Analysis;

public class AnalysisTests
{
    [Fact]
    public void Words_sentences_and_parts_are_counted()
    {
        var document = Doc(
            H(1, "Cats"),
            P("The cat sat. Dr. Who—yes, e.g. he—came!"),
            P(),
            Ul(Link("#cats", "日本")),
            P(new ImageNode("a.png", "A")));

        var statistics = document.GetStatistics();

        Assert.Equal((12, 4, 3), (statistics.Words, statistics.Sentences, statistics.Paragraphs));
        Assert.Equal([new HeadingInfo(1, "Cats")], statistics.Outline);
        Assert.Equal((new("#cats", "日本"), new("a.png", "A")), (statistics.Links.Single(), statistics.Images.Single()));
    }

    [Fact]
    public void Reading_ease_is_Fleschs_and_only_for_English()
    {
        var document = Doc(P("The cat sat on the mat."));

        Assert.Equal(116.1, document.GetStatistics().Readability);
        Assert.Null(document.With(new TextDefaults { Language = "de" }).GetStatistics().Readability);
    }

    [Fact]
    public void Each_rule_finds_its_fault_and_says_where()
    {
        var document = Doc(
            H(2, "Start"),
            H(4, "Deep"),
            P(Link("#start", "fine"), Link("#gone", "a"), Link("javascript:a", "b"), Link("http://a b", "c")),
            Ul("one", Ul(new ImageNode("a.png"))),
            P("x", Bold("y"), Italic("z")));

        var findings = document.Check(new() { MaxWords = 2, MaxDepth = 1, MaxLooks = 2 });

        Assert.Equal(
            "title:; length:; heading-order:1; link:2.1; link:2.2; link:2.3; "
                + "depth:3.1.0; alt-text:3.1.0.0.0; formatting:4",
            string.Join("; ", findings.Select(finding => $"{finding.Rule}:{string.Join('.', finding.Path)}")));
        Assert.Equal("block 2 (\"Deep\")", findings[2].Place);
        Assert.Empty(Doc(H(1, "Title"), P("Text")).Check());
    }

    [Fact]
    public void A_summary_has_the_sentences_on_the_recurring_subject_in_their_order()
    {
        var document = Document.FromText(
            "It rained. Pumps lift water uphill. Lunch was late.\n"
                + "Nobody came. Older pumps waste water and energy. Then we left.");

        Assert.Equal("Pumps lift water uphill. Older pumps waste water and energy.", document.Summarize(2));
    }
}
