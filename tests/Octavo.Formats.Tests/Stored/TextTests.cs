namespace Octavo.Formats.Tests.Stored;

/// <summary>The second release's stored form of embedded fonts and of a run's language.</summary>
public class TextTests
{
    private static readonly Document Stored =
        Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-text.json"));

    [Fact]
    public void A_run_has_its_language() =>
        Assert.Equal("fr-CA", Stored.RootRef.FirstLeaf!.Node.State.Get(RunLanguage.Key));

    [Fact]
    public void A_font_is_read()
    {
        var warnings = new List<string>();

        Format.Docx.Write(Stored, warnings);

        Assert.Equal(["the font 'Brand' in the document was left out: it is damaged"], warnings);
    }

    [Fact]
    public void A_format_that_cannot_hold_a_font_says_so()
    {
        var warnings = new List<string>();

        Format.Html.Write(Stored, warnings);

        Assert.Equal(["HTML cannot hold embedded fonts"], warnings);
    }
}
