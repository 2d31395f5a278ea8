namespace Octavo.Formats.Tests.Stored;

public class NumberingTests
{
    [Fact]
    public void Numbers_references_and_Words_rules_are_read_as_they_were_stored()
    {
        var stored = Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-numbering.json"));

        var document = Document.Parse(stored.ToJson());

        var (root, format) = (document.Root.State, document.Root.Children[1].State.Get(BlockFormat.Key));
        Assert.Equal("Article II Fees|2.7 Due on 1 May|Fees under 2.7", Shown.Of(document));
        Assert.Equal(new(14) { AddsSpacing = true, TabInterval = Length.FromInches(1) }, root.Get(WordRules.Key));
        Assert.Equal(NumberFormat.UpperLetters, root.Get(NoteSettings.Key).Endnotes.Format);
        Assert.Equal([new("Term", "font-variant: small-caps;")], root.Get(CharacterStyle.Key));
        Assert.Equal(new(Length.FromPoints(20)), format.FixedLines);
        Assert.Equal(LineStyle.Doubled, format.Borders?.Top?.Style);
    }
}
