using System.Text.Json;
using Octavo.Formatting;
using Octavo.Nodes;
using static Octavo.Testing.Build;

namespace Octavo.Printing.Tests;

public class NavigationTests
{
    [Fact]
    public void Only_allowed_schemes_become_links()
    {
        using var pdf = new Printout(Doc(
            P(Link("https://example.com/é (1)", "a", Bold("b"))),
            P(Link(" JavaScript:alert(1)", "c"), Link("file:///notes.txt", "d"), Link("", "e")),
            P(Link("mailto:info@example.com", "f"))));

        Assert.Equal(
            ["https://example.com/%C3%A9%20(1)", "mailto:info@example.com"],
            pdf.Run("pdfinfo", "-url").Trim().Split('\n').Skip(1).Select(line => line.Split(' ')[^1]));
    }

    [Fact]
    public void Headings_make_the_outline_and_fragments_lead_to_them()
    {
        using var pdf = new Printout(Doc(
            P(Link("#terms-of-use", "see")), H(1, "One"), P("a"), new PageBreakNode(),
            H(3, "Terms of use"), H(1, "Two")));
        var json = pdf.Run("qpdf", "--json");
        var outline = JsonElement.Parse(json).GetProperty("outlines");
        var terms = outline[0].GetProperty("kids")[0];
        var link = JsonElement.Parse(json).GetProperty("qpdf")[1].EnumerateObject()
            .Select(entry => entry.Value.TryGetProperty("value", out var value) ? value : default)
            .Single(value => value.ValueKind == JsonValueKind.Object && value.TryGetProperty("/Rect", out _));

        Assert.Equal(["One", "Two"], outline.EnumerateArray().Select(entry => entry.GetProperty("title").GetString()));
        Assert.Equal(2, terms.GetProperty("destpageposfrom1").GetInt32());
        Assert.True(JsonElement.DeepEquals(terms.GetProperty("dest"), link.GetProperty("/Dest")));
    }

    [Fact]
    public void The_title_and_language_are_stored()
    {
        using var pdf = new Printout(Doc(P("a"))
            .With(DocumentInfo.Key, new() { Title = "Café (draft)" }).With(new TextDefaults { Language = "fr-CA" }));

        Assert.Contains("Café (draft)", pdf.Run("pdfinfo"));
        Assert.Contains("\"/Lang\": \"u:fr-CA\"", pdf.Run("qpdf", "--json"));
    }

    [Fact]
    public void Blocks_are_tagged_and_running_content_is_not()
    {
        var head = Cell(P("h")) with { Header = CellHeader.Row };
        using var pdf = new Printout(Doc(
            H(2, "a"),
            P(Link("https://example.com", "b"), new Footnote("note").ToNode()),
            Ol("c"),
            Table(Row(head), Row(P()))).WithHeader(RunningContent.FromText("running")));

        Assert.Equal("Document H2 P Link L LI Lbl LBody Table TR TH P TR TD P Note P Lbl", pdf.Tags);
        Assert.Contains("running", pdf.Text);
        Assert.DoesNotContain("running", pdf.Run("pdfinfo", "-struct-text"));
    }

    [Fact]
    public void A_paragraph_over_several_pages_is_one_element()
    {
        using var pdf = new Printout(Doc(P(string.Join('\n', Enumerable.Range(0, 150)))));

        Assert.Equal("Document P", pdf.Tags);
        Assert.Contains("149", pdf.Run("pdfinfo", "-struct-text"));
    }

    [Theory]
    [InlineData("Whenever")]
    [InlineData("“Whenever")]
    public void The_word_with_a_drop_cap_and_hyphenated_words_copy_out_whole(string first)
    {
        var text = first
            + string.Concat(Enumerable.Repeat(" an extraordinarily uncharacteristic misunderstanding", 20));
        var document = Doc(P(text).With(DropCap.Key, new DropCap()))
            .With(new TextDefaults { Hyphenate = true, Justify = true });
        using var pdf = new Printout(document);

        Assert.Contains("-\n", new ProgramCall("pdftotext", "-layout", pdf.Path, "-").Succeed().Output);
        Assert.Equal(text, pdf.Text.Replace('\n', ' ').Trim());
    }
}
